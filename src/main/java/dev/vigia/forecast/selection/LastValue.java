package dev.vigia.forecast.selection;

import dev.vigia.forecast.History;
import java.util.Optional;

/**
 * The last value of a history beside what the values before it suggest. No later value can show whether a surprising
 * one is a mistake, an incomplete period or the start of a real change, so it is reported and never left out unasked.
 *
 * @param score the distance between the two, in standard deviations of an ordinary step
 */
public record LastValue(double actual, double expected, double score) {
    private static final int FEWEST_VALUES = 8;

    /** In a very smooth series, a step of a few percent is many standard deviations, and is still no mistake. */
    private static final double LEAST_RELATIVE_DEVIATION = 0.02;

    /**
     * Compares the last value with the earlier ones. The result is empty if there are too few to judge by.
     *
     * @param cycle the steps in a second, longer season, such as a year of days; 0 for none
     */
    public static Optional<LastValue> of(History history, double cycle) {
        int last = history.size() - 1;
        if (history.size() - history.gaps() < FEWEST_VALUES) {
            return Optional.empty();
        }
        Surprises surprises = new Surprises(history, cycle);
        double step = surprises.step(last);
        if (Double.isNaN(step)) {
            return Optional.empty();
        }
        // A return to normal after one odd value is a large step, but it leads to no surprising level.
        double away = surprises.level(last) - surprises.levelNear(last - 1, -1);
        double score = surprises.score(last, surprises.areRatios() ? LEAST_RELATIVE_DEVIATION : 0);
        return Optional.of(new LastValue(
                history.values()[last],
                surprises.valueOf(last, surprises.level(last) - away),
                Math.abs(away) < Math.abs(step) ? score * Math.abs(away / step) : score));
    }
}
