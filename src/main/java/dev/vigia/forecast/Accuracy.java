package dev.vigia.forecast;

import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Forecast errors. Percentages are shares: 0.05 is 5%. MAPE is NaN if an actual value is zero or they differ in sign.
 *
 * @param mase the mean absolute error over that of the seasonal naive forecast within the training values
 * @param cover95 the share of values inside their 95% interval
 */
public record Accuracy(int cases, double mse, double mae, double mape, double smape, double mase, double cover95) {
    /** One forecast beside what happened; {@code origin} values were known, and {@code step} counts from 0. */
    public record Case(
            int origin, int step, double actual, double estimate, double low95, double high95, double naiveError) {
        /** Returns the actual value minus the forecast, in the units of the series. */
        public double error() {
            return actual - estimate;
        }

        /** Returns whether the 95% interval holds the actual value. */
        public boolean isCovered() {
            return low95 <= actual && actual <= high95;
        }
    }

    /**
     * Compares a forecast made from the first {@code origin} values with the rest of {@code history}. Missing values
     * are skipped.
     */
    public static List<Case> cases(History history, int origin, Prediction prediction) {
        double[] values = history.values();
        double naiveError = Vectors.mean(Arrays.stream(Vectors.difference(
                        Arrays.copyOf(values, origin), origin > history.season() ? history.season() : 1))
                .map(Math::abs)
                .toArray());
        return IntStream.range(0, Math.min(prediction.horizon(), values.length - origin))
                .filter(step -> !Double.isNaN(values[origin + step]))
                .mapToObj(step -> new Case(
                        origin,
                        step,
                        values[origin + step],
                        prediction.estimate()[step],
                        prediction.low95()[step],
                        prediction.high95()[step],
                        naiveError))
                .toList();
    }

    /**
     * Makes up to {@code origins} forecasts that together cover the end of the history. The {@code forecaster} sees no
     * value after its origin, and what it throws is passed on. At least half the history always stays for fitting, and
     * the horizon is cut to a third of it.
     */
    public static List<Case> backtest(
            History history, int horizon, int origins, BiFunction<History, Integer, Prediction> forecaster) {
        int steps = Math.max(1, Math.min(horizon, history.size() / 3));
        return IntStream.iterate(origins, back -> back >= 1, back -> back - 1)
                .map(back -> history.size() - back * steps)
                .filter(origin -> 2 * origin >= history.size() && origin > 1)
                .boxed()
                .flatMap(origin -> cases(history, origin, forecaster.apply(history.head(origin), steps)).stream())
                .toList();
    }

    /** Averages the errors of the cases. Every error is NaN if there are no cases. */
    public static Accuracy of(List<Case> cases) {
        ToDoubleFunction<ToDoubleFunction<Case>> mean =
                figure -> cases.stream().mapToDouble(figure).average().orElse(Double.NaN);
        boolean oneSign = cases.stream().allMatch(each -> each.actual > 0)
                || cases.stream().allMatch(each -> each.actual < 0);
        return new Accuracy(
                cases.size(),
                mean.applyAsDouble(each -> each.error() * each.error()),
                mean.applyAsDouble(each -> Math.abs(each.error())),
                oneSign ? mean.applyAsDouble(each -> Math.abs(each.error() / each.actual)) : Double.NaN,
                mean.applyAsDouble(each -> each.error() == 0
                        ? 0
                        : 2 * Math.abs(each.error()) / (Math.abs(each.actual) + Math.abs(each.estimate))),
                mean.applyAsDouble(each -> each.naiveError > 0 ? Math.abs(each.error()) / each.naiveError : Double.NaN),
                mean.applyAsDouble(each -> each.isCovered() ? 1 : 0));
    }

    /** Returns the root mean squared error, in the units of the series. */
    public double rmse() {
        return Math.sqrt(mse);
    }
}
