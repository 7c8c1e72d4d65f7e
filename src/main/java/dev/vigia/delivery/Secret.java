package dev.vigia.delivery;

import dev.vigia.InputException;
import dev.vigia.input.Source;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A password that is read when it is needed, from a file or else the environment, and is never kept or shown. */
public record Secret(Optional<Path> file, String variable) {
    String read(UnaryOperator<@Nullable String> environment) throws DeliveryException {
        try {
            String secret = file.isPresent() ? Source.of(file.get()).text().strip() : environment.apply(variable);
            if (secret == null || secret.isEmpty()) {
                throw new DeliveryException(file.map(path -> path + " is empty").orElse(variable + " is not set"), false);
            }
            return secret;
        } catch (InputException unreadable) {
            throw new DeliveryException(unreadable.text(), false);
        }
    }
}
