package dev.vigia.bulletin.forecast;

import dev.vigia.Names;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.stats.Vectors;
import java.util.List;
import java.util.stream.Stream;

/** Replaces a regressor by its earlier values, for a cause that acts with a delay. */
final class LaggedRegressors {

    private LaggedRegressors() {}

    /** Returns how many steps at the start of a series have no value for some lag. */
    static int longest(List<ForSeries<Integer>> lags) {
        return lags.stream().mapToInt(ForSeries::value).max().orElse(0);
    }

    /** Returns the series with one regressor for each lag. A regressor without a lag stays as it is. */
    static Indicator of(Indicator series, List<ForSeries<Integer>> lags) {
        return series.withRegressors(series.recorded().regressors().stream()
                .flatMap(regressor -> {
                    List<Integer> own = lags.stream()
                            .filter(lag -> Names.same(lag.series(), regressor.name()))
                            .map(ForSeries::value)
                            .distinct()
                            .toList();
                    return own.isEmpty()
                            ? Stream.of(regressor)
                            : own.stream()
                                    .map(lag -> lagged(
                                            regressor, lag, series.recorded().values()));
                })
                .toList());
    }

    private static History.Regressor lagged(History.Regressor regressor, int lag, double[] target) {
        double[] given = regressor.values();
        int past = Math.min(given.length, target.length);
        // Where the series has a gap, a regressor that is missing too was read as zero. A lag would give that zero a
        // use.
        double[] bridged = Vectors.interpolated(
                Vectors.of(past, t -> Double.isNaN(target[t]) && given[t] == 0 ? Double.NaN : given[t]));
        return new History.Regressor(
                lag == 0 ? regressor.name() : regressor.name() + "_lag" + lag,
                Vectors.of(
                        given.length + lag,
                        t -> t < lag ? Double.NaN : t - lag < past ? bridged[t - lag] : given[t - lag]));
    }
}
