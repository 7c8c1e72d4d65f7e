package dev.vigia.cli.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.bulletin.mortality.analysis.NowcastAnalysis;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "nowcast",
        description =
                "Corrects the deaths of the last days, weeks or months for late registration. FILE may be a folder of daily files.")
public final class NowcastCommand implements Runnable {
    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            order = 1,
            description = "See only what had been reported by then (default: the last delivery).")
    private @Nullable LocalDate asOf;

    @Option(names = "--from", paramLabel = "DATE", order = 2, description = "Replay from this as-of day...")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", order = 3, description = "...to this one.")
    private @Nullable LocalDate to;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 4,
            description = "default, logistic, chain-ladder or uncorrected.")
    private NowcastMethod method = NowcastMethod.DEFAULT;

    @Option(
            names = "--coefficients",
            order = 5,
            description = "Print the logistic method's coefficients in place of the estimates.")
    private boolean coefficients;

    @Mixin
    private MortalityOptions mortality;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        if ((from == null) != (to == null) || (asOf != null && from != null)) {
            throw new InputException("the dates do not go together", "Give --as-of alone, or both --from and --to");
        }
        mortality.check(analysis);
        Feed feed = MortalityOptions.readFeed(analysis).feed();
        LocalDate day = requireNonNullElse(asOf, feed.lastDelivery());
        DateRange period = new DateRange(requireNonNullElse(from, day), requireNonNullElse(to, day));
        NowcastAnalysis nowcast =
                new NowcastAnalysis(feed, period, mortality.nowcast(method, feed, period.from(), analysis));
        analysis.warn(nowcast.warnings());
        analysis.publish(
                nowcast, coefficients ? Optional.of(nowcast.diagnostics().get(1)) : Optional.empty());
    }
}
