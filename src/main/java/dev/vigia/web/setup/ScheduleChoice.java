package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.editing.text.YamlText;
import dev.vigia.schedule.Schedule;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.web.http.WebRequest;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A report's schedule as its form shows it: a choice of days and a time, or else the words as they were written.
 *
 * @param days one of {@link #options}
 * @param words the schedule as it is written, if {@code days} is "other"
 */
public record ScheduleChoice(String days, String time, String words) {
    private static final String MANUAL = "manual";
    private static final String ARRIVAL = "on arrival";
    private static final String OTHER = "other";
    private static final String USUAL_TIME = "09:00";
    private static final Pattern DAYS_AT_TIME = Pattern.compile("(.+) at (\\d\\d:\\d\\d)");
    private static final List<String> DAYS = List.of(
            "every day",
            "working days",
            "Mondays",
            "Tuesdays",
            "Wednesdays",
            "Thursdays",
            "Fridays",
            "Saturdays",
            "Sundays",
            "first working day of the week",
            "first working day of the month",
            "day 15 of the month",
            "last working day of the month");

    static ScheduleChoice of(YamlText report) {
        return of(report.get(key(report)));
    }

    static ScheduleChoice of(String text) {
        Matcher parts = DAYS_AT_TIME.matcher(text);
        if (text.isEmpty() || text.equals(ARRIVAL)) {
            return new ScheduleChoice(text.isEmpty() ? MANUAL : ARRIVAL, USUAL_TIME, "");
        }
        return parts.matches() && DAYS.contains(parts.group(1))
                ? new ScheduleChoice(parts.group(1), parts.group(2), "")
                : new ScheduleChoice(OTHER, USUAL_TIME, text);
    }

    private static String key(YamlText report) {
        return report.isBlock("schedule") ? "schedule.when" : "schedule";
    }

    public List<String> options() {
        return Stream.of(List.of(ARRIVAL), DAYS, List.of(OTHER, MANUAL))
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the schedule as a sentence. */
    public Message sentence() {
        Message label = Message.of("console.days." + days.replace(' ', '-'));
        return days.equals(OTHER)
                ? Message.verbatim(words)
                : DAYS.contains(days) ? Message.of("console.schedule.at", label, time) : label;
    }

    /**
     * Returns the report with the schedule that the form chose. New words count even if "other" was not chosen.
     *
     * @throws DeclinedException if that is not a schedule
     */
    static YamlText apply(SettingsForm form, YamlText report) {
        if (Stream.of("days", "time", "words")
                .allMatch(field -> form.changed(field).isEmpty())) {
            return report;
        }
        WebRequest request = form.request();
        String days = request.field("days");
        if (days.equals(OTHER)
                || form.changed("words").filter(typed -> !typed.isEmpty()).isPresent()) {
            return report.with(key(report), checked(request.remark("words")));
        }
        return report.with(
                key(report),
                days.equals(MANUAL)
                        ? ""
                        : days.equals(ARRIVAL)
                                ? ARRIVAL
                                : checked(request.remark("days") + " at " + request.remark("time")));
    }

    private static String checked(String text) {
        try {
            Schedule.parse(text, ZoneOffset.UTC, HolidayCalendar.NONE);
            return text;
        } catch (InputException notASchedule) {
            throw new DeclinedException("declined.bad-schedule", text);
        }
    }
}
