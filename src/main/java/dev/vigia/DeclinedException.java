package dev.vigia;

/** A request that is turned down, although nothing is wrong with any file. */
public final class DeclinedException extends RuntimeException implements Explained {
    private final transient Message reason;

    public DeclinedException(String key, Object... arguments) {
        reason = Message.of(key, arguments);
    }

    @Override
    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(reason);
    }
}
