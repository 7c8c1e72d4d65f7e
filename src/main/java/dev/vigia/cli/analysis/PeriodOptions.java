package dev.vigia.cli.analysis;

import static java.util.Objects.requireNonNull;

import dev.vigia.input.PeriodsFile;
import dev.vigia.input.Source;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.input.mortality.WeatherFile;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.series.DateRange;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The period that excess and evaluate look at, and what its baseline is fitted on. */
final class PeriodOptions {
    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            order = 1,
            description = "The first day; the baseline is fitted on the time before.")
    private @Nullable LocalDate from;

    @Option(names = "--to", required = true, paramLabel = "DATE", order = 2, description = "The last day.")
    private @Nullable LocalDate to;

    @Option(
            names = "--history",
            paramLabel = "FILE",
            order = 10,
            description = "Earlier counts, to go before a short feed.")
    private @Nullable Path history;

    @Option(
            names = "--exclude",
            paramLabel = "FILE",
            order = 11,
            description =
                    "Periods to leave out of the baseline, in columns from and to. Without it, past excesses are found automatically.")
    private @Nullable Path exclude;

    @Option(
            names = "--weather",
            paramLabel = "FILE",
            order = 12,
            description = "Daily temperatures, to leave heat periods out of the baseline.")
    private @Nullable Path weather;

    DateRange period() {
        return new DateRange(requireNonNull(from), requireNonNull(to));
    }

    Optional<MortalityInput> history(AnalysisOptions analysis) {
        return Optional.ofNullable(history)
                .map(file -> MortalityOptions.report(MortalityReader.AUTOMATIC.read(file), analysis));
    }

    BaselineOptions baseline(BaselineMethod method) {
        BaselineOptions listed =
                new BaselineOptions(method, exclude == null ? List.of() : PeriodsFile.read(Source.of(exclude)));
        return weather == null ? listed : listed.alsoExcluding(WeatherFile.heatPeriods(Source.of(weather)));
    }
}
