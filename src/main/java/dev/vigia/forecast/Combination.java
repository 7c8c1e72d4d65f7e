package dev.vigia.forecast;

import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Combines one or more fits of the same history. The intervals are the members' own, widened by how far the members
 * disagree. A combination has no likelihood.
 */
public final class Combination {
    private Combination() {}

    /** Returns a fit that forecasts the mean of the members' forecasts. */
    public static Fit mean(String name, History history, List<Fit> members) {
        return combine(name, history, members, Vectors::mean);
    }

    /** Returns a fit that forecasts the median of the members' forecasts. */
    public static Fit median(String name, History history, List<Fit> members) {
        return combine(name, history, members, values -> Quantiles.median(Vectors.present(values)));
    }

    /**
     * Returns a fit that forecasts the mean of the members' forecasts without the highest and the lowest. With fewer
     * than three members, it is their mean.
     */
    public static Fit trimmed(String name, History history, List<Fit> members) {
        return combine(name, history, members, values -> {
            double[] sorted = Vectors.present(values);
            Arrays.sort(sorted);
            return Vectors.mean(sorted.length < 3 ? sorted : Arrays.copyOfRange(sorted, 1, sorted.length - 1));
        });
    }

    /**
     * Returns a fit that forecasts a weighted mean. There is a weight for each member, and they need not add up to one.
     */
    public static Fit weighted(String name, History history, List<Fit> members, double[] weights) {
        double total = StatUtils.sum(weights);
        return combine(
                name,
                history,
                members,
                values -> Vectors.mean(Vectors.of(values.length, i -> values[i] * weights[i])) * values.length / total);
    }

    private static Fit combine(String name, History history, List<Fit> members, ToDoubleFunction<double[]> centre) {
        double[] fitted = Vectors.of(
                history.size(),
                t -> centre.applyAsDouble(
                        Vectors.of(members.size(), i -> members.get(i).fitted()[t])));
        return new Fit(
                name,
                fitted,
                Vectors.of(fitted.length, t -> history.values()[t] - fitted[t]),
                Optional.empty(),
                () -> Estimates.NONE,
                horizon -> predict(
                        members.stream().map(member -> member.predict(horizon)).toList(), centre));
    }

    private static Prediction predict(List<Prediction> members, ToDoubleFunction<double[]> centre) {
        int horizon = members.get(0).horizon();
        double[] estimate = Vectors.of(
                horizon,
                step -> centre.applyAsDouble(
                        Vectors.of(members.size(), i -> members.get(i).estimate()[step])));
        DoubleFunction<double[]> bound = z -> Vectors.of(
                horizon,
                step -> estimate[step]
                        + Math.signum(z)
                                * Math.sqrt(centre.applyAsDouble(Vectors.of(members.size(), i -> {
                                    Prediction member = members.get(i);
                                    double own = member.quantileAt(step, z) - member.estimate()[step];
                                    double apart = z * (member.estimate()[step] - estimate[step]);
                                    return own * own + apart * apart;
                                }))));
        return new Prediction(
                bound.apply(-Prediction.Z_95),
                bound.apply(-Prediction.Z_80),
                estimate,
                bound.apply(Prediction.Z_80),
                bound.apply(Prediction.Z_95));
    }
}
