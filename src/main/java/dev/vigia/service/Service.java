package dev.vigia.service;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.Release;
import dev.vigia.delivery.OutboxSender;
import dev.vigia.schedule.Agenda;
import dev.vigia.schedule.Arrivals;
import dev.vigia.schedule.Planner;
import dev.vigia.store.DueRun;
import dev.vigia.store.Location;
import dev.vigia.store.Message;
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
    private final SystemEnvironment machine;
    private final Store store;
    private final Optional<FileLock> exclusive;
    private final ActiveConfiguration inForce;
    private final Arrivals arrivals = new Arrivals();
    private final Runner runner;
    private final BackgroundLoop planning = new BackgroundLoop("planning", this::plan);
    private final List<BackgroundLoop> couriers = new ArrayList<>();
    private final BackgroundLoop upkeep = new BackgroundLoop("upkeep", this::keepUp);
    private volatile @Nullable Agenda agenda;
    private volatile boolean stopping;
    private volatile boolean canRecord = true;
    private Instant nextPruning = Instant.MIN;

    private Service(
            Workspace workspace, ServiceSettings settings, SystemEnvironment machine, Store store, Optional<FileLock> exclusive) {
        this.machine = machine;
        this.store = store;
        this.exclusive = exclusive;
        inForce = new ActiveConfiguration(workspace, settings, store, machine);
        runner = new Runner(store, inForce, arrivals, machine, node);
        for (Message.Channel channel : Message.Channel.values()) {
            OutboxSender courier = new OutboxSender(store, channel, node, machine.clock(), machine.environment());
            couriers.add(new BackgroundLoop(Names.of(channel), () -> courier.deliverNext(routes())));
        }
    }

    /** Opens the database and reads the definitions; nothing runs until {@link #start}. */
    public static Service open(Workspace workspace, SystemEnvironment machine) {
        ServiceSettings settings = ServiceSettings.of(workspace, machine);
        Optional<FileLock> exclusive =
                settings.database() instanceof Location.Embedded ? Optional.of(lock(workspace)) : Optional.empty();
        Store store = null;
        try {
            store = Store.open(settings.database());
            Service service = new Service(workspace, settings, machine, store, exclusive);
            service.inForce.refresh();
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
            throw new InputException(
                    workspace.root().toAbsolutePath().toString(),
                    "another \"vigia serve\" is already using this workspace",
                    "Stop it first; to run several, give them one PostgreSQL database in " + ServiceSettings.FILE);
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "it cannot be written", "Check that the workspace is writable and has room");
        }
    }

    private static void release(FileLock lock) {
        try {
            lock.channel().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void start() {
        try {
            agenda = new Agenda(store, node, inForce.settings().workers(), this::visit);
        } catch (SchedulerException e) {
            throw new IllegalStateException("the scheduler cannot start", e);
        }
        chores().forEach(BackgroundLoop::start);
        LOG.info("Vigia {} is serving as node {}, on {}", Release.VERSION, node, store.location());
    }

    private List<BackgroundLoop> chores() {
        return Stream.concat(Stream.of(planning, upkeep), couriers.stream()).toList();
    }

    private boolean plan() throws SchedulerException {
        enterDueRuns();
        requireNonNull(agenda).arm();
        return false;
    }

    private void enterDueRuns() {
        ConfigurationSnapshot setup = inForce.setup();
        Planner planner = new Planner(store);
        planner.planAll(setup.scheduled(), machine.now());
        setup.reports().values().stream()
                .filter(report -> report.timing().onArrival()
                        || report.timing().deadline().isPresent())
                .forEach(report -> report.input()
                        .map(input -> arrivals.look(input, report.timing().settle(), machine.now()))
                        .filter(input -> report.timing().onArrival() && input.state() == Arrivals.State.WHOLE)
                        .ifPresent(input -> planner.arrived(report.name(), input.digest(), machine.now())));
    }

    private boolean keepUp() {
        inForce.poll();
        Instant now = machine.now();
        if (now.isAfter(nextPruning)) {
            inForce.settings()
                    .keep()
                    .map(keep -> Retention.prune(store, now.minus(keep)))
                    .filter(runs -> runs > 0)
                    .ifPresent(runs -> LOG.info("{} runs were past keeping and have been deleted", runs));
            nextPruning = now.plus(Duration.ofHours(6));
        }
        return false;
    }

    private void visit(String report) {
        try {
            for (int made = 0; made < MOST_RUNS_IN_A_TURN && !stopping && runner.runNext(report); made++) {
                canRecord = true;
                couriers.forEach(BackgroundLoop::nudge);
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
        ConfigurationSnapshot setup = inForce.setup();
        return new OutboxSender.Routes(
                setup.office(), setup.recipients(), inForce.settings().mail(), inForce.correspondence(setup));
    }

    /** Does on this thread, and without Quartz, all that is due by the machine's clock: for a clock that is simulated. */
    public void catchUp() throws InterruptedException {
        inForce.refresh();
        keepUp();
        enterDueRuns();
        for (String report : store.read(transaction -> transaction.dueRuns().soonest()).stream()
                .map(DueRun::report)
                .toList()) {
            while (runner.runNext(report)) {
                canRecord = true;
            }
        }
        for (BackgroundLoop courier : couriers) {
            courier.drain();
        }
    }

    /** Enters a run in the ledger, to be made as soon as a worker is free. */
    public DueRun request(String report, @Nullable LocalDate asOf, boolean sends, String actor) {
        DueRun due = store.write(transaction -> {
            transaction.events().add(machine.now(), actor, sends ? "run-and-send" : "run", report);
            return transaction.dueRuns().add(report, DueRun.Cause.CONSOLE, machine.now(), asOf, sends);
        });
        planning.nudge();
        return due;
    }

    /** Whether it can plan, record and send. A report that fails or a mail server that is away does not make it ill. */
    public boolean isHealthy() {
        return canRecord && chores().stream().allMatch(BackgroundLoop::isWorking);
    }

    public Store store() {
        return store;
    }

    public ActiveConfiguration inForce() {
        return inForce;
    }

    public SystemEnvironment machine() {
        return machine;
    }

    /** Lets runs and messages that are under way finish, for a while; one that does not is made after the next start. */
    @Override
    public void close() {
        stopping = true;
        chores().forEach(BackgroundLoop::stop);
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
            for (BackgroundLoop chore : chores()) {
                chore.awaitStop();
            }
        } catch (SchedulerException e) {
            LOG.warn("The scheduler did not stop cleanly: {}", e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return true;
    }
}
