package dev.vigia.bulletin.mortality.publish;

import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.render.Chart;
import dev.vigia.render.Chart.Style;
import dev.vigia.render.Texts;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The charts of deaths against their baseline. A week or a month is drawn at its first day. */
public final class MortalityCharts {

    private MortalityCharts() {}

    /** Charts the last periods, with the uncertainty of their estimates. The total also shows what has been reported. */
    public static Chart recent(List<Figure> periods, Texts texts, boolean withLegend) {
        UnaryOperator<String> label = key -> withLegend ? texts.say("legend." + key) : "";
        boolean uncertain = periods.stream().anyMatch(figure -> figure.high95() > figure.low95());
        return Chart.overDates(periods, MortalityCharts::start)
                .periods(label.apply("incomplete"), centred(periods, Figure::incomplete))
                .add(
                        label.apply("reported"),
                        Style.BARS,
                        figure -> figure.stratum().isTotal() ? figure.reported() : Double.NaN)
                .band(
                        label.apply("interval95"),
                        Style.WIDE_BAND,
                        figure -> uncertain ? figure.low95() : Double.NaN,
                        Figure::high95)
                .add(label.apply("expected"), Style.REFERENCE, Figure::expected)
                .add(label.apply("limit95"), Style.LIMIT, Figure::limit95)
                .add(label.apply("estimated"), Style.MAIN_DOTTED, Figure::estimate)
                .fromZero()
                .build();
    }

    public static Chart overTime(List<Figure> periods, List<Episode> episodes, Texts texts) {
        return Chart.overDates(periods, MortalityCharts::start)
                .periods(
                        texts.say("legend.episode"),
                        centred(
                                periods,
                                figure -> episodes.stream()
                                        .anyMatch(episode -> episode.period().contains(start(figure)))))
                .add(texts.say("legend.deaths"), Style.THIN, Figure::estimate)
                .add(texts.say("legend.expected"), Style.REFERENCE, Figure::expected)
                .add(texts.say("legend.limit95"), Style.LIMIT, Figure::limit95)
                .add(
                        texts.say("legend.incomplete"),
                        Style.POINTS,
                        figure -> figure.incomplete() ? figure.reported() : Double.NaN)
                .build();
    }

    public static Chart deliveries(DeliveryRecord deliveries, int smallest, Texts texts) {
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

    private static LocalDate start(Figure figure) {
        return figure.period().from();
    }

    /** Returns the bands that shade the marked periods, each centred on the point at which its period is drawn. */
    private static List<DateRange> centred(List<Figure> periods, Predicate<Figure> marked) {
        long half = periods.isEmpty() ? 0 : periods.get(0).period().days() / 2;
        return DateRange.runsOf(periods.stream()
                .filter(marked)
                .flatMap(figure -> figure.period().dates().stream())
                .map(date -> date.minusDays(half))
                .toList());
    }
}
