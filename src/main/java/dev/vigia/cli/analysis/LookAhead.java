package dev.vigia.cli.analysis;

import dev.vigia.bulletin.prices.Assumptions;
import dev.vigia.bulletin.prices.MinistryBrief;
import dev.vigia.bulletin.prices.PriceData;
import dev.vigia.bulletin.prices.PriceOptions;
import dev.vigia.bulletin.prices.PriceStudy;
import dev.vigia.bulletin.prices.PriceWording;
import dev.vigia.option.GivenValue;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import java.util.List;

/** What prices and simulate share when they look ahead. */
final class LookAhead {
    private LookAhead() {}

    /** Returns the flags of the look ahead that were given, other than those of {@code allowed}. */
    static List<String> flagsGiven(OptionValues values, List<Option<?>> allowed) {
        return OptionGroup.optionsOf(PriceOptions.OF_LOOK_AHEAD).stream()
                .filter(option -> !allowed.contains(option))
                .flatMap(option -> values.first(option).stream())
                .map(GivenValue::spelling)
                .toList();
    }

    /** Writes the ministry's brief, if a PDF was asked for. */
    static void writeBrief(PriceData data, AnalysisOptions analysis) {
        analysis.writePdf(
                texts -> texts.say("prices.title"),
                (cover, texts) -> MinistryBrief.of(
                                PriceStudy.of(
                                        data, Assumptions.of(analysis.values()), data.asOf(), analysis.workspace()),
                                PriceWording.Style.PLAIN,
                                texts)
                        .toPdf(analysis.workspace(), cover));
    }

    /** Warns of data that are old on the as-of date, and of series that go on after the day from which the outlook starts. */
    static void warnOfDates(PriceData data, AnalysisOptions analysis) {
        int age = data.daysOld(data.asOf());
        if (age > Assumptions.of(analysis.values()).oldAfter()) {
            analysis.warn("warning.old-prices", data.ledger().coveredUntil(), String.valueOf(age));
        }
        data.pricing()
                .lastPriceDate()
                .filter(data.day()::isBefore)
                .ifPresent(last -> analysis.warn("warning.series-go-on", data.day(), last));
    }
}
