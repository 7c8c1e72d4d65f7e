package dev.vigia.forecast.selection;

import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.simple.SeasonallyAdjusted;
import dev.vigia.forecast.smoothing.Theta;
import dev.vigia.stats.Normal;

/** Widens intervals that, as every model's do, take the model and its parameters for certain. */
public final class Calibration {
    private static final int ORIGINS = 3;
    private static final double LARGEST_FACTOR = 2.5;
    private static final Model PROBE = new SeasonallyAdjusted(SeasonallyAdjusted.Kind.ADJUSTED, Theta.DYNAMIC);

    private Calibration() {}

    /**
     * By {@code base}; by the doubt about the trend, which grows with the step; and halfway toward the factor by which a
     * quick model's intervals fell short in a backtest of this series.
     */
    public static Prediction widen(Prediction prediction, History history, double base) {
        double backtest = history.regressors().isEmpty() ? shortfall(history, prediction.horizon()) : 1;
        return prediction.widened(step -> base * backtest * Math.sqrt(1 + (step + 2.0) / history.size()));
    }

    private static double shortfall(History history, int horizon) {
        try {
            double meanSquare =
                    Accuracy.backtest(
                                    history,
                                    horizon,
                                    ORIGINS,
                                    (known, steps) -> PROBE.fit(known).predict(steps))
                            .stream()
                            .mapToDouble(each -> Math.pow(
                                    each.error() / (each.high95() - each.low95()) * 2 * Normal.quantile(0.975), 2))
                            .filter(Double::isFinite)
                            .average()
                            .orElse(1);
            return Math.min(LARGEST_FACTOR, Math.sqrt(Math.max(1, (1 + meanSquare) / 2)));
        } catch (Unfit tooShort) {
            return 1;
        }
    }
}
