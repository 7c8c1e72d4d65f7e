package dev.vigia.net;

import dev.vigia.Message;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What Vigia's HTTP clients share. */
public final class Http {
    public static final Duration TIMEOUT = Duration.ofSeconds(30);

    private Http() {}

    /** Returns a client that follows no redirect, and that uses Java's proxy settings. */
    public static HttpClient.Builder client() {
        return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT);
    }

    /** Whether a host is this machine, so that a secret sent to it unprotected crosses no network. */
    public static boolean isLoopback(String host) {
        return host.matches("localhost|127(\\.\\d+){3}|\\[?(::1|(0:){7}1)]?");
    }

    /** Returns the wait that a {@code Retry-After} header asks for, in seconds or as a date (RFC 9110, 10.2.3). */
    public static Optional<Duration> retryAfter(HttpHeaders headers, Instant now) {
        String value = headers.firstValue("Retry-After").orElse("").strip();
        if (value.matches("\\d{1,12}")) {
            return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
        }
        try {
            return Optional.of(Duration.between(now, DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from)));
        } catch (DateTimeParseException absentOrMalformed) {
            return Optional.empty();
        }
    }

    /** Says why a request failed. Java's client gives no message for the commonest causes. */
    public static Message reason(Throwable problem) {
        List<Throwable> causes =
                Stream.iterate(problem, Objects::nonNull, Throwable::getCause).toList();
        if (causes.stream().anyMatch(UnresolvedAddressException.class::isInstance)) {
            return Message.of("reason.unknown-host");
        }
        if (causes.stream().anyMatch(HttpTimeoutException.class::isInstance)) {
            return Message.of("reason.timed-out");
        }
        if (causes.stream().anyMatch(ConnectException.class::isInstance)) {
            return Message.of("reason.no-connection");
        }
        return problem.getMessage() == null ? Message.of("reason.connection-lost") : Message.about(problem);
    }
}
