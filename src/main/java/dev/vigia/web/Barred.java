package dev.vigia.web;

import dev.vigia.Words;
import dev.vigia.render.Language;
import io.javalin.http.HttpStatus;

/** Ends a request with an HTTP error, which the words "barred.KEY" explain. */
final class Barred extends RuntimeException {
    private final HttpStatus status;
    private final String key;

    Barred(HttpStatus status, String key) {
        super(key, null, false, false);
        this.status = status;
        this.key = key;
    }

    /** Also for what exists but is not the visitor's to see, so that the answer tells nothing. */
    static Barred notFound() {
        return new Barred(HttpStatus.NOT_FOUND, "not-found");
    }

    HttpStatus status() {
        return status;
    }

    String in(Language language) {
        return Words.of(Barred.class, language.code()).say("barred." + key);
    }
}
