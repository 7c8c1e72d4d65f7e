package dev.vigia.bulletin.forecast;

import static dev.vigia.render.ResultTable.ALL_DIGITS;

import dev.vigia.forecast.Description;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.calendar.SeasonalAdjustment;
import dev.vigia.render.ResultTable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One series of an exploratory report.
 *
 * @param adjusted its values without the season and any calendar effects; empty if it does not cover two seasons
 */
public record DescribedSeries(Description description, double[] adjusted) {

    /**
     * Describes a series.
     *
     * @throws dev.vigia.InputException if it has too few values, or the calendar effects do not suit it
     */
    public static DescribedSeries of(Indicator indicator, CalendarChoice calendar) {
        return new DescribedSeries(
                new Description(indicator),
                SeasonalAdjustment.of(calendar.effectsOn(indicator, 0).adjusted())
                        .orElse(new double[0]));
    }

    /** Returns a row for each step of each series that could be adjusted. */
    public static ResultTable adjusted(List<DescribedSeries> all) {
        record Row(Indicator series, int step, double value, double adjusted) {}
        return ResultTable.of(
                        "seasonally_adjusted",
                        all.stream()
                                .flatMap(each -> {
                                    Indicator series = each.description.indicator();
                                    double[] values = series.history().values();
                                    return IntStream.range(0, each.adjusted.length)
                                            .mapToObj(t -> new Row(series, t, values[t], each.adjusted[t]));
                                })
                                .toList())
                .column("series", row -> row.series.name())
                .column("date", row -> row.series.timeline().label(row.step))
                .number("value", ALL_DIGITS, Row::value)
                .number("seasonally_adjusted", ALL_DIGITS, Row::adjusted)
                .build();
    }
}
