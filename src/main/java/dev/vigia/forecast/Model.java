package dev.vigia.forecast;

/** A way to forecast, not yet fitted. It is immutable, and may be used on many threads. */
@FunctionalInterface
public interface Model {
    /**
     * Fits the model to a history.
     *
     * @throws Unfit if the history does not suit the model
     */
    Fit fit(History history);
}
