package dev.vigia.cli;

import dev.vigia.InputException;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Option;

/** What the commands on deaths share: how to read them, and how to model their delays. */
final class MortalityOptions {
    private static final int MOST_ROWS_LISTED = 50;

    @Option(
            names = "--max-delay",
            paramLabel = "DAYS",
            order = 20,
            description = "The days to model and estimate (default: 14).")
    private int maxDelay = NowcastOptions.USUAL_MAX_DELAY;

    @Option(
            names = "--holidays",
            paramLabel = "PT|none|FILE",
            order = 21,
            description = "The holiday calendar (default: PT).")
    private String holidays = "PT";

    NowcastOptions nowcast(NowcastMethod method, AnalysisOptions analysis) {
        return new NowcastOptions(method, maxDelay, analysis.holidays(holidays));
    }

    static MortalityInput read(AnalysisOptions analysis) {
        MortalityReader reader =
                new MortalityReader(analysis.columns(), analysis.readOptions(), MortalityReader.USUAL_AGE_GROUPS);
        return report(
                Files.isDirectory(analysis.file()) ? reader.read(analysis.file()) : reader.read(analysis.source()),
                analysis);
    }

    /** The same, for the commands that need to know when each death was reported. */
    static MortalityInput readFeed(AnalysisOptions analysis) {
        MortalityInput input = read(analysis);
        if (input.reports().isEmpty()) {
            throw new InputException(
                    input.name(),
                    "it does not say when each death was reported, so there is no delay to correct",
                    "Add a report_date column, or name a folder of daily files; \"vigia excess\" takes plain counts");
        }
        return input;
    }

    static MortalityInput report(MortalityInput input, AnalysisOptions analysis) {
        analysis.warn(input.warnings());
        List<SetAside> rows = input.setAside();
        if (!rows.isEmpty()) {
            analysis.warn(List.of("impossible rows set aside: " + rows.size()
                    + (rows.size() > MOST_ROWS_LISTED
                            ? "; the first " + MOST_ROWS_LISTED + " follow, and a report lists them all"
                            : "")));
            analysis.warn(rows.stream()
                    .limit(MOST_ROWS_LISTED)
                    .map(row -> row.file() + ", row " + row.row() + ": "
                            + row.cause().words())
                    .toList());
        }
        return input;
    }
}
