package dev.vigia.input;

import dev.vigia.series.HolidayCalendar;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a holiday calendar. Each row's {@code date} is one day, a day of every year ("every 12-25") or a distance from
 * Easter ("easter-2"); the optional {@code from} and {@code until} are the years in which it holds.
 */
public final class HolidayFile {
    private static final Pattern EVERY_YEAR = Pattern.compile("(?i)every (\\d\\d)-(\\d\\d)");
    private static final Pattern EASTER = Pattern.compile("(?i)(?:easter|p[aá]scoa) ?(?:([-+]) ?(\\d{1,3}))?");
    private static final int FIRST_YEAR = 1950;

    private HolidayFile() {}

    public static HolidayCalendar read(Source source) {
        Table table = TableReader.read(source, ReadOptions.AUTOMATIC);
        if (table.columns().isEmpty()) {
            return HolidayCalendar.NONE;
        }
        List<LocalDate> holidays = new ArrayList<>();
        // A bare list of dates has no header: its first line is a holiday too.
        Optional<Column> headless = table.columns().stream()
                .filter(column -> DateText.isDate(column.name()))
                .findFirst();
        Column column = headless.or(() -> table.find(List.of("date", "data")))
                .orElseGet(() -> DateColumn.require(table, null).column());
        headless.ifPresent(first -> holidays.add(first.headingAsDate()));
        Dates dates = column.dates();
        for (int row = 0; row < table.size(); row++) {
            String text = column.text(row);
            Matcher fixed = EVERY_YEAR.matcher(text);
            Matcher easter = EASTER.matcher(text);
            IntStream years = IntStream.rangeClosed(
                    year(table, "from", row, FIRST_YEAR), year(table, "until", row, Limits.LAST_YEAR));
            if (easter.matches()) {
                int days = easter.group(1) == null ? 0 : Integer.parseInt(easter.group(1) + easter.group(2));
                years.forEach(year -> holidays.add(HolidayCalendar.easter(year).plusDays(days)));
            } else if (fixed.matches()) {
                MonthDay day = monthDay(fixed, column, row);
                years.filter(day::isValidYear).forEach(year -> holidays.add(day.atYear(year)));
            } else {
                holidays.add(dates.get(row));
            }
        }
        return new HolidayCalendar(holidays);
    }

    private static MonthDay monthDay(Matcher fixed, Column column, int row) {
        try {
            return MonthDay.of(Integer.parseInt(fixed.group(1)), Integer.parseInt(fixed.group(2)));
        } catch (DateTimeException e) {
            throw column.problem(
                    row,
                    "\"" + fixed.group() + "\" is not a day of the year",
                    "Put the month first, like \"every 12-25\"");
        }
    }

    private static int year(Table table, String name, int row, int otherwise) {
        return table.find(List.of(name))
                .flatMap(column -> column.numbers().exact(row))
                .map(year -> Math.max(Limits.FIRST_YEAR, Math.min(Limits.LAST_YEAR, year.intValue())))
                .orElse(otherwise);
    }
}
