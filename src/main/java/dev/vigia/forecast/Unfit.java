package dev.vigia.forecast;

/** A model cannot be fitted to a history, or cannot forecast from it, for a named reason. */
public final class Unfit extends RuntimeException {
    /** The reason why the model does not suit the history. */
    public enum Reason {
        TOO_SHORT("there are too few values for it"),
        NEEDS_TWO_SEASONS("it needs a season, and two whole seasons of values"),
        NOT_POSITIVE("it is multiplicative, and the series has zeros or negative values"),
        TOO_MANY_GAPS("too many values are missing"),
        NO_REGRESSORS("it cannot use regressors"),
        REGRESSORS_END("the regressors end before the horizon does"),
        NO_SOLUTION("no allowed parameters give finite forecasts"),
        NEGATIVE("it is for demand, and the series has negative values");

        private final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    private final Reason reason;

    /** Makes the exception without a stack trace, because a search over models throws it often. */
    public Unfit(Reason reason) {
        super(reason.words, null, false, false);
        this.reason = reason;
    }

    /**
     * Checks a requirement of a model.
     *
     * @throws Unfit with {@code reason}, if {@code condition} is false
     */
    public static void unless(boolean condition, Reason reason) {
        if (!condition) {
            throw new Unfit(reason);
        }
    }

    public Reason reason() {
        return reason;
    }
}
