package dev.vigia.rules.review;

import dev.vigia.Language;
import dev.vigia.Names;
import dev.vigia.rules.Field;
import dev.vigia.rules.TableKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The reference of every fact and field, made from the facts' own records. */
public final class Reference {
    private static final List<String> COLUMNS = List.of("field", "label", "unit", "meaning", "example");

    private Reference() {}

    public static List<String> headings(Language language) {
        return COLUMNS.stream()
                .map(column -> language.say("rules.reference." + column))
                .toList();
    }

    /** A row of cells under {@link #headings} for each field. */
    public static List<List<String>> rows(TableKind table, Language language) {
        return table.fields().stream()
                .map(field -> List.of(
                        field.name(),
                        language.say(field.label()),
                        language.say("rules.type."
                                + Names.of(field.type() == Field.Type.NUMBER ? field.unit() : field.type())),
                        language.say(field.meaning()),
                        language.say(field.example())))
                .toList();
    }

    public static String markdown(Language language) {
        StringBuilder page = new StringBuilder(
                "# " + language.say("rules.reference.title") + "\n\n" + language.say("rules.reference.lead") + "\n");
        Rulebook.TABLES.stream()
                .collect(Collectors.groupingBy(TableKind::fact, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(tables -> {
                    page.append("\n## ")
                            .append(tables.stream().map(TableKind::name).collect(Collectors.joining(", ")))
                            .append("\n\n")
                            .append(tables.stream()
                                    .map(table -> language.say(table.description()))
                                    .collect(Collectors.joining(" ")))
                            .append("\n\n")
                            .append(line(headings(language)))
                            .append("|---".repeat(COLUMNS.size()))
                            .append("|\n");
                    rows(tables.get(0), language).forEach(row -> page.append(line(row)));
                });
        return page.toString();
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
