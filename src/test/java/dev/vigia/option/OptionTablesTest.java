package dev.vigia.option;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.input.ReadOption;
import dev.vigia.schedule.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The manual's tables of options are made from the declarations. Each stands between two comments that name it. Run
 * this test with -Dvigia.rewrite=true to write them again.
 */
class OptionTablesTest {
    private static final Pattern TABLE = Pattern.compile("(?s)<!-- options: (\\S+) -->\n.*?<!-- end -->");
    private static final Language ENGLISH = Languages.bundled().english();

    @ParameterizedTest
    @ValueSource(strings = {"docs/configuration.md", "docs/inputs.md"})
    void theTablesAreThoseThatTheDeclarationsGive(Path page) throws IOException {
        String made = TABLE.matcher(Files.readString(page))
                .replaceAll(found -> Matcher.quoteReplacement(
                        "<!-- options: " + found.group(1) + " -->\n" + table(found.group(1)) + "<!-- end -->"));
        if (Boolean.getBoolean("vigia.rewrite")) {
            Files.writeString(page, made);
        }
        assertThat(Files.readString(page))
                .as("./mvnw test -Dtest=OptionTablesTest -Dvigia.rewrite=true")
                .contains("<!-- end -->")
                .isEqualTo(made);
    }

    @ParameterizedTest
    @EnumSource
    void everyKindHasATable(Catalogue.Kind kind) throws IOException {
        assertThat(Files.readString(Path.of("docs/configuration.md")))
                .contains("<!-- options: " + Names.of(kind) + " -->");
    }

    private static String table(String name) {
        return switch (name) {
            case "reading" -> reading();
            case "workspace" -> keys(OptionGroup.optionsOf(WorkspaceSettings.GROUPS));
            case "schedule" -> keys(Timing.OPTIONS);
            default -> keys(Catalogue.KIND.type().parser().apply(name).options());
        };
    }

    private static String keys(List<Option<?>> options) {
        StringBuilder table = new StringBuilder("| Option | Value | Default | Meaning |\n|---|---|---|---|\n");
        for (Option<?> option : options) {
            String usual = option.usual()
                    .map(value -> "`" + value + "`")
                    .orElse(option.isRequired() ? "required" : ENGLISH.say(option.unset()));
            table.append(row(code(option.spellings(), " or "), value(option), usual, ENGLISH.say(option.help())));
        }
        return table.toString();
    }

    private static String reading() {
        StringBuilder table = new StringBuilder("| Option | Value | For | Meaning |\n|---|---|---|---|\n");
        for (ReadOption<?> option : ReadOption.ALL) {
            List<String> kinds = Stream.of(Catalogue.Kind.values())
                    .filter(kind -> kind.declaration().input().parts().contains(option))
                    .map(Names::of)
                    .toList();
            table.append(row(
                    code(option.spellings(), " or "),
                    value(option),
                    kinds.size() == Catalogue.Kind.values().length ? "all" : String.join(", ", kinds),
                    ENGLISH.say(option.help())));
        }
        return table.toString();
    }

    private static String value(Option<?> option) {
        String limits = ENGLISH.say(option.type().limits());
        return (option.choices().isEmpty() ? "`" + option.placeholder() + "`" : code(option.choices(), ", "))
                + (limits.isEmpty() ? "" : " " + limits)
                + (option.repeats() ? "; repeatable" : "");
    }

    private static String code(List<String> texts, String separator) {
        return texts.stream().map(text -> "`" + text + "`").collect(Collectors.joining(separator));
    }

    private static String row(String... cells) {
        return Stream.of(cells).map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
