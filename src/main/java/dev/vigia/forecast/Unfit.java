package dev.vigia.forecast;

import dev.vigia.Message;

/** A model cannot be fitted to a history, or cannot forecast from it, for a named reason. */
public final class Unfit extends RuntimeException {
    /** The reason why the model does not suit the history. */
    @SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
    public enum Reason {
        TOO_SHORT(Message.of("unsuited.too-short")),
        NEEDS_TWO_SEASONS(Message.of("unsuited.needs-two-seasons")),
        NOT_POSITIVE(Message.of("unsuited.not-positive")),
        TOO_MANY_GAPS(Message.of("unsuited.too-many-gaps")),
        NO_REGRESSORS(Message.of("unsuited.no-regressors")),
        REGRESSORS_END(Message.of("unsuited.regressors-end")),
        NO_SOLUTION(Message.of("unsuited.no-solution")),
        NEGATIVE(Message.of("unsuited.negative"));

        private final Message words;

        Reason(Message words) {
            this.words = words;
        }
    }

    private final Reason reason;

    /** Makes the exception without a stack trace, because a search over models throws it often. */
    public Unfit(Reason reason) {
        super(null, null, false, false);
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

    /** Returns the reason in words, for any language. */
    public Message explanation() {
        return reason.words;
    }

    @Override
    public String getMessage() {
        return explanation().toString();
    }
}
