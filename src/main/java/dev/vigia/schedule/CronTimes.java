package dev.vigia.schedule;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Message;
import java.text.ParseException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quartz.CronExpression;

/** Cron expressions: Unix's five fields, where Sunday is 0 or 7, or Quartz's six or seven, where it is 1. */
final class CronTimes {
    private static final String NAME =
            "(?:\\d{1,4}|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC|SUN|MON|TUE|WED|THU|FRI|SAT)";
    private static final String ITEM =
            "(?:(?:\\*|\\d{1,4}(?:-\\d{1,4})?)/[1-9]\\d?|\\*|" + NAME + "(?:-" + NAME + ")?)";

    /** Quartz passes over what follows a valid start, so a slip would change the meaning in silence. */
    private static final Pattern FIELD =
            Pattern.compile(ITEM + "(?:," + ITEM + ")*|\\?|L(?:-\\d{1,2})?W?|\\d{1,2}W|" + NAME + "(?:L|#[1-5])");

    private static final Pattern WEEKDAYS = Pattern.compile("(\\*|[0-7])(?:-([0-7]))?(?:/([1-7]))?");
    private static final int UNIX_FIELDS = 5;
    private static final int MOST_FIELDS = 7;
    private static final int WEEK = 7;

    private CronTimes() {}

    static boolean looksLike(String text) {
        return text.strip().matches("(?s)[\\d*][\\d*/,-]*\\s+[\\d*].*");
    }

    static Schedule.WallTimes parse(String text) {
        List<String> fields = List.of(text.strip().toUpperCase(Locale.ROOT).split("\\s+", -1));
        try {
            if (fields.size() < UNIX_FIELDS
                    || fields.size() > MOST_FIELDS
                    || !fields.stream().allMatch(field -> FIELD.matcher(field).matches())) {
                throw InputException.of("reason.cron-fields");
            }
            CronExpression expression =
                    new CronExpression(String.join(" ", fields.size() == UNIX_FIELDS ? fromUnix(fields) : fields));
            // In UTC every wall-clock time occurs once; Schedule deals with the changes of the clocks.
            expression.setTimeZone(TimeZone.getTimeZone(ZoneOffset.UTC));
            Schedule.WallTimes times = time -> Optional.ofNullable(
                            expression.getNextValidTimeAfter(Date.from(time.toInstant(ZoneOffset.UTC))))
                    .map(Date::toInstant)
                    .map(next -> LocalDateTime.ofInstant(next, ZoneOffset.UTC));
            times.after(LocalDate.EPOCH.atStartOfDay());
            return times;
        } catch (InputException
                | ParseException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NoSuchElementException
                | UnsupportedOperationException e) {
            throw InputException.of("error.invalid-cron", text, Message.about(e));
        }
    }

    private static List<String> fromUnix(List<String> fields) {
        boolean anyWeekday = fields.get(4).matches("[*?]");
        if (!anyWeekday && !fields.get(2).matches("[*?]")) {
            throw InputException.of("reason.cron-days-and-weekdays");
        }
        List<String> weekdays = new ArrayList<>();
        for (String item : fields.get(4).split(",", -1)) {
            weekdays.add(anyWeekday ? "?" : quartzWeekdays(item));
        }
        return List.of(
                "0",
                fields.get(0),
                fields.get(1),
                anyWeekday ? fields.get(2).replace('?', '*') : "?",
                fields.get(3),
                String.join(",", weekdays));
    }

    private static String quartzWeekdays(String item) {
        if (item.matches("[A-Z]{3}(-[A-Z]{3}|#[1-5])?")) {
            return item;
        }
        Matcher range = WEEKDAYS.matcher(item);
        if (!range.matches()) {
            throw InputException.of("reason.cron-weekday");
        }
        boolean all = range.group(1).equals("*");
        int first = all ? 0 : Integer.parseInt(range.group(1));
        int last =
                range.group(2) != null ? Integer.parseInt(range.group(2)) : range.group(3) != null ? WEEK - 1 : first;
        int step = Integer.parseInt(requireNonNullElse(range.group(3), "1"));
        return IntStream.iterate(first, day -> day <= (last < first ? last + WEEK : last), day -> day + step)
                .mapToObj(day -> String.valueOf(day % WEEK + 1))
                .collect(Collectors.joining(","));
    }
}
