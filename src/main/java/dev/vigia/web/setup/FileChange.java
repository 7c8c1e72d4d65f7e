package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.Language;
import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.editing.FileEdit;
import dev.vigia.editing.NewReports;
import dev.vigia.editing.text.CsvText;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.CountryHolidays;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.ValueType;
import dev.vigia.rules.grid.Difference;
import dev.vigia.schedule.Timing;
import dev.vigia.store.OutboxMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a change does to one file of settings, as values and rows instead of lines.
 *
 * @param values the keys of a YAML file that differ
 * @param removed the rows of a table that go, each as its filled cells
 */
public record FileChange(
        String path, Difference.Kind kind, List<Value> values, List<List<Cell>> removed, List<List<Cell>> added) {
    /** One key. A text is empty where the key is absent. */
    public record Value(String key, String before, String after) {}

    /** One cell of a row, without the secret part of any web address. */
    public record Cell(String heading, String text) {}

    static FileChange of(FileEdit edit, Language language) {
        Difference.Kind kind = edit.before().isEmpty()
                ? Difference.Kind.ADDED
                : edit.after().isEmpty() ? Difference.Kind.REMOVED : Difference.Kind.CHANGED;
        try {
            return edit.path().endsWith(".csv")
                    ? new FileChange(
                            edit.path(),
                            kind,
                            List.of(),
                            onlyIn(edit.before(), edit.after()),
                            onlyIn(edit.after(), edit.before()))
                    : new FileChange(edit.path(), kind, values(edit, language), List.of(), List.of());
        } catch (DeclinedException unreadable) {
            return new FileChange(edit.path(), kind, List.of(), List.of(), List.of());
        }
    }

    private static List<Value> values(FileEdit edit, Language language) {
        Map<String, String> before = new YamlText(edit.before()).values();
        Map<String, String> after = new YamlText(edit.after()).values();
        List<Option<?>> options = new ArrayList<>(
                WorkspaceSettings.FILE.equals(edit.path())
                        ? OptionGroup.optionsOf(WorkspaceSettings.GROUPS)
                        : Timing.OPTIONS);
        for (Catalogue.Kind kind : Catalogue.Kind.values()) {
            if (Names.same(kind.name(), after.getOrDefault("kind", before.getOrDefault("kind", "")))) {
                options.addAll(kind.options());
                options.addAll(NewReports.ANSWERS);
            }
        }
        List<Value> values = new ArrayList<>();
        for (String key : Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .toList()) {
            String old = before.getOrDefault(key, "");
            String now = after.getOrDefault(key, "");
            if (!old.equals(now)) {
                values.add(value(key.replaceAll("\\.\\d{1,3}\\b", ""), old, now, options, language));
            }
        }
        return values;
    }

    /** Words a key by the option with the longest spelling that starts it, and the rest by that option's parts. */
    private static Value value(String key, String before, String after, List<Option<?>> options, Language language) {
        for (int end = key.length(); end > 0; end = key.lastIndexOf('.', end - 1)) {
            for (Option<?> option : options) {
                if (!option.spellings().contains(key.substring(0, end))) {
                    continue;
                }
                String label = language.say(option.label());
                if (end == key.length()) {
                    return new Value(label, shown(option, before, language), shown(option, after, language));
                }
                Value part = value(key.substring(end + 1), before, after, option.parts(), language);
                return new Value(label + " (" + part.key + ")", part.before, part.after);
            }
        }
        return new Value(key, before, after);
    }

    private static String shown(Option<?> option, String value, Language language) {
        if (option.equals(Timing.SCHEDULE) && !value.isEmpty()) {
            return language.say(ScheduleChoice.of(value).sentence());
        }
        if (option.type().equals(ValueType.CALENDAR)) {
            return CountryHolidays.name(value, language);
        }
        return option.choices().contains(value) ? language.say(option.labelOf(value)) : value;
    }

    private static List<List<Cell>> onlyIn(String text, String other) {
        List<List<Cell>> rows = new ArrayList<>(rows(text));
        rows(other).forEach(rows::remove);
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> new Cell(cell.heading, OutboxMessage.shown(cell.text)))
                        .toList())
                .toList();
    }

    private static List<List<Cell>> rows(String text) {
        if (text.isEmpty()) {
            return List.of();
        }
        CsvText table = new CsvText(text);
        List<String> headings = table.headings();
        return table.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .filter(i -> !row.get(i).isEmpty())
                        .mapToObj(i -> new Cell(headings.get(i), row.get(i)))
                        .toList())
                .toList();
    }
}
