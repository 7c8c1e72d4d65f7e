package dev.vigia.schedule;

import dev.vigia.store.Store;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quartz.DisallowConcurrentExecution;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobDetail;
import org.quartz.JobExecutionContext;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;
import org.quartz.TriggerKey;
import org.quartz.impl.StdSchedulerFactory;
import org.quartz.impl.matchers.GroupMatcher;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;

/**
 * Quartz, holding a job for each report and a trigger for each time at which the queue has something for it. Quartz
 * keeps the time, hands each job to one machine, runs no report twice at once, and frees the jobs of a machine that
 * dies. What is to be done is always read from the queue, so a trigger that is lost or fires twice does no harm.
 */
public final class Agenda implements AutoCloseable {
    private static final String NAME = "vigia";

    /** Quartz knows a job by its class. */
    @DisallowConcurrentExecution
    public static final class Visit implements Job {
        private final Consumer<String> visitor;

        Visit(Consumer<String> visitor) {
            this.visitor = visitor;
        }

        @Override
        public void execute(JobExecutionContext context) {
            visitor.accept(context.getJobDetail().getKey().getName());
        }
    }

    private record Connections(Store store) implements ConnectionProvider {
        @Override
        public Connection getConnection() throws SQLException {
            return store.source().getConnection();
        }

        @Override
        public void shutdown() {}

        @Override
        public void initialize() {}
    }

    private final Store store;
    private final Scheduler quartz;

    /** {@code visitor} is called with a report's name, on one of {@code workers} threads. */
    public Agenda(Store store, String node, int workers, Consumer<String> visitor) throws SchedulerException {
        this.store = store;
        DBConnectionManager.getInstance().addConnectionProvider(node, new Connections(store));
        quartz = new StdSchedulerFactory(configuration(node, workers, store.isShared())).getScheduler();
        quartz.setJobFactory((fired, scheduler) -> new Visit(visitor));
        quartz.start();
    }

    private static Properties configuration(String node, int workers, boolean clustered) {
        Properties all = new Properties();
        BiConsumer<String, Object> set = (key, value) -> all.setProperty("org.quartz." + key, value.toString());
        set.accept("scheduler.instanceName", NAME);
        // Alone, Quartz finds its interrupted jobs under the same id after a restart.
        set.accept("scheduler.instanceId", clustered ? node : NAME);
        set.accept("scheduler.idleWaitTime", 1000);
        set.accept("threadPool.threadCount", workers);
        set.accept("jobStore.class", "org.quartz.impl.jdbcjobstore.JobStoreTX");
        set.accept("jobStore.driverDelegateClass", "org.quartz.impl.jdbcjobstore.PostgreSQLDelegate");
        set.accept("jobStore.dataSource", node);
        set.accept("jobStore.useProperties", true);
        set.accept("jobStore.acquireTriggersWithinLock", true);
        set.accept("jobStore.dbRetryInterval", 2000);
        set.accept("jobStore.isClustered", clustered);
        set.accept("jobStore.clusterCheckinInterval", 3000);
        if (!clustered) {
            // SQLite has no SELECT FOR UPDATE, and Quartz's lock in memory would be taken in the other order from
            // SQLite's.
            set.accept("jobStore.lockHandler.class", "org.quartz.impl.jdbcjobstore.UpdateLockRowSemaphore");
        }
        return all;
    }

    /** Adds a trigger for each report's next due time and next try, where there is none. */
    public void arm() throws SchedulerException {
        Set<TriggerKey> armed = quartz.getTriggerKeys(GroupMatcher.anyTriggerGroup());
        List<Trigger> wanted = store.read(transaction -> Stream.concat(
                        transaction.dueRuns().plans().stream()
                                .flatMap(plan ->
                                        Stream.ofNullable(plan.nextDue()).map(due -> trigger(plan.report(), due))),
                        transaction.dueRuns().soonest().stream().map(due -> trigger(due.report(), due.readyAt())))
                .toList());
        Map<JobDetail, Set<? extends Trigger>> missing = new HashMap<>();
        wanted.stream()
                .filter(trigger -> !armed.contains(trigger.getKey()))
                .collect(Collectors.groupingBy(Trigger::getJobKey, Collectors.toSet()))
                .forEach((job, triggers) -> missing.put(
                        JobBuilder.newJob(Visit.class)
                                .withIdentity(job)
                                .requestRecovery()
                                .build(),
                        triggers));
        if (!missing.isEmpty()) {
            quartz.scheduleJobs(missing, true);
        }
    }

    private static Trigger trigger(String report, Instant time) {
        return TriggerBuilder.newTrigger()
                .withIdentity(String.valueOf(time.toEpochMilli()), report)
                .forJob(report)
                .startAt(Date.from(time))
                .withSchedule(SimpleScheduleBuilder.simpleSchedule().withMisfireHandlingInstructionIgnoreMisfires())
                .build();
    }

    /** Starts no more jobs, and waits for those that are running. */
    @Override
    public void close() throws SchedulerException {
        quartz.shutdown(true);
    }
}
