package dev.vigia.schedule;

import dev.vigia.InputException;
import dev.vigia.series.HolidayCalendar;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Times on the wall clock of a time zone. A time that a change of the clocks removes falls at the moment of the change,
 * and one that it repeats falls once, on its first occurrence.
 */
public final class Schedule {
    /** The first wall-clock time after the one given, if there is any. */
    @FunctionalInterface
    interface WallTimes {
        Optional<LocalDateTime> after(LocalDateTime time);
    }

    private static final int LONGEST_TEXT = 200;
    private static final LocalDateTime ANY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final String text;
    private final WallTimes times;
    private final ZoneId zone;

    private Schedule(String text, WallTimes times, ZoneId zone) {
        this.text = text;
        this.times = times;
        this.zone = zone;
    }

    /** From a cron expression, or words such as "working days at 09:30". */
    public static Schedule parse(String text, ZoneId zone, HolidayCalendar holidays) {
        if (text.length() > LONGEST_TEXT) {
            throw InputException.of("error.schedule-too-long", LONGEST_TEXT);
        }
        WallTimes times = CronTimes.looksLike(text) ? CronTimes.parse(text) : PlainTimes.parse(text, holidays);
        if (times.after(ANY_TIME).isEmpty()) {
            throw InputException.of("error.schedule-never-comes", text);
        }
        return new Schedule(text, times, zone);
    }

    public Optional<Instant> after(Instant instant) {
        Optional<LocalDateTime> next = times.after(LocalDateTime.ofInstant(instant, zone));
        while (next.isPresent() && !instant(next.get(), zone).isAfter(instant)) {
            next = times.after(next.get());
        }
        return next.map(time -> instant(time, zone));
    }

    public Stream<Instant> from(Instant instant) {
        return Stream.iterate(after(instant), Optional::isPresent, last -> after(last.orElseThrow()))
                .map(Optional::orElseThrow);
    }

    static Instant instant(LocalDateTime time, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant();
    }

    @Override
    public String toString() {
        return text;
    }
}
