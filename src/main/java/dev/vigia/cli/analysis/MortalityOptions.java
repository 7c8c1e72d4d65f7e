package dev.vigia.cli.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Places;
import dev.vigia.bulletin.mortality.settings.FeedHolidays;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands on deaths share: how to read them, and how to model their delays. */
final class MortalityOptions {
    private static final int MOST_ROWS_LISTED = 50;

    @Option(
            names = "--max-delay",
            paramLabel = "PERIODS",
            order = 20,
            description = "The days, weeks or months to model and estimate (default: 14 days, 10 weeks or 6 months).")
    private @Nullable Integer maxDelay;

    @Option(
            names = "--holidays",
            paramLabel = "CODE|none|FILE",
            order = 21,
            description = "The holiday calendar, such as PT (default: the one that the feed shows, if any).")
    private @Nullable String holidays;

    /** A calendar that is not named is chosen from what had been delivered by {@code firstAsOf}, so that a replay sees no future. */
    NowcastOptions nowcast(NowcastMethod method, Feed feed, LocalDate firstAsOf, AnalysisOptions analysis) {
        String calendar = holidays;
        if (calendar == null) {
            calendar = FeedHolidays.of(feed.asOf(firstAsOf));
            if (feed.periods().areDays() && !calendar.equals(FeedHolidays.NONE)) {
                analysis.err().println("assumed: the holidays are those of " + calendar + "; --holidays names others");
            }
        }
        return new NowcastOptions(
                method,
                requireNonNullElse(maxDelay, NowcastOptions.usualMaxDelay(feed.frequency())),
                analysis.holidays(calendar));
    }

    /** Refuses a wrong delay or calendar even when the data turn out not to need a nowcast. */
    void check(AnalysisOptions analysis) {
        NowcastOptions unused = new NowcastOptions(
                NowcastMethod.DEFAULT,
                requireNonNullElse(maxDelay, 1),
                analysis.holidays(requireNonNullElse(holidays, FeedHolidays.NONE)));
    }

    static MortalityInput read(AnalysisOptions analysis) {
        MortalityReader reader = new MortalityReader(analysis.readOptions(), MortalityReader.USUAL_AGE_GROUPS);
        return report(
                Files.isDirectory(analysis.file()) ? reader.read(analysis.file()) : reader.read(analysis.source()),
                analysis);
    }

    /** Reads the file for a command that needs to know when each death was reported. */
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
        analysis.explain(input.reading());
        List<SetAside> rows = input.setAside();
        if (!rows.isEmpty()) {
            analysis.warn(List.of("impossible rows set aside: " + rows.size()
                    + (rows.size() > MOST_ROWS_LISTED
                            ? "; the first " + MOST_ROWS_LISTED + " follow, and a report lists them all"
                            : "")));
            analysis.warn(rows.stream()
                    .limit(MOST_ROWS_LISTED)
                    .map(row -> row.cause().words().at(Places.row(row.file(), row.row())))
                    .toList());
        }
        return input;
    }
}
