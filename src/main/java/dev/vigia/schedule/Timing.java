package dev.vigia.schedule;

import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.ValueTypes;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import dev.vigia.option.ValueType.Control;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.store.DueRun;
import dev.vigia.store.DueRuns;
import dev.vigia.workspace.OptionKeys;
import dev.vigia.workspace.Settings;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * When one report runs, and how hard it is tried: the {@code schedule} key of its configuration.
 *
 * @param times when it is due or, if it runs on arrival, by when its input should have come
 * @param deadline the time of day until which a scheduled run waits for new input
 * @param settle how long an input must stay unchanged to count as whole
 * @param definition differs for any two timings that are due at different times
 */
public record Timing(
        Optional<Schedule> times,
        boolean onArrival,
        Optional<LocalTime> deadline,
        ZoneId zone,
        CatchUp catchUp,
        Duration settle,
        int retries,
        Duration backOff,
        Duration timeLimit,
        String definition) {
    /** Which of the runs missed while the service was down are made. */
    public enum CatchUp {
        LATEST,
        ALL,
        NONE
    }

    private static final Set<String> ARRIVAL =
            Set.of("on_arrival", "when_input_arrives", "when_its_input_arrives", "a_chegada", "na_chegada");
    private static final int MOST_DOUBLINGS = 6;

    /** What a form shows first. */
    public static final OptionGroup WHEN = new OptionGroup(OptionGroup.COMMON);

    public static final OptionGroup DETAILS = new OptionGroup("group.schedule");
    public static final Option<String> SCHEDULE = WHEN.add(
            Option.of("schedule", ValueType.text(Control.SCHEDULE, "SCHEDULE")).alsoSpelt("schedule.when"));
    public static final Option<Boolean> PAUSED =
            WHEN.add(Option.of("paused", ValueTypes.FLAG).byDefault("no"));
    private static final Option<ZoneId> ZONE = DETAILS.add(Option.of("schedule.time-zone", ValueTypes.ZONE));
    private static final Option<String> HOLIDAYS = DETAILS.add(Option.of("schedule.holidays", ValueType.CALENDAR));
    private static final Option<CatchUp> CATCH_UP =
            DETAILS.add(Option.of("schedule.catch-up", ValueType.choice(CatchUp.class, "catch-up"))
                    .byDefault(CatchUp.LATEST));
    private static final Option<String> DEADLINE = DETAILS.add(Option.of("schedule.deadline", ValueType.text("TIME")));
    private static final Option<Duration> SETTLE =
            DETAILS.add(Option.of("schedule.settle", ValueTypes.DURATION).byDefault("30 seconds"));
    private static final Option<Integer> RETRIES =
            DETAILS.add(Option.of("schedule.retries", ValueType.whole(0, 100)).byDefault(5));
    private static final Option<Duration> BACK_OFF =
            DETAILS.add(Option.of("schedule.back-off", ValueTypes.DURATION).byDefault("1 minute"));
    private static final Option<Duration> TIME_LIMIT =
            DETAILS.add(Option.of("schedule.time-limit", ValueTypes.DURATION).byDefault("30 minutes"));
    public static final List<Option<?>> OPTIONS = OptionGroup.optionsOf(List.of(WHEN, DETAILS));

    /** {@code systemZone} serves where neither the report nor the workspace names one. */
    public static Timing of(Settings report, WorkspaceSettings workspaceSettings, ZoneId systemZone) {
        return of(
                OptionKeys.readAmongOthers(report, OPTIONS, workspaceSettings.workspace()),
                workspaceSettings,
                systemZone);
    }

    public static Timing of(OptionValues values, WorkspaceSettings workspaceSettings, ZoneId systemZone) {
        ZoneId zone = values.find(ZONE).or(workspaceSettings::zone).orElse(systemZone);
        HolidayCalendar holidays =
                values.find(HOLIDAYS, workspaceSettings.workspace()::holidays).orElse(workspaceSettings.holidays());
        boolean onArrival =
                values.find(SCHEDULE).map(Names::fold).filter(ARRIVAL::contains).isPresent();
        Optional<Schedule> times = onArrival
                ? values.find(
                        DEADLINE,
                        text -> Schedule.parse(
                                text.matches("[\\d:h]+") ? "working days at " + text : text, zone, holidays))
                : values.find(SCHEDULE, text -> Schedule.parse(text, zone, holidays));
        Timing timing = new Timing(
                times,
                onArrival,
                onArrival ? Optional.empty() : values.find(DEADLINE, PlainTimes::time),
                zone,
                values.get(CATCH_UP),
                values.get(SETTLE),
                values.get(RETRIES),
                values.get(BACK_OFF),
                values.get(TIME_LIMIT),
                times + " " + onArrival + " " + zone + " " + holidays.hashCode());
        return values.get(PAUSED) ? timing.unscheduled() : timing;
    }

    /** The same for a report that runs only when asked. */
    public Timing unscheduled() {
        return new Timing(
                Optional.empty(), false, Optional.empty(), zone, catchUp, settle, retries, backOff, timeLimit, "");
    }

    public boolean isScheduled() {
        return onArrival || times.isPresent();
    }

    @Override
    public String toString() {
        return onArrival
                ? "on arrival"
                        + times.map(deadline -> ", expected by " + deadline).orElse("")
                : times.map(Schedule::toString).orElse("when asked");
    }

    public LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone);
    }

    /** Returns the terms that this timing gives to a run that falls due under it. */
    public DueRuns.Terms termsOf(DueRun due) {
        boolean deadlineOnly = onArrival && due.cause() == DueRun.Cause.SCHEDULE;
        return new DueRuns.Terms(
                due.id(),
                dayOf(due.dueAt()),
                deadlineOf(due.dueAt()).orElse(null),
                deadlineOnly,
                due.cause() != DueRun.Cause.CONSOLE && (catchUp != CatchUp.ALL || deadlineOnly));
    }

    private Optional<Instant> deadlineOf(Instant due) {
        return onArrival
                ? Optional.of(due)
                : deadline.map(time ->
                        Collections.max(List.of(due, Schedule.instant(dayOf(due).atTime(time), zone))));
    }

    /** How long to wait after the given number of failures. */
    public Duration pauseAfter(int failures) {
        return backOff.multipliedBy(1L << Math.min(MOST_DOUBLINGS, failures - 1));
    }
}
