package dev.vigia.rules;

import dev.vigia.Explained;
import dev.vigia.Message;

/** Thrown for one heading or cell, and caught by the reader that knows its place. */
public final class CellException extends RuntimeException implements Explained {
    private final transient Message sentence;

    public CellException(String key, Object... arguments) {
        super(key, null, false, false);
        sentence = Message.of(key, arguments);
    }

    @Override
    public Message reason() {
        return sentence;
    }
}
