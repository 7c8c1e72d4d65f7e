package dev.vigia.prices;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.series.DateRange;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The days of a dated series that give a row its value.
 *
 * @param count how many days, weeks or months the window spans
 * @param previous whether it ends before the day, week or month in which the row starts
 */
public record Window(Unit unit, int count, boolean previous) {
    /** What a window is counted in. */
    public enum Unit {
        /** The mean of the period that the row covers, or the latest value for a row with a date. */
        ROW,
        /** The latest value on or before the row's first day. */
        LATEST,
        DAY,
        /** Monday to Sunday. */
        WEEK,
        MONTH
    }

    public static final Window USUAL = new Window(Unit.ROW, 1, false);
    public static final Window LATEST = new Window(Unit.LATEST, 1, false);

    private static final Pattern WORDS =
            Pattern.compile("(?<which>last_|ultim[oa]s_|previous_|same_|mesm[oa]_)?(?<count>[1-9]\\d{0,2}_)?"
                    + "(?<unit>days?|dias?|weeks?|semanas?|months?|mes|meses)(?<after>_anterior(es)?)?");

    /**
     * Reads "latest", "month", "previous month", "previous 2 weeks", "last 14 days" and the like, or their Portuguese.
     *
     * @throws InputException for any other text, and for "last month", which people use in two senses
     */
    public static Window parse(String text) {
        String key = Names.fold(text);
        if (key.isEmpty() || key.matches("latest|ultimo(_valor)?")) {
            return key.isEmpty() ? USUAL : LATEST;
        }
        Matcher words = WORDS.matcher(key);
        if (words.matches()) {
            String which = requireNonNullElse(words.group("which"), "");
            int count = Integer.parseInt(
                    requireNonNullElse(words.group("count"), "1").replace("_", ""));
            Unit unit = words.group("unit").startsWith("d")
                    ? Unit.DAY
                    : words.group("unit").startsWith("m") ? Unit.MONTH : Unit.WEEK;
            boolean previous = which.equals("previous_") || words.group("after") != null;
            if (previous || unit == Unit.DAY || (count == 1 && !which.matches("last_|ultim.*"))) {
                return new Window(unit, count, previous);
            }
        }
        throw InputException.of("error.not-a-window", text);
    }

    /** Returns the days to average for a row that covers {@code row}, or nothing if it takes the latest value. */
    public Optional<DateRange> days(DateRange row) {
        LocalDate day = row.from();
        return switch (unit) {
            case ROW -> Optional.of(row).filter(period -> period.days() > 1);
            case LATEST -> Optional.empty();
            case DAY -> counted(day, ChronoUnit.DAYS);
            case WEEK -> counted(day.with(DayOfWeek.MONDAY), ChronoUnit.WEEKS);
            case MONTH -> counted(day.withDayOfMonth(1), ChronoUnit.MONTHS);
        };
    }

    private Optional<DateRange> counted(LocalDate ownStart, ChronoUnit step) {
        LocalDate after = previous ? ownStart : ownStart.plus(1, step);
        return Optional.of(new DateRange(after.minus(count, step), after.minusDays(1)));
    }
}
