package dev.vigia.web;

import dev.vigia.Words;
import dev.vigia.render.Language;
import io.javalin.http.HttpStatus;

/** Ends a request with an HTTP error, which the words "barred.KEY" explain. */
final class HttpErrorException extends RuntimeException {
    private final HttpStatus status;
    private final String key;

    HttpErrorException(HttpStatus status, String key) {
        super(key, null, false, false);
        this.status = status;
        this.key = key;
    }

    /** Also for what exists but is not the visitor's to see, so that the answer tells nothing. */
    static HttpErrorException notFound() {
        return new HttpErrorException(HttpStatus.NOT_FOUND, "not-found");
    }

    HttpStatus status() {
        return status;
    }

    String in(Language language) {
        return Words.of(HttpErrorException.class, language.code()).say("barred." + key);
    }
}
