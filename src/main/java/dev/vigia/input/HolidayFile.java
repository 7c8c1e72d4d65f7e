package dev.vigia.input;

import dev.vigia.series.HolidayCalendar;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a holiday calendar. Each row's {@code date} is one day, a day of every year ("every 12-25"), a weekday of a
 * month ("third monday of 01") or a distance from Easter ("easter-2"). The optional columns are {@code name}, the years
 * {@code from} and {@code until}, and {@code observed}, which adds a working day for a holiday at a weekend.
 */
public final class HolidayFile {
    private static final Pattern EVERY_YEAR = Pattern.compile("(?i)every (\\d\\d)-(\\d\\d)");
    private static final Pattern EASTER = Pattern.compile("(?i)(?:easter|p[aá]scoa) ?(?:([-+]) ?(\\d{1,3}))?");
    private static final Pattern WEEKDAY = Pattern.compile(
            "(?i)(first|second|third|fourth|last) ((?:mon|tues|wednes|thurs|fri|satur|sun)day) of (0?[1-9]|1[0-2])");
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

    /** The first year of a holiday that repeats, unless its row says otherwise. */
    static final int FIRST_YEAR = 1950;
    /** Follows the name of a holiday on the working day that is taken in its place. */
    static final String OBSERVED = " (observed)";

    private HolidayFile() {}

    public static HolidayCalendar read(Source source) {
        Table table = TableReader.read(source, ReadOptions.AUTOMATIC);
        if (table.columns().isEmpty()) {
            return HolidayCalendar.NONE;
        }
        Map<LocalDate, String> holidays = new HashMap<>();
        // A bare list of dates has no header: its first line is a holiday too.
        Optional<Column> headless = table.columns().stream()
                .filter(column -> DateText.isDate(column.name()))
                .findFirst();
        Column column = headless.or(() -> table.find(List.of("date", "data")))
                .orElseGet(() -> DateColumn.require(table).column());
        headless.ifPresent(first -> holidays.put(first.headingAsDate(), ""));
        Dates dates = column.dates();
        Optional<Column> names = table.find(List.of("name", "nome"));
        Optional<Column> observed = table.find(List.of("observed"));
        for (int row = 0; row < table.size(); row++) {
            String name = names.isPresent() ? names.get().text(row) : "";
            for (LocalDate day : days(table, column, dates, row)) {
                holidays.put(day, name);
                if (observed.isPresent()) {
                    holidays.putIfAbsent(observedOn(day, observed.get(), row), name.isEmpty() ? "" : name + OBSERVED);
                }
            }
        }
        return HolidayCalendar.named(holidays);
    }

    private static List<LocalDate> days(Table table, Column column, Dates dates, int row) {
        IntStream years = IntStream.rangeClosed(
                year(table, "from", row, FIRST_YEAR), year(table, "until", row, Limits.LAST_YEAR));
        Matcher easter = EASTER.matcher(column.text(row));
        if (easter.matches()) {
            int days = easter.group(1) == null ? 0 : Integer.parseInt(easter.group(1) + easter.group(2));
            return years.mapToObj(year -> HolidayCalendar.easter(year).plusDays(days))
                    .toList();
        }
        Matcher fixed = EVERY_YEAR.matcher(column.text(row));
        if (fixed.matches()) {
            MonthDay day = monthDay(fixed, column, row);
            return years.filter(day::isValidYear).mapToObj(day::atYear).toList();
        }
        Matcher weekday = WEEKDAY.matcher(column.text(row));
        if (weekday.matches()) {
            int index = ORDINALS.indexOf(weekday.group(1).toLowerCase(Locale.ROOT));
            TemporalAdjuster inMonth = TemporalAdjusters.dayOfWeekInMonth(
                    index < 0 ? -1 : index + 1,
                    DayOfWeek.valueOf(weekday.group(2).toUpperCase(Locale.ROOT)));
            int month = Integer.parseInt(weekday.group(3));
            return years.mapToObj(year -> LocalDate.of(year, month, 1).with(inMonth))
                    .toList();
        }
        return List.of(dates.get(row));
    }

    private static LocalDate observedOn(LocalDate day, Column rules, int row) {
        int saturday = day.getDayOfWeek() == DayOfWeek.SATURDAY ? 1 : 0;
        int sunday = day.getDayOfWeek() == DayOfWeek.SUNDAY ? 1 : 0;
        return switch (rules.text(row).toLowerCase(Locale.ROOT)) {
            case "" -> day;
            case "nearest" -> day.plusDays((long) sunday - saturday);
            case "monday" -> day.plusDays(sunday + 2L * saturday);
            case "monday if sunday" -> day.plusDays(sunday);
            default -> throw rules.error(row, "error.unknown-holiday-move", rules.text(row));
        };
    }

    private static MonthDay monthDay(Matcher fixed, Column column, int row) {
        try {
            return MonthDay.of(Integer.parseInt(fixed.group(1)), Integer.parseInt(fixed.group(2)));
        } catch (DateTimeException e) {
            throw column.error(row, "error.not-a-day-of-year", fixed.group());
        }
    }

    private static int year(Table table, String name, int row, int otherwise) {
        return table.find(List.of(name))
                .flatMap(column -> column.numbers().exact(row))
                .map(year -> Math.max(Limits.FIRST_YEAR, Math.min(Limits.LAST_YEAR, year.intValue())))
                .orElse(otherwise);
    }
}
