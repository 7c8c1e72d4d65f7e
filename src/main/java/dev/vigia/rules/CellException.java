package dev.vigia.rules;

/** Thrown for one heading or cell, and caught by the reader that knows its place. */
public final class CellException extends RuntimeException {
    private final transient Phrase sentence;

    public CellException(String key, Object... arguments) {
        super(key, null, false, false);
        sentence = Phrase.of(key, arguments);
    }

    public Phrase sentence() {
        return sentence;
    }
}
