package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.bulletin.forecast.CalendarChoice;
import dev.vigia.bulletin.forecast.ForecastReport;
import dev.vigia.bulletin.forecast.SeriesTable;
import dev.vigia.forecast.spec.Models;
import dev.vigia.input.TableReader;
import dev.vigia.input.forecast.IndicatorTable;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What forecast and describe share: how to read series, and progress on a terminal. */
final class SeriesOptions {
    private static final int FEWEST_FOR_PROGRESS = 300;

    @Option(
            names = "--season",
            paramLabel = "N",
            order = 10,
            description = "The steps in a season (default: from the dates; 1 for none).")
    private @Nullable Integer season;

    @Option(names = "--as-of", paramLabel = "DATE", order = 12, description = "Ignore values dated after it.")
    private @Nullable LocalDate asOf;

    @Option(
            names = "--holidays",
            paramLabel = "CODE|FILE",
            order = 13,
            description =
                    "Give each holiday of this calendar an effect on a daily series, or count working days by it.")
    private @Nullable String holidays;

    @Option(
            names = "--calendar",
            paramLabel = "EFFECT",
            split = ",",
            order = 14,
            description = "Allow for working-days, easter or both, in months or quarters.")
    private List<String> calendar = new ArrayList<>();

    SeriesTable read(AnalysisOptions analysis, List<String> regressors) {
        if (season != null && (season < 1 || season > Models.LONGEST_SEASON)) {
            throw new InputException(
                    "a season of " + season + " is out of range", "Give a number from 1 to " + Models.LONGEST_SEASON);
        }
        SeriesTable table = SeriesTable.read(
                TableReader.read(analysis.source(), analysis.readOptions()),
                new IndicatorTable.Options(regressors, season, asOf));
        analysis.explain(table.reading());
        if (analysis.wantsPdf()) {
            ForecastReport.requireFew(table.entries().size());
        }
        return table;
    }

    CalendarChoice calendar(AnalysisOptions analysis) {
        return CalendarChoice.of(Optional.ofNullable(holidays).map(analysis::holidays), calendar);
    }

    /** Rewrites one line of the terminal, and leaves it blank at the end. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
    static IntConsumer progress(int total, PrintWriter err) {
        return done -> {
            if (total >= FEWEST_FOR_PROGRESS && System.console() != null) {
                err.print(done < total ? "\r" + done + " of " + total + " series" : "\r" + " ".repeat(30) + "\r");
                err.flush();
            }
        };
    }
}
