package dev.vigia.bulletin.mortality;

import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.render.Chart;
import dev.vigia.render.Chart.Style;
import dev.vigia.render.Texts;
import dev.vigia.series.DateRange;
import java.util.List;
import java.util.function.UnaryOperator;

/** The charts of deaths against their baseline. */
final class MortalityCharts {
    private MortalityCharts() {}

    /** The last days, with what has been reported and the uncertainty of the rest. */
    static Chart recent(List<Figure> days, Texts texts, boolean withLegend) {
        UnaryOperator<String> label = key -> withLegend ? texts.say("legend." + key) : "";
        return Chart.overDates(days, Figure::date)
                .add(label.apply("reported"), Style.BARS, day -> day.stratum().isTotal() ? day.reported() : Double.NaN)
                .band(label.apply("interval95"), Style.WIDE_BAND, Figure::low95, Figure::high95)
                .add(label.apply("expected"), Style.REFERENCE, Figure::expected)
                .add(label.apply("limit95"), Style.LIMIT, Figure::limit95)
                .add(label.apply("estimated"), Style.MAIN_DOTTED, Figure::estimate)
                .fromZero()
                .build();
    }

    static Chart overTime(List<Figure> days, List<Episode> episodes, Texts texts) {
        return Chart.overDates(days, figure -> figure.period().from())
                .periods(
                        texts.say("legend.episode"),
                        episodes.stream().map(Episode::period).toList())
                .add(texts.say("legend.deaths"), Style.THIN, Figure::estimate)
                .add(texts.say("legend.expected"), Style.REFERENCE, Figure::expected)
                .add(texts.say("legend.limit95"), Style.LIMIT, Figure::limit95)
                .build();
    }

    static Chart deliveries(DeliveryRecord deliveries, int smallest, Texts texts) {
        return Chart.overDates(deliveries.days(), DeliveryRecord.Day::date)
                .periods(
                        texts.say("legend.missed"),
                        DateRange.runsOf(deliveries.days().stream()
                                .filter(DeliveryRecord.Day::missed)
                                .map(DeliveryRecord.Day::date)
                                .toList()))
                .add(texts.say("legend.delivered"), Style.BARS, day -> day.reports() >= smallest ? day.reports() : 0)
                .build();
    }
}
