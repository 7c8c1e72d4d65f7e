package dev.vigia.forecast.simple;

import dev.vigia.Names;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.Vectors;

/** Takes the seasonal indices out, fits {@code inner} to what is left, and puts them back. */
public record SeasonallyAdjusted(Kind kind, Model inner) implements Model {
    /** The kind of seasonal indices to remove. */
    public enum Kind {
        /** Shrunk toward neutral; multiplicative if the series is positive; none with too few seasons to tell. */
        ADJUSTED,
        ADDITIVE,
        MULTIPLICATIVE
    }

    /**
     * Returns the fit in the units of the history.
     *
     * @throws Unfit if additive or multiplicative indices lack two seasons, multiplicative ones meet a value that is
     *     not positive, or the inner model does not suit
     */
    @Override
    public Fit fit(History history) {
        boolean automatic = kind == Kind.ADJUSTED;
        if (automatic
                && (history.season() == 1 || history.size() < (history.looksSeasonal() ? 2 : 3) * history.season())) {
            return inner.fit(history.with(history.values(), 1));
        }
        Unfit.unless(history.hasTwoSeasons(), Unfit.Reason.NEEDS_TWO_SEASONS);
        Unfit.unless(kind != Kind.MULTIPLICATIVE || history.isPositive(), Unfit.Reason.NOT_POSITIVE);
        Decomposition plain = Decomposition.of(
                history.filled(), history.season(), automatic ? history.isPositive() : kind == Kind.MULTIPLICATIVE);
        Decomposition parts = automatic ? plain.shrunk() : plain;
        Fit fit = inner.fit(history.with(Vectors.of(history.size(), t -> parts.remove(history.values()[t], t)), 1));
        return fit.restored(Names.of(kind) + "(" + fit.name() + ")", Names.of(kind), parts::restore);
    }
}
