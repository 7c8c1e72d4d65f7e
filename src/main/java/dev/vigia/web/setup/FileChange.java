package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.Language;
import dev.vigia.editing.FileEdit;
import dev.vigia.editing.text.CsvText;
import dev.vigia.editing.text.YamlText;
import dev.vigia.rules.grid.Difference;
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
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(key -> !before.getOrDefault(key, "").equals(after.getOrDefault(key, "")))
                .map(key -> new Value(
                        label(key, language),
                        shown(key, before.getOrDefault(key, ""), language),
                        shown(key, after.getOrDefault(key, ""), language)))
                .toList();
    }

    /** An input's block has the same keys whatever the input is called, and so has each item of a list. */
    private static String label(String key, Language language) {
        String plain = key.replaceAll("\\.\\d+\\b", "");
        return language.find("console.key." + plain)
                .or(() -> language.find("console.option." + plain.replaceFirst("^(data|feed|history)\\.", "")))
                .orElse(key);
    }

    private static String shown(String key, String value, Language language) {
        if (key.matches("schedule(\\.when)?") && !value.isEmpty()) {
            return language.say(ScheduleChoice.of(value).sentence());
        }
        String option = key.replaceFirst("^(data|feed|history)\\.", "");
        return language.find("console.answer." + option + "." + value)
                .or(() -> language.find("console." + key + "." + value).filter(unused -> key.equals("kind")))
                .or(() -> language.find("console.answer." + value).filter(unused -> value.matches("yes|no")))
                .orElse(value);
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
