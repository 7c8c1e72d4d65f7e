package dev.vigia.stats;

import java.util.Arrays;

/**
 * An additive seasonal pattern that may change from one season to the next. Each place in the season is smoothed
 * exponentially over the seasons, as in X-11 and STL. The speed of change is the one that best predicted each season
 * from the earlier ones, so a fixed pattern gets plain averages.
 */
public final class MovingSeason {
    /** The weights of the newest season that are tried. With 0, all seasons count alike. */
    private static final double[] GAINS = {0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1};

    /** The gain is judged mostly on recent seasons: an error counts this much less for each season of age. */
    private static final double MEMORY = 0.9;

    private final int season;
    private final double[] effects;

    private MovingSeason(int season, double[] effects) {
        this.season = season;
        this.effects = effects;
    }

    /** Estimates the pattern. The values must have no gaps and cover at least two seasons, which is not checked. */
    public static MovingSeason of(double[] values, int season) {
        Decomposition fixed = Decomposition.of(values, season, false);
        MovingSeason pattern = new MovingSeason(season, Vectors.of(values.length, t -> fixed.indices()[t % season]));
        // The trend at both ends depends on the pattern, and the pattern on the trend, so they are estimated in turn.
        for (int round = 0; round < 2; round++) {
            double[] trend = pattern.trend(values);
            pattern = smooth(Vectors.of(values.length, t -> values[t] - trend[t]), season);
        }
        return pattern;
    }

    /** Returns the seasonal effect at step {@code t}, counted from 0. After the last value, the last season repeats. */
    public double effect(int t) {
        int n = effects.length;
        return effects[t < n ? t : n - season + (t - n) % season];
    }

    /** Returns the centred moving average, for which the series is continued by half a season at each end. */
    private double[] trend(double[] values) {
        int n = values.length;
        int half = season / 2;
        int span = Math.max(2, half);
        double[] adjusted = Vectors.of(n, t -> values[t] - effects[t]);
        double first = Vectors.mean(Arrays.copyOf(adjusted, span));
        double last = Vectors.mean(Arrays.copyOfRange(adjusted, n - span, n));
        int reach = Math.min(n, 3 * season);
        double firstSlope = Vectors.slope(Arrays.copyOf(adjusted, reach));
        double lastSlope = Vectors.slope(Arrays.copyOfRange(adjusted, n - reach, n));
        double middle = (span - 1) / 2.0;
        double[] longer = Vectors.of(n + 2 * half, i -> {
            int t = i - half;
            if (t < 0) {
                return first + firstSlope * (t - middle) + effects[t + season];
            }
            return t < n ? values[t] : last + lastSlope * (t - n + 1 + middle) + effect(t);
        });
        return Arrays.copyOfRange(Decomposition.centredAverage(longer, season), half, half + n);
    }

    private static MovingSeason smooth(double[] detrended, int season) {
        Trial best = Trial.of(detrended, season, GAINS[0]);
        for (int i = 1; i < GAINS.length; i++) {
            Trial trial = Trial.of(detrended, season, GAINS[i]);
            best = trial.loss < best.loss ? trial : best;
        }
        int n = detrended.length;
        double decay = 1 - best.gain;
        double[] sums = detrended.clone();
        double[] weights = Vectors.of(n, t -> 1);
        for (int t = season; t < n; t++) {
            sums[t] += decay * sums[t - season];
            weights[t] += decay * weights[t - season];
        }
        double[] laterSums = new double[n];
        double[] laterWeights = new double[n];
        for (int t = n - season - 1; t >= 0; t--) {
            laterSums[t] = decay * (detrended[t + season] + laterSums[t + season]);
            laterWeights[t] = decay * (1 + laterWeights[t + season]);
        }
        double share = best.share;
        return new MovingSeason(
                season, Vectors.of(n, t -> share * (sums[t] + laterSums[t]) / (weights[t] + laterWeights[t])));
    }

    /**
     * How well one gain predicts each season from the earlier ones.
     *
     * @param share the part of the predicted effect that came true, which shrinks a pattern that is mostly noise
     */
    private record Trial(double gain, double share, double loss) {

        static Trial of(double[] detrended, int season, double gain) {
            int n = detrended.length;
            double[] sums = new double[season];
            double[] weights = new double[season];
            double products = 0;
            double predictedSquares = 0;
            double actualSquares = 0;
            for (int t = 0; t < n; t++) {
                int place = t % season;
                if (place == 0) {
                    products *= MEMORY;
                    predictedSquares *= MEMORY;
                    actualSquares *= MEMORY;
                }
                if (t >= season) {
                    // A prediction from few seasons is noisier than the final one will be, so it counts less.
                    double seen = Math.floorDiv(t, season);
                    double weight = seen / (seen + 2);
                    double predicted = sums[place] / weights[place];
                    products += weight * predicted * detrended[t];
                    predictedSquares += weight * predicted * predicted;
                    actualSquares += weight * detrended[t] * detrended[t];
                }
                sums[place] = (1 - gain) * sums[place] + detrended[t];
                weights[place] = (1 - gain) * weights[place] + 1;
            }
            double share = predictedSquares > 0 ? Math.max(0, Math.min(1, products / predictedSquares)) : 0;
            return new Trial(gain, share, actualSquares - 2 * share * products + share * share * predictedSquares);
        }
    }
}
