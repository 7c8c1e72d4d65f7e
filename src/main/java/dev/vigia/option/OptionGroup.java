package dev.vigia.option;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Options that belong together. A command takes whole groups, and a form shows groups of the same title as one. Options
 * are added only where they are declared, while their class is loaded.
 */
public final class OptionGroup {
    /** The title of the options that a form shows first. The other groups are folded. */
    public static final String COMMON = "group.common";

    private final String title;
    private final List<Option<?>> options = new ArrayList<>();

    /** @param title the key of a message */
    public OptionGroup(String title, Option<?>... shared) {
        this.title = title;
        options.addAll(List.of(shared));
    }

    /** Adds the option to the group, and returns it. */
    public <T> Option<T> add(Option<T> option) {
        options.add(option);
        return option;
    }

    public String title() {
        return title;
    }

    public List<Option<?>> options() {
        return List.copyOf(options);
    }

    public static List<Option<?>> optionsOf(List<OptionGroup> groups) {
        return groups.stream()
                .flatMap(group -> group.options.stream())
                .distinct()
                .toList();
    }

    /** Joins the groups that have the same title. An option stays only in the first group that has it. */
    public static List<OptionGroup> merged(List<OptionGroup> groups) {
        Map<String, OptionGroup> byTitle = new LinkedHashMap<>();
        Set<Option<?>> seen = new HashSet<>();
        for (OptionGroup group : groups) {
            for (Option<?> option : group.options) {
                if (seen.add(option)) {
                    byTitle.computeIfAbsent(group.title, OptionGroup::new).add(option);
                }
            }
        }
        return List.copyOf(byTitle.values());
    }
}
