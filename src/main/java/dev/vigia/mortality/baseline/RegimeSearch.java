package dev.vigia.mortality.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells ordinary months from disturbed ones with a switching Kalman filter (Harrison and Stevens, 1976). The state is
 * the level and slope of the seasonally adjusted log death rate. An ordinary month is near that level, or above it in an
 * isolated epidemic or heat wave. In a disturbance, month after month is above it. A beam search keeps the likeliest
 * sequences of regimes. All sizes are on the log scale.
 */
final class RegimeSearch {
    enum Regime {
        ORDINARY,
        DISTURBED,
        /** An ordinary month from which the level is different for good, as when a register's coverage changes. */
        SHIFTED
    }

    /** One kind of month: its probability within a regime, and the mean and deviation of its distance from the level. */
    private record Kind(double chance, double mean, double deviation) {}

    /** A plain month, one with influenza or heat, and one whose records are faulty. */
    private static final List<Kind> ORDINARY_MONTHS =
            List.of(new Kind(0.915, 0, 0), new Kind(0.08, 0.1, 0.09), new Kind(0.005, -0.2, 0.4));
    /** A lull between waves, a wave, and a severe wave. */
    private static final List<Kind> DISTURBED_MONTHS =
            List.of(new Kind(0.4, 0.05, 0.04), new Kind(0.4, 0.17, 0.09), new Kind(0.2, 0.5, 0.3));

    /** A disturbance starts about once in twenty years, and lasts about two. */
    private static final double START_CHANCE = 0.004;

    private static final double END_CHANCE = 0.04;
    /** While the whole population is disturbed, a stratum follows it into the disturbance, and out, within months. */
    private static final double SHARED_CHANCE = 0.2;
    /** A lasting shift is so rare that only clear evidence shows one. */
    private static final double SHIFT_CHANCE = 1e-5;

    private static final double SHIFT_DEVIATION = 0.3;
    /** A rise counts as lasting only once it has outlived the longest pandemic in living memory. */
    private static final int MONTHS_TO_ACCEPT_RISE = 42;
    /** A fall counts as lasting once it has outlived any delay in registration. */
    private static final int MONTHS_TO_ACCEPT_FALL = 6;

    /** The doubt about the yearly slope, the yearly wandering of the level, and its step after a disturbance. */
    private static final double TREND_DEVIATION = 0.012;

    private static final double DRIFT = 0.01;
    private static final double STEP = 0.03;
    private static final double FIRST_LEVEL_DEVIATION = 0.15;
    /** The sequences kept for each of the two regimes in which a month can be. */
    private static final int BEAM = 8;

    /** One sequence of regimes, with the state that it implies. The slope is for a month. */
    private static final class Path {
        final @Nullable Path before;
        final Regime regime;
        double logLikelihood;
        double level;
        double slope;
        double levelVariance;
        double covariance;
        double slopeVariance;

        Path(@Nullable Path before, Regime regime) {
            this.before = before;
            this.regime = regime;
        }

        Path next(Regime following, double chance, double jumpDeviation) {
            Path next = new Path(this, following);
            next.logLikelihood = logLikelihood + Math.log(chance);
            next.level = level + slope;
            next.slope = slope;
            next.levelVariance =
                    levelVariance + 2 * covariance + slopeVariance + DRIFT * DRIFT / 12 + jumpDeviation * jumpDeviation;
            next.covariance = covariance + slopeVariance;
            next.slopeVariance = slopeVariance;
            return next;
        }

        /** Updates the state for each kind of month, and merges the results by their moments. */
        void observe(double value, double noise) {
            double total = 1e-300;
            double pull = 0;
            double pullSquared = 0;
            double information = 0;
            for (Kind kind : regime == Regime.DISTURBED ? DISTURBED_MONTHS : ORDINARY_MONTHS) {
                double variance = levelVariance + noise + kind.deviation * kind.deviation;
                double error = value - level - kind.mean;
                double weight = kind.chance * Math.exp(-error * error / variance / 2) / Math.sqrt(variance);
                total += weight;
                pull += weight * error / variance;
                pullSquared += weight * error * error / (variance * variance);
                information += weight / variance;
            }
            pull /= total;
            double shrink = (information - pullSquared) / total + pull * pull;
            logLikelihood += Math.log(total);
            level += levelVariance * pull;
            slope += covariance * pull;
            slopeVariance -= covariance * covariance * shrink;
            covariance -= covariance * levelVariance * shrink;
            levelVariance -= levelVariance * levelVariance * shrink;
        }
    }

    private RegimeSearch() {}

    /**
     * Returns the regime of each month.
     *
     * @param values the seasonally adjusted log rates; NaN for a month with no count
     * @param noise the variance of each value in a plain month
     * @param suspect the months in which the whole population was disturbed
     * @param firstLevel a rough value of the level at the start
     * @param typicalTrend the yearly slope that is expected before any data are seen
     */
    static Regime[] likeliest(
            double[] values, double[] noise, boolean[] suspect, double firstLevel, double typicalTrend) {
        Path start = new Path(null, Regime.ORDINARY);
        start.level = firstLevel;
        start.slope = typicalTrend / 12;
        start.levelVariance = FIRST_LEVEL_DEVIATION * FIRST_LEVEL_DEVIATION;
        start.slopeVariance = Math.pow(TREND_DEVIATION / 12, 2);
        List<Path> paths = List.of(start);
        for (int month = 0; month < values.length; month++) {
            List<Path> ordinary = new ArrayList<>();
            List<Path> disturbed = new ArrayList<>();
            for (Path path : paths) {
                boolean wasDisturbed = path.regime == Regime.DISTURBED;
                double chance = chanceOfDisturbance(wasDisturbed, month, suspect);
                disturbed.add(path.next(Regime.DISTURBED, chance, 0));
                ordinary.add(path.next(Regime.ORDINARY, 1 - chance, wasDisturbed ? STEP : 0));
                int needed = values[month] > path.level ? MONTHS_TO_ACCEPT_RISE : MONTHS_TO_ACCEPT_FALL;
                if (month > 0 && values.length - month >= needed && !Double.isNaN(values[month])) {
                    ordinary.add(path.next(Regime.SHIFTED, SHIFT_CHANCE, SHIFT_DEVIATION));
                }
            }
            paths = new ArrayList<>(best(ordinary, values[month], noise[month]));
            paths.addAll(best(disturbed, values[month], noise[month]));
        }
        Regime[] regimes = new Regime[values.length];
        Path path = best(paths, Double.NaN, 0).get(0);
        for (int month = values.length - 1; path != null && month >= 0; month--) {
            regimes[month] = path.regime;
            path = path.before;
        }
        return regimes;
    }

    private static double chanceOfDisturbance(boolean wasDisturbed, int month, boolean[] suspect) {
        if (wasDisturbed) {
            return month > 0 && suspect[month - 1] && !suspect[month] ? SHARED_CHANCE : 1 - END_CHANCE;
        }
        // A history may well begin inside a disturbance, and one that starts in its last month has no second month to
        // show.
        boolean atAnEnd = month == 0 || month == suspect.length - 1;
        return suspect[month] ? SHARED_CHANCE : atAnEnd ? START_CHANCE / END_CHANCE : START_CHANCE;
    }

    private static List<Path> best(List<Path> paths, double value, double noise) {
        if (!Double.isNaN(value)) {
            paths.forEach(path -> path.observe(value, noise));
        }
        paths.sort(Comparator.comparingDouble(path -> -path.logLikelihood));
        return paths.subList(0, Math.min(BEAM, paths.size()));
    }
}
