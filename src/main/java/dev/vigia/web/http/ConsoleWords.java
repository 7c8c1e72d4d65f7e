package dev.vigia.web.http;

import dev.vigia.Words;

/** The console's sentences, which all its packages share. */
public final class ConsoleWords {
    private ConsoleWords() {}

    public static Words in(String language) {
        return Words.of("dev.vigia.web", language);
    }
}
