package dev.vigia.sources;

import dev.vigia.InputException;
import dev.vigia.net.Secret;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One try at fetching a source into a scratch file. It keeps the limits of time and size, and hides the secrets used. */
final class Attempt {
    private final SourceSettings settings;
    private final Path file;
    private final UnaryOperator<@Nullable String> environment;
    private final Clock clock;
    private final List<String> secrets = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Boolean> abandoned = new CompletableFuture<>();
    private volatile Validators validators;

    Attempt(
            SourceSettings settings,
            Path file,
            Validators known,
            UnaryOperator<@Nullable String> environment,
            Clock clock) {
        this.settings = settings;
        this.file = file;
        this.validators = known;
        this.environment = environment;
        this.clock = clock;
    }

    /** Works on a thread of its own, because neither a stalled download nor every database driver can be interrupted. */
    Origin.Outcome run() throws FetchException, InterruptedException {
        FutureTask<Origin.Outcome> task =
                new FutureTask<>(() -> settings.origin().fetch(this));
        Thread worker = new Thread(task, "source " + settings.name());
        worker.setDaemon(true);
        worker.start();
        try {
            return task.get(settings.timeLimit().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw FetchException.lasting(
                    "error.fetch-timed-out", settings.timeLimit().toSeconds());
        } catch (ExecutionException e) {
            if (e.getCause() instanceof FetchException known) {
                throw known;
            }
            if (e.getCause() instanceof InputException known) {
                throw known;
            }
            throw FetchException.lasting("error.fetch-failed", String.valueOf(e.getCause()));
        } finally {
            if (task.cancel(true)) {
                abandoned.complete(true);
            }
        }
    }

    /** Has {@code resource} closed if the attempt is abandoned, which ends any wait on it. */
    void closeIfAbandoned(AutoCloseable resource) {
        CompletableFuture<Void> unused = abandoned.thenRunAsync(() -> {
            try {
                resource.close();
            } catch (Exception e) {
                LoggerFactory.getLogger(Attempt.class)
                        .debug("an abandoned fetch did not close: {}", hide(e.toString()));
            }
        });
    }

    Path file() {
        return file;
    }

    /** Opens the file afresh. Writing more than the size limit throws an {@link InputException}. */
    OutputStream open() throws IOException {
        return new BufferedOutputStream(new FilterOutputStream(Files.newOutputStream(file)) {
            private long written;

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                written += length;
                requireWithinLimit(written);
                out.write(bytes, offset, length);
            }
        });
    }

    void requireWithinLimit(long bytes) {
        long limit = settings.sizeLimit();
        if (bytes > limit) {
            throw limit % (1 << 20) == 0
                    ? InputException.of("error.download-over-megabytes", limit >> 20)
                    : InputException.of("error.download-over-kilobytes", limit >> 10);
        }
    }

    /** Returns the secret, or an empty text if it is not set. */
    String optional(Secret secret) {
        return secret.find(environment).map(this::confidential).orElse("");
    }

    String required(Secret secret) {
        return confidential(secret.read(environment));
    }

    /** Notes a text that no message may show, and returns it. */
    String confidential(String text) {
        secrets.add(text);
        return text;
    }

    /** Returns the message without the secrets, which a server or a driver may have repeated. */
    String hide(String message) {
        String hidden = message;
        for (String secret : secrets) {
            hidden = hidden.replace(secret, "...");
        }
        return hidden;
    }

    /** Returns those of the last copy, until the origin has replaced them with those of the new one. */
    Validators validators() {
        return validators;
    }

    void replaceValidators(Validators fresh) {
        validators = fresh;
    }

    Duration timeLimit() {
        return settings.timeLimit();
    }

    Instant now() {
        return clock.instant();
    }
}
