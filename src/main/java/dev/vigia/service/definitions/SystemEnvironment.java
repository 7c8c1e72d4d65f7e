package dev.vigia.service.definitions;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What the service takes from the machine that it runs on, so that tests can stand in for it. */
public record SystemEnvironment(Clock clock, UnaryOperator<@Nullable String> environment) {
    /** To the millisecond, as the database keeps it. */
    public Instant now() {
        return Instant.ofEpochMilli(clock.millis());
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.apply(name)).filter(value -> !value.isBlank());
    }

    public LocalDate today() {
        return LocalDate.ofInstant(now(), clock.getZone());
    }
}
