package dev.vigia.web.http;

import dev.vigia.Explained;
import dev.vigia.Message;
import io.javalin.http.HttpStatus;

/** Ends a request with an HTTP error, which the words "console.barred.KEY" explain. */
public final class HttpErrorException extends RuntimeException implements Explained {
    private final HttpStatus status;
    private final String key;

    public HttpErrorException(HttpStatus status, String key) {
        super(key, null, false, false);
        this.status = status;
        this.key = key;
    }

    /** Also for what exists but is not the visitor's to see, so that the answer tells nothing. */
    public static HttpErrorException notFound() {
        return new HttpErrorException(HttpStatus.NOT_FOUND, "not-found");
    }

    public HttpStatus status() {
        return status;
    }

    @Override
    public Message reason() {
        return Message.of("console.barred." + key);
    }
}
