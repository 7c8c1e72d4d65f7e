package dev.vigia.forecast;

import dev.vigia.stats.Vectors;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A model fitted to a history.
 *
 * @param name its specification, with whatever was chosen automatically spelt out
 * @param fitted each value's forecast from one step before, in the units of the history; NaN where there is none
 * @param residuals the errors as the model sees them, which should be white noise; NaN where there is none
 * @param likelihood absent for a method that has none
 */
public record Fit(
        String name,
        double[] fitted,
        double[] residuals,
        Optional<Likelihood> likelihood,
        Supplier<Estimates> estimator,
        IntFunction<Prediction> predictor) {

    /**
     * Forecasts the next {@code horizon} steps, in the units of the history.
     *
     * @throws Unfit if a forecast is not finite, or the regressors end before the horizon
     */
    public Prediction predict(int horizon) {
        Prediction prediction = predictor.apply(horizon);
        Unfit.unless(prediction.isFinite(), Unfit.Reason.NO_SOLUTION);
        return prediction;
    }

    /** Returns the parameters. Their standard errors cost as much as the fit, so they are computed only on request. */
    public Estimates estimates() {
        return estimator.get();
    }

    /** Returns the same fit under another name. */
    public Fit named(String other) {
        return new Fit(other, fitted, residuals, likelihood, estimator, predictor);
    }

    /**
     * Returns this fit in the original units of a history that was transformed before fitting. {@code restore} takes a
     * value and its step, counted from the start of the history, and must rise with the value.
     */
    public Fit restored(String other, String transformation, Prediction.Mapping restore) {
        return new Fit(
                other,
                Vectors.of(fitted.length, t -> restore.apply(fitted[t], t)),
                residuals,
                likelihood.map(inner -> inner.after(transformation)),
                estimator,
                horizon -> predict(horizon).map((value, step) -> restore.apply(value, fitted.length + step)));
    }
}
