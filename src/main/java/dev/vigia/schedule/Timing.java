package dev.vigia.schedule;

import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.Typed;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.store.DueRun;
import dev.vigia.store.DueRuns;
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

    /** {@code systemZone} serves where neither the report nor the workspace names one. */
    public static Timing of(Settings report, WorkspaceSettings workspaceSettings, ZoneId systemZone) {
        boolean isBlock = report.isSection("schedule");
        Settings block = report.section(isBlock ? "schedule" : "")
                .allowing(
                        "when",
                        "time-zone",
                        "holidays",
                        "catch-up",
                        "deadline",
                        "settle",
                        "retries",
                        "back-off",
                        "time-limit");
        ZoneId zone = block.value("time-zone", Typed::zone)
                .or(workspaceSettings::zone)
                .orElse(systemZone);
        HolidayCalendar holidays =
                block.value("holidays", workspaceSettings.workspace()::holidays).orElse(workspaceSettings.holidays());
        Settings holder = isBlock ? block : report;
        String key = isBlock ? "when" : "schedule";
        boolean onArrival =
                holder.text(key).map(Names::fold).filter(ARRIVAL::contains).isPresent();
        Optional<Schedule> times = onArrival
                ? block.value(
                        "deadline",
                        text -> Schedule.parse(
                                text.matches("[\\d:h]+") ? "working days at " + text : text, zone, holidays))
                : holder.value(key, text -> Schedule.parse(text, zone, holidays));
        Timing timing = new Timing(
                times,
                onArrival,
                onArrival ? Optional.empty() : block.value("deadline", PlainTimes::time),
                zone,
                block.choice("catch-up", CatchUp.class).orElse(CatchUp.LATEST),
                block.value("settle", Typed::duration).orElse(Duration.ofSeconds(30)),
                block.whole("retries", 0, 100).orElse(5),
                block.value("back-off", Typed::duration).orElse(Duration.ofMinutes(1)),
                block.value("time-limit", Typed::duration).orElse(Duration.ofMinutes(30)),
                times + " " + onArrival + " " + zone + " " + holidays.hashCode());
        return report.flag("paused").orElse(false) ? timing.unscheduled() : timing;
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
