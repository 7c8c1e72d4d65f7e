package dev.vigia.bulletin.profile;

import dev.vigia.stats.Quantiles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;

/**
 * How the past of one series differs between two deliveries.
 *
 * @param periodsBack the periods at its end that it no longer reaches
 * @param periodsLost the periods before its end that had a value and now have none
 * @param rewrittenShare the share of settled values that changed by more than a tenth
 * @param distortedPeriods the values that are now at least three times, or at most a third of, what they were
 * @param levelFactor how many times larger or smaller its values typically are; 1 if they are as before
 */
public record SeriesChange(
        int periodsBack, int periodsLost, double rewrittenShare, int distortedPeriods, double levelFactor) {
    static final SeriesChange NONE = new SeriesChange(0, 0, 0, 0, 1);

    private static final double REVISION = 0.1;
    private static final double DISTORTION = 3;

    /** One or two changed values are corrections, however short the series is. */
    private static final int FEWEST_PERIODS = 3;

    /** A few events move between days and strata whenever records are corrected. */
    private static final double FEWEST_EVENTS = 5;

    /**
     * Compares two versions of a series.
     *
     * @param settledUntil values after this period were still provisional, so they are expected to change
     */
    static SeriesChange between(
            NavigableMap<Long, Double> before, NavigableMap<Long, Double> now, long settledUntil, boolean counts) {
        double scale = scaleOf(before.values());
        long end = now.isEmpty() ? Long.MIN_VALUE : now.lastKey();
        List<Double> lost = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        int settled = 0;
        int rewritten = 0;
        int distorted = 0;
        for (Map.Entry<Long, Double> entry : before.headMap(end, true).entrySet()) {
            double old = entry.getValue();
            Double fresh = now.get(entry.getKey());
            if (fresh == null) {
                lost.add(old);
                continue;
            }
            boolean isSettled = entry.getKey() <= settledUntil;
            double difference = Math.abs(fresh - old);
            boolean differs =
                    difference > REVISION * Math.max(scale, Math.abs(old)) && (!counts || difference >= FEWEST_EVENTS);
            settled += isSettled ? 1 : 0;
            rewritten += isSettled && differs ? 1 : 0;
            if (old != 0 && fresh != 0) {
                double ratio = Math.abs(fresh / old);
                ratios.add(ratio);
                distorted += differs && (ratio <= 1 / DISTORTION || (isSettled && ratio >= DISTORTION)) ? 1 : 0;
            }
        }
        double level = ratios.size() < FEWEST_PERIODS ? 1 : median(ratios.stream());
        return new SeriesChange(
                material(before.tailMap(end, false).values(), counts),
                material(lost, counts),
                rewritten < FEWEST_PERIODS ? 0 : (double) rewritten / settled,
                distorted,
                Math.max(level, 1 / level));
    }

    /** A series that crosses zero, such as a growth rate, has no level, so its changes are judged against its range. */
    private static double scaleOf(Collection<Double> values) {
        if (values.isEmpty()) {
            return 0;
        }
        double least = Collections.min(values);
        double most = Collections.max(values);
        return least < 0 && most > 0 ? most - least : median(values.stream().map(Math::abs));
    }

    private static double median(Stream<Double> values) {
        return Quantiles.median(values.mapToDouble(Double::doubleValue).toArray());
    }

    /** Returns how many values there are, or 0 if they are counts of only a handful of events. */
    static int material(Collection<Double> values, boolean counts) {
        return counts && values.stream().mapToDouble(Math::abs).sum() < 2 * FEWEST_EVENTS ? 0 : values.size();
    }

    /** Returns the larger of each measure. */
    SeriesChange worst(SeriesChange other) {
        return new SeriesChange(
                Math.max(periodsBack, other.periodsBack),
                Math.max(periodsLost, other.periodsLost),
                Math.max(rewrittenShare, other.rewrittenShare),
                Math.max(distortedPeriods, other.distortedPeriods),
                Math.max(levelFactor, other.levelFactor));
    }
}
