package dev.vigia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.input.TableReader;
import dev.vigia.rules.review.Reference;
import dev.vigia.rules.review.Rulebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true. */
class ManualTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https?:)([^)\"#]+)");

    @TempDir
    Path folder;

    static List<Path> pages() {
        return Stream.concat(
                        Stream.of(Path.of("README.md")),
                        TableReader.list(Path.of("docs")).stream()
                                .filter(file -> file.toString().endsWith(".md")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        LINK.matcher(Files.readString(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    /** A page's commands run in order in one empty folder. Those that build Vigia are run by CI itself. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRuns(Path page) throws Exception {
        String text = Files.readString(page);
        List<String> commands = SHELL_BLOCK
                .matcher(text)
                .results()
                .flatMap(block -> block.group(1).lines())
                .filter(line -> !line.startsWith("./mvnw"))
                .toList();
        if (!commands.isEmpty()) {
            Path shell = Needs.program("sh");
            installLauncher();
            Files.writeString(
                    folder.resolve("my-data.csv"),
                    IntStream.range(0, 36)
                            .mapToObj(month ->
                                    YearMonth.of(2022, 1).plusMonths(month) + "," + (100 + month + month % 12) + "\n")
                            .collect(Collectors.joining("", "month,admissions\n", "")));
            Needs.run(shell, "-exc", "cd \"$0\"; PATH=$0:$PATH\n" + String.join("\n", commands), folder);
        }
    }

    /** It stops a server as soon as that is serving. */
    private void installLauncher() throws IOException {
        String vigia = Daemon.command(List.of("-XX:TieredStopAtLevel=1")).stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path launcher = Files.writeString(folder.resolve("vigia"), """
                #!/bin/sh
                [ "$1" = serve ] || exec %1$s "$@"
                mkfifo address
                %1$s "$@" --port 0 >address &
                read -r url <address
                kill $! && wait $!
                rm address
                [ -n "$url" ]
                """.formatted(vigia));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"en, docs/fields.md", "pt, docs/campos.md"})
    void theReferenceOfFieldsIsTheOneThatTheCodeGives(String language, Path page) {
        assertThat(page)
                .content(UTF_8)
                .as("vigia rules fields --language " + language + " > " + page)
                .isEqualTo(Cli.run("rules", "fields", "--language", language)
                        .succeeded()
                        .out());
        assertThat(Rulebook.TABLES)
                .isNotEmpty()
                .allSatisfy(table -> assertThat(
                                Reference.rows(table, Languages.bundled().named(language)))
                        .isNotEmpty()
                        .allSatisfy(row -> assertThat(row).doesNotContain("")));
    }

    @Test
    void everyCommandIsInTheManual() throws IOException {
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+) ")
                .matcher(Cli.run("--help").out())
                .results()
                .map(command -> "`" + command.group(1))
                .toList();
        assertThat(commands).contains("`run", "`forecast");
        assertThat(Files.readString(Path.of("docs/commands.md"))).contains(commands);
    }
}
