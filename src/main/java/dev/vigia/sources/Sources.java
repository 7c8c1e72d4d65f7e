package dev.vigia.sources;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Scratch;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The sources of one workspace. A source's copy is replaced in one step, and only by a whole new one. */
public final class Sources {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);

    /** A server that asks for a longer wait is not tried again within the same fetch. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    private final Workspace workspace;
    private final Supplier<Map<String, SourceSettings>> configured;
    private final UnaryOperator<@Nullable String> environment;
    private final Clock clock;
    private final Map<String, Lock> locks = new ConcurrentHashMap<>();

    /** {@code configured} gives the sources as the operator's file names them now. */
    public Sources(
            Workspace workspace,
            Supplier<Map<String, SourceSettings>> configured,
            UnaryOperator<@Nullable String> environment,
            Clock clock) {
        this.workspace = workspace;
        this.configured = configured;
        this.environment = environment;
        this.clock = clock;
    }

    /** Returns the names, which are all that a page may show of the sources. */
    public List<String> names() {
        return List.copyOf(configured.get().keySet());
    }

    /** Returns the name of the source whose copy is at {@code input}, or nothing for any other file. */
    public Optional<String> sourceAt(Path input) {
        return SourceCopies.sourceAt(workspace, input);
    }

    /** Returns how often the operator wants the source checked, if they have said. */
    public Optional<Duration> checkEvery(String name) {
        return Optional.ofNullable(configured.get().get(name)).flatMap(SourceSettings::checkEvery);
    }

    /**
     * Brings the source's copy up to date, and returns its path.
     *
     * @throws InputException if there is no such source or it cannot be fetched. The message holds no secret.
     */
    public Path fetch(String name) {
        SourceSettings settings = configured.get().get(name);
        if (settings == null) {
            throw names().isEmpty()
                    ? InputException.of("error.source-not-configured", name)
                    : InputException.of("error.unknown-source", name, Names.choices(name, names()));
        }
        Lock lock = locks.computeIfAbsent(name, unused -> new ReentrantLock());
        try {
            lock.lockInterruptibly();
            try {
                return update(settings);
            } finally {
                lock.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw InputException.of("error.fetch-interrupted").at(place(name));
        } catch (InputException problem) {
            throw problem.at(place(name));
        }
    }

    private static Message place(String name) {
        return Message.of("place.source", name);
    }

    private Path update(SourceSettings settings) throws InterruptedException {
        Path copy = SourceCopies.path(workspace, settings.name());
        Validators known = Validators.load(copy, settings.origin());
        for (int failures = 0; ; failures++) {
            try (Scratch scratch = Scratch.in(requireNonNull(copy.getParent()))) {
                Attempt attempt =
                        new Attempt(settings, scratch.folder().resolve(settings.name()), known, environment, clock);
                try {
                    if (attempt.run() == Origin.Outcome.WRITTEN) {
                        keep(attempt, copy, known, settings.origin());
                    }
                    return copy;
                } catch (FetchException failure) {
                    Duration asked = failure.retryAfter().orElse(Duration.ZERO);
                    if (failure.retryAfter().isEmpty()
                            || failures >= settings.retries()
                            || asked.compareTo(LONGEST_PAUSE) > 0) {
                        throw new InputException(failure.reason().withTexts(attempt::hide));
                    }
                    Duration own = Collections.min(List.of(LONGEST_PAUSE, FIRST_PAUSE.multipliedBy(1L << failures)));
                    Thread.sleep(Math.max(own.toMillis(), asked.toMillis()));
                }
            }
        }
    }

    /** An unchanged copy keeps its date, by which the service sees that it has settled. */
    private static void keep(Attempt attempt, Path copy, Validators known, Origin origin) {
        String digest = Source.of(attempt.file()).digest();
        boolean isNew = !Files.isRegularFile(copy) || !Source.of(copy).digest().equals(digest);
        if (isNew) {
            Outputs.write(copy, out -> Files.copy(attempt.file(), out));
        }
        if (!attempt.validators().equals(known) || (isNew && !known.equals(Validators.NONE))) {
            attempt.validators().save(copy, digest, origin);
        }
    }

    /** Returns a workspace in which opening a report fetches its sources, each at most once. */
    public Workspace fetching(Workspace definitions) {
        return calling(definitions, this::fetch);
    }

    /**
     * Fetches every source that the report reads.
     *
     * @param orKeepLast whether a source that fails may stand as it was last fetched
     * @throws InputException if a source cannot be fetched
     */
    public void fetchFor(Workspace definitions, String report, boolean orKeepLast) {
        boolean mayNameSource = definitions
                .own(Catalogue.file(definitions, report))
                .orElseThrow()
                .text()
                .contains("source");
        if (!mayNameSource) {
            return;
        }
        Workspace fetching = calling(definitions, name -> {
            try {
                fetch(name);
            } catch (InputException failure) {
                if (!orKeepLast) {
                    throw failure;
                }
            }
        });
        new Catalogue(WorkspaceSettings.of(fetching)).open(report);
    }

    /** A report asks whether each of its inputs exists as it is opened, which is the moment to fetch it. */
    private Workspace calling(Workspace definitions, Consumer<String> fetcher) {
        Set<String> fetched = ConcurrentHashMap.newKeySet();
        return Workspace.of(definitions.root(), definitions.definitions(), new FileTree() {
            @Override
            public boolean exists(Path path) {
                sourceAt(path).filter(name -> !fetched.contains(name)).ifPresent(name -> {
                    fetcher.accept(name);
                    fetched.add(name);
                });
                return Files.exists(path);
            }
        });
    }
}
