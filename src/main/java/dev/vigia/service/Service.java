package dev.vigia.service;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.Release;
import dev.vigia.delivery.OutboxSender;
import dev.vigia.schedule.Agenda;
import dev.vigia.schedule.Arrivals;
import dev.vigia.schedule.RunPlanner;
import dev.vigia.service.definitions.ActiveConfiguration;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.service.release.SignOffs;
import dev.vigia.service.run.TimeLimit;
import dev.vigia.service.upload.InputUploads;
import dev.vigia.sources.Sources;
import dev.vigia.store.DueRun;
import dev.vigia.store.Location;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Retention;
import dev.vigia.store.Store;
import dev.vigia.store.StoreException;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quartz.SchedulerException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running service of one workspace on one machine. */
public final class Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);
    private static final Duration PATIENCE_AT_STOP = Duration.ofSeconds(30);
    private static final int MOST_RUNS_IN_A_TURN = 20;

    private final String node = UUID.randomUUID().toString().substring(0, 8);
    private final SystemEnvironment system;
    private final Store store;
    private final Optional<FileLock> exclusive;
    private final ActiveConfiguration activeConfiguration;
    private final Arrivals arrivals = new Arrivals();
    private final Runner runner;
    private final BackgroundLoop planning = new BackgroundLoop("planning", this::plan);
    private final List<BackgroundLoop> senders = new ArrayList<>();
    private final BackgroundLoop upkeep = new BackgroundLoop("upkeep", this::keepUp);
    private final Sources sources;

    /** These two loops are interrupted at the stop, so that a slow download or fit cannot delay it. */
    private final BackgroundLoop watching;

    private final BackgroundLoop preparing;
    private final BackgroundLoop deadlines = new BackgroundLoop("deadlines", this::meetDeadlines);
    private volatile @Nullable Agenda agenda;
    private volatile boolean stopping;
    private volatile boolean canRecord = true;
    private Instant nextPruning = Instant.MIN;

    private Service(
            Workspace workspace,
            ServiceSettings settings,
            SystemEnvironment system,
            Store store,
            Optional<FileLock> exclusive) {
        this.system = system;
        this.store = store;
        this.exclusive = exclusive;
        activeConfiguration = new ActiveConfiguration(workspace, settings, store, system);
        sources = new Sources(
                workspace, () -> activeConfiguration.settings().sources(), system.environment(), system.clock());
        watching = new BackgroundLoop(
                "sources", new SourceWatcher(store, activeConfiguration, sources, arrivals, system)::checkDue);
        runner = new Runner(store, activeConfiguration, sources, arrivals, system, node);
        preparing = new BackgroundLoop("preparing", new ReplayPreparer(store, activeConfiguration, system)::prepareNew);
        for (OutboxMessage.Channel channel : OutboxMessage.Channel.values()) {
            OutboxSender sender = new OutboxSender(store, channel, node, system.clock(), system.environment());
            senders.add(new BackgroundLoop(Names.of(channel), () -> sender.deliverNext(routes())));
        }
    }

    /** Opens the database and reads the definitions; nothing runs until {@link #start}. */
    public static Service open(Workspace workspace, SystemEnvironment system) {
        ServiceSettings settings = ServiceSettings.of(workspace, system);
        Optional<FileLock> exclusive =
                settings.database() instanceof Location.Embedded ? Optional.of(lock(workspace)) : Optional.empty();
        Store store = null;
        try {
            store = Store.open(settings.database());
            Service service = new Service(workspace, settings, system, store, exclusive);
            service.activeConfiguration.refresh();
            return service;
        } catch (RuntimeException e) {
            Optional.ofNullable(store).ifPresent(Store::close);
            exclusive.ifPresent(Service::release);
            throw e;
        }
    }

    /** The system frees the lock when its process ends, however it ends. */
    private static FileLock lock(Workspace workspace) {
        Path file = workspace.archive().resolve("serve.lock");
        try {
            Files.createDirectories(workspace.archive());
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            FileLock lock = channel.tryLock();
            if (lock != null) {
                return lock;
            }
            channel.close();
            throw new OverlappingFileLockException();
        } catch (OverlappingFileLockException e) {
            throw InputException.of("error.already-serving", ServiceSettings.FILE)
                    .at(workspace.root().toAbsolutePath().toString());
        } catch (IOException e) {
            throw InputException.of("error.unwritable-service-file").at(file.toString());
        }
    }

    private static void release(FileLock lock) {
        try {
            lock.channel().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts the background work. It does nothing if a signal has already closed the service. */
    public synchronized void start() {
        if (stopping) {
            return;
        }
        try {
            agenda = new Agenda(store, node, activeConfiguration.settings().workers(), this::visit);
        } catch (SchedulerException e) {
            throw new IllegalStateException("the scheduler cannot start", e);
        }
        loops().forEach(BackgroundLoop::start);
        watching.start();
        preparing.start();
        LOG.info("Vigia {} is serving as node {}, on {}", Release.VERSION, node, store.location());
    }

    private List<BackgroundLoop> loops() {
        return Stream.concat(Stream.of(planning, upkeep, deadlines), senders.stream())
                .toList();
    }

    private boolean plan() throws SchedulerException {
        enterDueRuns();
        requireNonNull(agenda).arm();
        return false;
    }

    private void enterDueRuns() {
        ConfigurationSnapshot snapshot = activeConfiguration.snapshot();
        RunPlanner planner = new RunPlanner(store);
        planner.planAll(snapshot.scheduled(), system.now());
        snapshot.reports().values().stream()
                .filter(report -> report.timing().onArrival()
                        || report.timing().deadline().isPresent())
                .forEach(report -> report.input()
                        .filter(input -> sources.sourceAt(input).isEmpty())
                        .map(input -> arrivals.look(input, report.timing().settle(), system.now()))
                        .filter(input -> report.timing().onArrival() && input.state() == Arrivals.State.WHOLE)
                        .ifPresent(input ->
                                planner.arrived(report.name(), report.timing(), input.digest(), system.now())));
    }

    private boolean keepUp() {
        activeConfiguration.poll();
        Instant now = system.now();
        if (now.isAfter(nextPruning)) {
            activeConfiguration
                    .settings()
                    .keep()
                    .map(keep -> Retention.prune(store, now.minus(keep)))
                    .filter(runs -> runs > 0)
                    .ifPresent(runs -> LOG.info("{} runs were past keeping and have been deleted", runs));
            nextPruning = now.plus(Duration.ofHours(6));
        }
        return false;
    }

    private boolean meetDeadlines() {
        new InputUploads(context()).tidy();
        return new SignOffs(context()).expireNext();
    }

    private void visit(String report) {
        try {
            for (int made = 0; made < MOST_RUNS_IN_A_TURN && !stopping && runner.runNext(report); made++) {
                canRecord = true;
                senders.forEach(BackgroundLoop::nudge);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (StoreException e) {
            if (canRecord) {
                LOG.error("{} is still due: {}", report, e.getMessage());
            }
            canRecord = false;
        }
    }

    private OutboxSender.Routes routes() {
        ConfigurationSnapshot snapshot = activeConfiguration.snapshot();
        return new OutboxSender.Routes(
                snapshot.workspaceSettings(),
                snapshot.recipients(),
                activeConfiguration.settings().mail(),
                activeConfiguration.composer(snapshot));
    }

    /** Does on this thread, and without Quartz, all that is due by the machine's clock: for a clock that is simulated. */
    public void catchUp() throws InterruptedException {
        activeConfiguration.refresh();
        keepUp();
        deadlines.drain();
        watching.drain();
        enterDueRuns();
        for (String report : store.read(transaction -> transaction.dueRuns().soonest()).stream()
                .map(DueRun::report)
                .toList()) {
            while (runner.runNext(report)) {
                canRecord = true;
            }
        }
        for (BackgroundLoop sender : senders) {
            sender.drain();
        }
    }

    /** Enters a run in the queue, to be made as soon as a worker is free. */
    public DueRun request(String report, @Nullable LocalDate asOf, boolean sends, String actor) {
        DueRun due = store.write(transaction -> {
            transaction.events().add(system.now(), actor, sends ? "run-and-send" : "run", report);
            return transaction.dueRuns().add(report, DueRun.Cause.CONSOLE, system.now(), asOf, sends);
        });
        planning.nudge();
        return due;
    }

    /** Whether it can plan, record and send. A report that fails or a mail server that is away does not make it ill. */
    public boolean isHealthy() {
        return canRecord && loops().stream().allMatch(BackgroundLoop::isWorking);
    }

    public ServiceContext context() {
        return new ServiceContext(store, activeConfiguration, system);
    }

    public Store store() {
        return store;
    }

    public ActiveConfiguration activeConfiguration() {
        return activeConfiguration;
    }

    public SystemEnvironment system() {
        return system;
    }

    /** Lets runs and messages that are under way finish, for a while; one that does not is made after the next start. */
    @Override
    public synchronized void close() {
        stopping = true;
        loops().forEach(BackgroundLoop::stop);
        watching.interrupt();
        preparing.interrupt();
        try {
            TimeLimit.within(PATIENCE_AT_STOP, this::awaitStop);
        } catch (InputException overran) {
            LOG.warn("Stopping with work unfinished; it will be done after the next start.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        store.close();
        exclusive.ifPresent(Service::release);
    }

    private boolean awaitStop() {
        try {
            planning.awaitStop();
            Agenda running = agenda;
            if (running != null) {
                running.close();
            }
            for (BackgroundLoop loop : loops()) {
                loop.awaitStop();
            }
        } catch (SchedulerException e) {
            LOG.warn("The scheduler did not stop cleanly: {}", e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }
}
