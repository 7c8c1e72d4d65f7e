package dev.vigia.forecast.calendar;

import dev.vigia.forecast.History;
import dev.vigia.forecast.selection.Prepared;
import dev.vigia.forecast.simple.EvolvingSeason;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.Vectors;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Removes the season from a series, so that one step can be compared with the step before it. */
public final class SeasonalAdjustment {

    private SeasonalAdjustment() {}

    /**
     * Returns the values without their season, which may change over the years, or nothing if they do not cover two
     * seasons. Shocks stay in the result, but take no part in estimating the season. A positive series is divided by
     * factors that average 1 over each season, so that its totals stay about the same.
     */
    public static Optional<double[]> of(History history) {
        if (!history.hasTwoSeasons()) {
            return Optional.empty();
        }
        int n = history.size();
        double[] values = history.values();
        History calm = Prepared.of(history, 0).withoutShocks().history();
        if (!history.isPositive()) {
            IntToDoubleFunction effect = EvolvingSeason.effect(calm);
            return Optional.of(Vectors.of(n, t -> values[t] - effect.applyAsDouble(t)));
        }
        IntToDoubleFunction effect =
                EvolvingSeason.effect(calm.with(Vectors.of(n, t -> Math.log(calm.values()[t])), calm.season()));
        double[] factors = Vectors.of(n, t -> Math.exp(effect.applyAsDouble(t)));
        double[] means = Vectors.interpolated(Decomposition.centredAverage(factors, history.season()));
        return Optional.of(Vectors.of(n, t -> values[t] * means[t] / factors[t]));
    }
}
