package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.vigia.Cli;
import dev.vigia.prices.Money;
import dev.vigia.workspace.Outputs;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the fuel-price commands on small files. In a file's text, a vertical bar ends a line. */
record PriceRuns(Path folder) {
    private static final Path CASES = Path.of("src/test/resources/dev/vigia/cases");

    Path write(String name, String lines) {
        return Outputs.write(folder.resolve(name), lines.replace('|', '\n').getBytes(UTF_8));
    }

    /** In {@code line}, a name after @ is a file of the folder, or else one of the cases. */
    Cli run(String line) {
        return Cli.run(Stream.of((line.strip() + " --format csv").split(" +", -1))
                .map(word -> word.contains("@")
                        ? word.substring(0, word.indexOf('@')) + file(word.substring(word.indexOf('@') + 1))
                        : word)
                .toArray());
    }

    Path file(String name) {
        return Stream.of(folder, CASES.resolve("prices"), CASES.resolve("reading"))
                .map(home -> home.resolve(name))
                .filter(Files::exists)
                .findFirst()
                .orElse(folder.resolve(name));
    }

    Cli prices(String lines, @Nullable String options) {
        write("data.csv", lines);
        return run("prices @data.csv " + requireNonNullElse(options, ""));
    }

    static BigDecimal total(Cli run) {
        return Money.sum(run.rows().stream().map(row -> new BigDecimal(row.text("amount"))));
    }

    static List<String> column(Cli run, String name) {
        return run.rows().stream().map(row -> row.text(name)).toList();
    }

    static Cli.Row policy(Cli run, String scenario, String policy) {
        return run.rows().stream()
                .filter(row -> row.text("scenario").equals(scenario)
                        && row.text("policy").equals(policy))
                .findFirst()
                .orElseThrow();
    }
}
