package dev.vigia.schedule;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.series.HolidayCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Schedules in words, English or Portuguese: which days, then "at" and the times. */
final class PlainTimes {
    private static final Pattern DAYS_AT_TIMES = Pattern.compile("(?iu)(.+?)\\s+(?:at|[àa]s)\\s+(\\d.*)");
    private static final Pattern TIME = Pattern.compile("(?i)([01]?\\d|2[0-3])(?:[:h]([0-5]\\d)|h)");
    private static final Pattern NTH =
            Pattern.compile("(first|second|third|fourth|fifth|last) (working|day|[a-z]+day) (week|month)");
    private static final Pattern DAY_OF_MONTH = Pattern.compile("day ([1-9]|[12]\\d|3[01]) month");
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth");
    private static final int SEARCHED_DAYS = 800;

    /** Applied in order to the folded words, leaving a small English vocabulary. */
    private static final List<Map.Entry<String, String>> REWORDING = List.of(
            Map.entry("dias? ut(il|eis)|(working|business) days?|workdays?", "working"),
            Map.entry("feiras?|every|each|on|the|of|and|tod[oa]s|[oa]s|e|d[oae]|n[oa]|cada|ao", ""),
            Map.entry("primeir[oa]", "first"),
            Map.entry("segundo", "second"),
            Map.entry("terceir[oa]", "third"),
            Map.entry("quarto", "fourth"),
            Map.entry("quinto", "fifth"),
            Map.entry("ultim[oa]", "last"),
            Map.entry("segundas?|mondays", "monday"),
            Map.entry("tercas?|tuesdays", "tuesday"),
            Map.entry("quartas?|wednesdays", "wednesday"),
            Map.entry("quintas?|thursdays", "thursday"),
            Map.entry("sextas?|fridays", "friday"),
            Map.entry("sabados?|saturdays", "saturday"),
            Map.entry("domingos?|sundays", "sunday"),
            Map.entry("weekdays?", "monday tuesday wednesday thursday friday"),
            Map.entry("dias?|days|daily|diariamente", "day"),
            Map.entry("mes", "month"),
            Map.entry("semana", "week"));

    private PlainTimes() {}

    static Schedule.WallTimes parse(String text, HolidayCalendar holidays) {
        Matcher parts = DAYS_AT_TIMES.matcher(text.strip());
        Predicate<LocalDate> days = Optional.of(parts)
                .filter(Matcher::matches)
                .flatMap(found -> days(reworded(found.group(1)), holidays))
                .orElseThrow(() -> InputException.of("error.not-a-schedule", text));
        List<LocalTime> times = Arrays.stream(parts.group(2).split("\\s*,\\s*|\\s+(and|e)\\s+", -1))
                .map(PlainTimes::time)
                .sorted()
                .toList();
        return after -> after.toLocalDate()
                .datesUntil(after.toLocalDate().plusDays(SEARCHED_DAYS))
                .filter(days)
                .flatMap(day -> times.stream().map(day::atTime))
                .filter(after::isBefore)
                .findFirst();
    }

    static LocalTime time(String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw InputException.of("error.not-a-time-of-day", text);
        }
        return LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(requireNonNullElse(time.group(2), "0")));
    }

    private static String reworded(String text) {
        String words = Names.fold(text).replace('_', ' ');
        for (Map.Entry<String, String> rule : REWORDING) {
            words = words.replaceAll("\\b(?:" + rule.getKey() + ")\\b", rule.getValue());
        }
        return words.strip().replaceAll(" +", " ");
    }

    private static Optional<Predicate<LocalDate>> days(String words, HolidayCalendar holidays) {
        Matcher nth = NTH.matcher(words);
        if (nth.matches()) {
            return sort(nth.group(2), holidays).map(sort -> date -> {
                LocalDate start = nth.group(3).equals("week") ? date.with(DayOfWeek.MONDAY) : date.withDayOfMonth(1);
                List<LocalDate> all = start.datesUntil(
                                nth.group(3).equals("week") ? start.plusWeeks(1) : start.plusMonths(1))
                        .filter(sort)
                        .toList();
                return sort.test(date)
                        && all.indexOf(date)
                                == (nth.group(1).equals("last") ? all.size() - 1 : ORDINALS.indexOf(nth.group(1)));
            });
        }
        Matcher numbered = DAY_OF_MONTH.matcher(words);
        if (numbered.matches()) {
            return Optional.of(date ->
                    date.getDayOfMonth() == Math.min(Integer.parseInt(numbered.group(1)), date.lengthOfMonth()));
        }
        List<String> listed = List.of(words.split(" ", -1));
        List<Predicate<LocalDate>> sorts =
                listed.stream().flatMap(word -> sort(word, holidays).stream()).toList();
        boolean isSound = sorts.size() == listed.size()
                && (listed.size() == 1 || (!listed.contains("day") && !listed.contains("working")));
        return isSound ? sorts.stream().reduce(Predicate::or) : Optional.empty();
    }

    private static Optional<Predicate<LocalDate>> sort(String word, HolidayCalendar holidays) {
        return switch (word) {
            case "day" -> Optional.of(date -> true);
            case "working" -> Optional.of(holidays::isWorkingDay);
            default ->
                Arrays.stream(DayOfWeek.values())
                        .filter(day -> Names.of(day).equals(word))
                        .findFirst()
                        .map(day -> date -> date.getDayOfWeek() == day);
        };
    }
}
