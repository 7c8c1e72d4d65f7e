package dev.vigia;

/** A request that is turned down, for a reason that can be given in either language. */
public final class DeclinedException extends RuntimeException {
    private final String key;
    private final transient Object[] arguments;

    public DeclinedException(String key, Object... arguments) {
        super(Words.of(DeclinedException.class, "en").say(key, arguments));
        this.key = key;
        this.arguments = arguments.clone();
    }

    /** Returns the reason in {@code language}, which is "pt" or "en". */
    public String in(String language) {
        return Words.of(DeclinedException.class, language).say(key, arguments);
    }
}
