package dev.vigia.option;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.Cli;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.cli.common.Flags;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.schedule.Timing;
import dev.vigia.workspace.OptionKeys;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** What holds for every declared option. */
class OptionsTest {
    static Stream<List<Option<?>>> declarations() {
        return Stream.concat(
                Stream.of(Catalogue.Kind.values()).map(Catalogue.Kind::options),
                Stream.of(Timing.OPTIONS, OptionGroup.optionsOf(WorkspaceSettings.GROUPS)));
    }

    private static OptionValues keys(List<Option<?>> options, String yaml) {
        return OptionKeys.read(
                Settings.read(Source.ofBytes("report.yaml", yaml.getBytes(UTF_8))), options, Workspace.DEFAULTS);
    }

    private static String line(String key, String value) {
        return new YamlText("").with(key, value).text();
    }

    private static OptionValues flags(Option<?> option, String... arguments) {
        Flags flags = new Flags(List.of(option), List.of());
        CommandSpec command = CommandSpec.create();
        flags.addTo(command);
        new CommandLine(command).parseArgs(arguments);
        return flags.read(command, Languages::bundled);
    }

    @ParameterizedTest
    @MethodSource("declarations")
    void everySpellingGivesTheSameValueAsAFlagAndAsAKey(List<Option<?>> options) {
        for (Option<?> option : options) {
            String sample = option.isFlag() ? "true" : Samples.of(option);
            for (String spelling : option.spellings()) {
                assertThat(Samples.texts(keys(options, line(spelling, sample)), option))
                        .as(spelling)
                        .containsExactly(sample)
                        .isEqualTo(Samples.texts(
                                flags(option, "--" + spelling + (option.isFlag() ? "" : "=" + sample)), option));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("declarations")
    void twoSpellingsOfOneOptionAreRefused(List<Option<?>> options) {
        for (Option<?> option : options) {
            List<String> both = option.spellings();
            if (both.size() > 1) {
                String sample = Samples.of(option);
                assertThatThrownBy(() ->
                                flags(option, "--" + both.get(0) + "=" + sample, "--" + both.get(1) + "=" + sample))
                        .hasMessageContaining("two spellings of one option");
                // A key cannot hold a value and a block at once.
                if (!both.get(1).startsWith(both.get(0) + ".")) {
                    assertThatThrownBy(() -> keys(options, line(both.get(0), sample) + line(both.get(1), sample)))
                            .hasMessageContainingAll("report.yaml, line 2", "two spellings of one option");
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aKindRefusesEveryOptionThatItDoesNotDeclare(Catalogue.Kind kind) {
        Option<String> input = kind.declaration().input();
        List<String> own = Stream.concat(kind.options().stream(), input.parts().stream())
                .flatMap(option -> option.spellings().stream())
                .toList();
        Stream.concat(declarations().flatMap(List::stream), ReadOption.ALL.stream())
                .flatMap(option -> option.spellings().stream())
                .filter(key -> !own.contains(key))
                .forEach(key -> assertThatThrownBy(() -> keys(kind.options(), line(key, "2")))
                        .as(key)
                        .hasMessageContaining("is not a known key"));
        for (ReadOption<?> reading : ReadOption.ALL) {
            String sample = Samples.of(reading);
            String block = new YamlText("")
                    .with(input.name() + ".path", "a.csv")
                    .with(input.name() + "." + reading.name(), sample)
                    .text();
            if (input.parts().contains(reading)) {
                for (String yaml : List.of(block, line(input.name(), "a.csv") + line(reading.name(), sample))) {
                    assertThat(ReadOptions.of(keys(kind.options(), yaml)
                                    .first(input)
                                    .orElseThrow()
                                    .parts()))
                            .isEqualTo(ReadOptions.AUTOMATIC.with(reading, sample));
                }
            } else {
                assertThatThrownBy(() -> keys(kind.options(), block)).hasMessageContaining("is not a known key");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("declarations")
    void everyOptionHasWordsAndTakesItsChoicesAsAnyLanguageShowsThem(List<Option<?>> options) {
        List<Option<?>> withParts = new ArrayList<>(options);
        options.stream()
                .filter(option -> option.shape() != Option.Shape.PAIRS)
                .forEach(option -> withParts.addAll(option.parts()));
        for (Option<?> option : withParts) {
            option.usual().ifPresent(usual -> option.checked(usual, Languages::bundled));
            for (Language language : Languages.bundled().all()) {
                assertThat(language.ownWords())
                        .containsKeys(option.label().key(), option.help().key());
                if (option.repeats() && option.shape() != Option.Shape.LIST) {
                    assertThat(language.ownWords().get(option.sides().key()))
                            .as(option.name())
                            .contains("; ");
                }
                for (String choice : option.choices()) {
                    String shown = language.say(option.labelOf(choice));
                    assertThat(shown)
                            .as("the words of %s of %s", choice, option)
                            .isNotEqualTo(choice);
                    assertThat(option.checked(shown, Languages::bundled)).isEqualToIgnoringCase(choice);
                    assertThat(option.checked(choice.toUpperCase(Locale.ROOT), Languages::bundled))
                            .isEqualToIgnoringCase(choice);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"nowcast", "excess", "evaluate", "forecast", "describe", "prices", "simulate", "inspect", "init"
            })
    void everyFlagHasItsHelp(String command) {
        assertThat(Cli.run(command, "--help").succeeded().out())
                .contains("--sheet")
                .doesNotContain(".help");
    }

    @Test
    void onlyTheKindsThemselvesKnowTheirNames() throws IOException {
        for (String folder : List.of("src/main/java/dev/vigia/web", "src/main/resources/dev/vigia/web")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                assertThat(files.filter(file -> file.toString().matches(".*\\.(java|ftlh)")))
                        .allSatisfy(
                                file -> assertThat(Files.readString(file))
                                        .doesNotContainPattern(
                                                "Catalogue\\.Kind\\.[A-Z]|case (MORTALITY|FORECAST|DESCRIBE|PRICES)|\"(mortality|forecast|describe|prices)\""));
            }
        }
    }
}
