package dev.vigia.forecast.calendar;

import dev.vigia.Names;
import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which days are the same holiday in different years, even in a calendar that is only a list of dates. */
final class HolidayNames {

    private HolidayNames() {}

    /**
     * Names each holiday of a range. One without a name is called after the rule for its date that most other holidays
     * share: "12-25", "easter-2", "11 thursday 4" or "05 monday last".
     */
    static Map<LocalDate, String> of(HolidayCalendar calendar, DateRange range) {
        List<LocalDate> holidays =
                range.dates().stream().filter(calendar::isHoliday).toList();
        Map<String, Long> uses = holidays.stream()
                .flatMap(HolidayNames::rules)
                .collect(Collectors.groupingBy(rule -> rule, Collectors.counting()));
        return holidays.stream()
                .collect(Collectors.toMap(
                        day -> day,
                        day -> calendar.name(day)
                                .orElseGet(() -> rules(day)
                                        .max(Comparator.comparingLong(rule -> uses.getOrDefault(rule, 0L)))
                                        .orElseThrow())));
    }

    private static Stream<String> rules(LocalDate day) {
        String fixed = day.toString().substring("yyyy-".length());
        String weekday = fixed.substring(0, 2) + " " + Names.of(day.getDayOfWeek()) + " ";
        return Stream.of(
                fixed,
                weekday + ((day.getDayOfMonth() + 6) / 7),
                day.getDayOfMonth() + 7 > day.lengthOfMonth() ? weekday + "last" : fixed,
                String.format(
                        Locale.ROOT, "easter%+d", ChronoUnit.DAYS.between(HolidayCalendar.easter(day.getYear()), day)));
    }
}
