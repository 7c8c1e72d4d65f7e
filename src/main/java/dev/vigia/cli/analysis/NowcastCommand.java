package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.bulletin.mortality.analysis.NowcastAnalysis;
import dev.vigia.bulletin.mortality.settings.MortalityOptions;
import dev.vigia.input.ValueTypes;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.Feed;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "nowcast",
        description =
                "Corrects the deaths of the last days, weeks or months for late registration. FILE may be a folder of daily files.")
public final class NowcastCommand implements Runnable {
    private static final Option<LocalDate> AS_OF =
            Option.of("as-of", ValueTypes.DATE).wordedAs("reported-by");
    private static final Option<LocalDate> FROM =
            Option.of("from", ValueTypes.DATE).wordedAs("replay-from");
    private static final Option<LocalDate> TO = Option.of("to", ValueTypes.DATE).wordedAs("replay-to");
    private static final Option<Boolean> COEFFICIENTS = AnalysisOptions.choosing("coefficients");

    @Mixin
    private final AnalysisOptions analysis = new AnalysisOptions(
            List.of(MortalityOptions.DELAYS, DeathFiles.FEED),
            MortalityReader.OPTIONS,
            AS_OF,
            FROM,
            TO,
            MortalityOptions.METHOD,
            COEFFICIENTS);

    @Override
    public void run() {
        OptionValues values = analysis.values();
        if (values.has(FROM) != values.has(TO) || (values.has(AS_OF) && values.has(FROM))) {
            throw InputException.of("error.dates-do-not-go-together");
        }
        DeathFiles deaths = new DeathFiles(analysis);
        Feed feed = deaths.readFeed().feed();
        LocalDate day = values.find(AS_OF).orElse(feed.lastDelivery());
        DateRange period =
                new DateRange(values.find(FROM).orElse(day), values.find(TO).orElse(day));
        NowcastAnalysis nowcast = new NowcastAnalysis(feed, period, deaths.nowcast(feed, period.from()));
        analysis.warn(nowcast.warnings());
        analysis.publish(
                nowcast,
                values.get(COEFFICIENTS) ? Optional.of(nowcast.diagnostics().get(1)) : Optional.empty());
    }
}
