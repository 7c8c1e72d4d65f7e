package dev.vigia.mortality.nowcast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How the rate differs by weekday and on holidays: ratios to the centred weekly mean, shrunk by their noise. */
final class CalendarEffects {
    private static final int HOLIDAY = 7;
    private static final double HALF_LIFE_DAYS = 180;
    private static final double LEAST_SHARE = 0.4;

    private CalendarEffects() {}

    /** The logarithm of the factor for each of {@code days}, the first of which is {@code firstDay}. */
    static double[] fit(Window window, int firstDay, Sighting[] days) {
        double[] observed = new double[HOLIDAY + 1];
        double[] expected = new double[HOLIDAY + 1];
        double[] weights = new double[days.length];
        double[] means = new double[days.length];
        for (int i = 3; i + 3 < days.length; i++) {
            List<Sighting> week = Arrays.asList(days).subList(i - 3, i + 4);
            if (week.stream().allMatch(day -> day.share() >= LEAST_SHARE)) {
                means[i] = week.stream()
                                .mapToDouble(day -> day.count() / day.share())
                                .sum()
                        / 7;
                // Past a few dozen a day the noise is no longer Poisson, and a large week is no better than a small
                // one.
                weights[i] = Math.pow(0.5, (days.length - i) / HALF_LIFE_DAYS) / (1 + means[i] / 100);
                int kind = kind(window, firstDay + i);
                observed[kind] += weights[i] * days[i].count() / days[i].share();
                expected[kind] += weights[i] * means[i];
            }
        }
        double scatter = 1;
        double freedom = 1;
        for (int i = 0; i < days.length; i++) {
            int kind = kind(window, firstDay + i);
            if (means[i] > 0 && observed[kind] > 0) {
                double fitted = means[i] * observed[kind] / expected[kind];
                scatter += weights[i] * Math.pow(days[i].count() / days[i].share() - fitted, 2) / fitted;
                freedom += Math.pow(0.5, (days.length - i) / HALF_LIFE_DAYS);
            }
        }
        double[] effects = shrink(observed, expected, scatter / freedom);
        return IntStream.range(0, days.length)
                .mapToDouble(i -> effects[kind(window, firstDay + i)])
                .toArray();
    }

    /** A gamma prior around 1, with the variance that the weekdays show beyond their noise. */
    private static double[] shrink(double[] observed, double[] expected, double dispersion) {
        double signal = 0;
        for (int kind = 0; kind < HOLIDAY; kind++) {
            if (expected[kind] > 0) {
                signal += (Math.pow(observed[kind] / expected[kind] - 1, 2) - dispersion / expected[kind]) / HOLIDAY;
            }
        }
        double strength = dispersion / Math.max(1e-6, signal);
        return IntStream.rangeClosed(0, HOLIDAY)
                .mapToDouble(kind -> Math.log((observed[kind] + strength) / (expected[kind] + strength)))
                .toArray();
    }

    private static int kind(Window window, int day) {
        return window.isHoliday(day) && Window.weekday(day) < 5 ? HOLIDAY : Window.weekday(day);
    }
}
