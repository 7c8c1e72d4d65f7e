package dev.vigia.mortality.nowcast;

import java.util.stream.IntStream;

/**
 * Estimates how the rate differs by weekday and on holidays. Each effect is a ratio to the centred weekly mean, shrunk
 * toward 1 according to its noise.
 */
final class CalendarEffects {
    /** The kinds of day are the weekdays, 0 to 6, and then a holiday from Monday to Friday. */
    private static final int HOLIDAY = 7;
    /** A day's weight halves in about six months, so that the weekly pattern can change. Tuned. */
    private static final double HALF_LIFE_DAYS = 180;
    /** The weight of a day by its age. */
    private static final double[] RELEVANCE = IntStream.rangeClosed(0, Window.TRAINING_DAYS + 1)
            .mapToDouble(age -> Math.pow(0.5, age / HALF_LIFE_DAYS))
            .toArray();
    /** A week is used only if at least this share of each of its days has been reported. Tuned. */
    private static final double LEAST_SHARE = 0.4;

    private CalendarEffects() {}

    /** Returns the logarithm of the factor for each of {@code days}, the first of which is {@code firstDay}. */
    static double[] fit(Window window, int firstDay, Sighting[] days) {
        if (!window.hasWeekdays()) {
            return new double[days.length];
        }
        double[] observed = new double[HOLIDAY + 1];
        double[] expected = new double[HOLIDAY + 1];
        double[] weights = new double[days.length];
        double[] means = new double[days.length];
        for (int i = 3; i + 3 < days.length; i++) {
            boolean known = true;
            double sum = 0;
            for (int near = i - 3; known && near <= i + 3; near++) {
                known = days[near].share() >= LEAST_SHARE;
                sum += days[near].count() / days[near].share();
            }
            if (known) {
                means[i] = sum / 7;
                // Large counts vary more than Poisson counts, so a week's weight stops growing at about 100 a day. That
                // level is tuned.
                weights[i] = RELEVANCE[days.length - i] / (1 + means[i] / 100);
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
                freedom += RELEVANCE[days.length - i];
            }
        }
        double[] effects = shrink(observed, expected, scatter / freedom);
        return IntStream.range(0, days.length)
                .mapToDouble(i -> effects[kind(window, firstDay + i)])
                .toArray();
    }

    /** Shrinks the ratios with a gamma prior around 1, whose variance is what the weekdays show beyond their noise. */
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
        return window.isHoliday(day) && window.weekday(day) < 5 ? HOLIDAY : window.weekday(day);
    }
}
