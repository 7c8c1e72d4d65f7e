package dev.vigia.forecast.simple;

import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Vectors;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Fits {@code inner} to the means of blocks of {@code length} values, which show the trend through less noise
 * (Kourentzes, Petropoulos and Trapero, 2014), and joins the blocks' forecasts by straight lines. It ignores any season.
 */
public record Aggregated(int length, Model inner) implements Model {
    private static final int FEWEST_BLOCKS = 6;

    /**
     * Fits the blocks, the last of which ends on the last value.
     *
     * @throws Unfit if there are fewer than six blocks, or they do not suit the inner model
     */
    @Override
    public Fit fit(History history) {
        double[] values = history.filled();
        int n = values.length;
        int blocks = n / length;
        Unfit.unless(blocks >= FEWEST_BLOCKS, Unfit.Reason.TOO_SHORT);
        int first = n - blocks * length;
        double[] means = Vectors.of(blocks, block -> StatUtils.mean(values, first + block * length, length));
        Fit fit = inner.fit(History.of(means, 1));
        double[] fitted = Vectors.of(n, t -> t < first ? Double.NaN : fit.fitted()[(t - first) / length]);
        double within = Vectors.meanSquare(Vectors.of(n - first, i -> values[first + i] - means[i / length]));
        return new Fit(
                "aggregated(" + length + "," + fit.name() + ")",
                fitted,
                Vectors.of(n, t -> history.values()[t] - fitted[t]),
                Optional.empty(),
                fit.estimator(),
                horizon -> {
                    Prediction coarse = fit.predict(horizon / length + 2);
                    double[] centres = coarse.estimate();
                    return Prediction.normal(
                            Vectors.of(horizon, step -> {
                                double position = (step + 0.5) / length - 0.5;
                                int block = Math.max(0, (int) position);
                                return centres[block] + (centres[block + 1] - centres[block]) * (position - block);
                            }),
                            Vectors.of(horizon, step -> within + Math.pow(coarse.deviation(step / length), 2)));
                });
    }
}
