package dev.vigia.input.forecast;

import dev.vigia.InputException;
import dev.vigia.forecast.planning.Period;
import dev.vigia.input.Column;
import dev.vigia.input.DateText;
import dev.vigia.series.DateRange;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a period that a user names in an option or in a table of events, adjustments or scenarios. */
public final class PeriodText {
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,9})|(\\d{4})/(\\d{4}|\\d\\d)");
    private static final Pattern PART = Pattern.compile("(\\d{4})(?:-M?|M|[- ]?([QTHSW]))(\\d{1,2})");
    private static final Pattern THREE_PARTS = Pattern.compile("\\w+\\W+\\w+\\W+\\w+.*");

    private PeriodText() {}

    /**
     * Reads a year, half-year, quarter, month, ISO week, day or number of a step, or two of them joined by "..".
     *
     * @throws InputException if the text is none of these, or could have the day or the month first
     */
    public static Period parse(String text) {
        int dots = text.indexOf("..");
        return dots < 0
                ? single(text.strip())
                : single(text.substring(0, dots).strip())
                        .through(single(text.substring(dots + 2).strip()));
    }

    /** Reads a cell, and gives any problem its place. */
    static Period of(Column column, int row) {
        try {
            return parse(column.text(row));
        } catch (InputException problem) {
            throw problem.at(column.table().place(row));
        }
    }

    private static Period single(String text) {
        Matcher number = NUMBER.matcher(text);
        if (number.matches()) {
            return numbered(text, number);
        }
        Matcher part = PART.matcher(text.toUpperCase(Locale.ROOT));
        if (part.matches()) {
            return partOfYear(text, part);
        }
        if (!THREE_PARTS.matcher(text).matches()) {
            throw unknown(text);
        }
        LocalDate day = DateText.unambiguous(text);
        return Period.of(text, day, day);
    }

    private static Period numbered(String text, Matcher parts) {
        boolean split = parts.group(1) == null;
        int value = Integer.parseInt(parts.group(split ? 2 : 1));
        if (split && !Integer.toString(value + 1).endsWith(parts.group(3))) {
            throw unknown(text);
        }
        return new Period(
                text,
                text.length() == "yyyy".length()
                        ? Optional.of(new DateRange(LocalDate.of(value, 1, 1), LocalDate.of(value, 12, 31)))
                        : Optional.empty(),
                Optional.of(new Period.Numbers(value, value)));
    }

    private static Period partOfYear(String text, Matcher parts) {
        int year = Integer.parseInt(parts.group(1));
        int place = Integer.parseInt(parts.group(3));
        String letter = Optional.ofNullable(parts.group(2)).orElse("M");
        if (letter.equals("W")) {
            LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(place - 1L);
            if (monday.get(IsoFields.WEEK_BASED_YEAR) != year) {
                throw unknown(text);
            }
            return Period.of(text, monday, monday.plusDays(6));
        }
        int months = letter.equals("M") ? 1 : "QT".contains(letter) ? 3 : 6;
        if (place < 1 || place * months > 12) {
            throw unknown(text);
        }
        LocalDate start = LocalDate.of(year, (place - 1) * months + 1, 1);
        return Period.of(text, start, start.plusMonths(months).minusDays(1));
    }

    private static InputException unknown(String text) {
        return InputException.of("error.not-a-period", text);
    }
}
