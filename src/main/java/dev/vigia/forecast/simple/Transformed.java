package dev.vigia.forecast.simple;

import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.BoxCox;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Locale;

/**
 * Fits {@code inner} on the Box-Cox scale. The forecasts that come back are medians.
 *
 * @param lambda 0 for the logarithm, which needs positive values; NaN to choose it from 0 to 1 and shift if need be
 */
public record Transformed(double lambda, Model inner) implements Model {
    /**
     * Returns the fit in the units of the history.
     *
     * @throws Unfit if the logarithm meets a value that is not positive, or the inner model does not suit
     */
    @Override
    public Fit fit(History history) {
        Unfit.unless(lambda != 0 || history.isPositive(), Unfit.Reason.NOT_POSITIVE);
        // A power of very large or very small values would drown in the "- 1" of the transformation.
        double unit = lambda != 0 ? history.scale() : 1;
        History scaled = history.with(Vectors.of(history.size(), t -> history.values()[t] / unit), history.season());
        BoxCox power = Double.isNaN(lambda)
                ? BoxCox.guerrero(scaled.filled(), history.season(), 0, 1)
                : new BoxCox(lambda, BoxCox.shiftFor(scaled.values()));
        Fit fit = inner.fit(
                history.with(Arrays.stream(scaled.values()).map(power::apply).toArray(), history.season()));
        String name = lambda == 0
                ? "log(" + fit.name() + ")"
                : String.format(Locale.ROOT, "boxcox(%s,lambda=%.2f)", fit.name(), power.lambda());
        return fit.restored(name, "power " + power.lambda(), (value, t) -> unit * power.invert(value));
    }
}
