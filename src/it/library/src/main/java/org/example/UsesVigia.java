package org.example;

import dev.vigia.forecast.History;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.spec.Models;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.series.HolidayCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Forecasts and nowcasts simulated data, and fails unless each finds what was planted. */
public final class UsesVigia {
    private UsesVigia() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        double[] months = IntStream.range(0, 72)
                .mapToDouble(month -> 100 + month + 10 * Math.sin(month * Math.PI / 6) + random.nextGaussian())
                .toArray();
        Prediction nextYear =
                Models.parse("sarima(0,1,1)(0,1,1)").fit(History.of(months, 12)).predict(12);
        report("Next month", nextYear.estimate()[0], 172);

        // Of 300 deaths a day, 180 are known the next morning, 90 a day later and 30 after three.
        LocalDate today = LocalDate.of(2025, 6, 1);
        Feed.Builder reports = new Feed.Builder();
        today.minusDays(120)
                .datesUntil(today)
                .forEach(day -> reports.add(Stratum.TOTAL, day, day.plusDays(1), 180)
                        .add(Stratum.TOTAL, day, day.plusDays(2), 90)
                        .add(Stratum.TOTAL, day, day.plusDays(3), 30));
        List<DayEstimate> days = Nowcast.of(
                        reports.build(), today, new NowcastOptions(NowcastMethod.DEFAULT, 14, HolidayCalendar.NONE))
                .of(Stratum.TOTAL);
        report("Yesterday's deaths", days.get(days.size() - 1).estimate(), 300);
    }

    private static void report(String what, double estimate, double planted) {
        System.out.printf("%s (simulated): %.1f%n", what, estimate);
        if (!(Math.abs(estimate / planted - 1) < 0.03)) {
            throw new IllegalStateException("expected about " + planted);
        }
    }
}
