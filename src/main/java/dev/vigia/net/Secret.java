package dev.vigia.net;

import dev.vigia.InputException;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A password that is read when it is needed, from a file or else the environment, and is never kept or shown. */
public record Secret(Optional<Path> file, String variable) {
    /**
     * Returns the secret, or nothing if no file is named and the variable is not set.
     *
     * @throws InputException if the file is empty or cannot be read
     */
    public Optional<String> find(UnaryOperator<@Nullable String> environment) {
        if (file.isEmpty()) {
            return Optional.ofNullable(environment.apply(variable)).filter(value -> !value.isEmpty());
        }
        String secret = Source.of(file.get()).text().strip();
        if (secret.isEmpty()) {
            throw InputException.of("error.empty-secret-file", file.get());
        }
        return Optional.of(secret);
    }

    /**
     * Returns the secret.
     *
     * @throws InputException if there is none
     */
    public String read(UnaryOperator<@Nullable String> environment) {
        return find(environment).orElseThrow(() -> InputException.of("error.secret-not-set", variable));
    }
}
