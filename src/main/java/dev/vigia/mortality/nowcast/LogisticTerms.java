package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Feed;
import dev.vigia.series.HolidayCalendar;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntPredicate;

/** The covariates of the published delay models (Antunes, 2014), in the order of its tables. */
public final class LogisticTerms {
    private static final List<String> NAMES = List.of(
            "intercept",
            "mon",
            "tue",
            "wed",
            "thu",
            "fri",
            "sat",
            "holiday_event",
            "holiday_minus0",
            "holiday_minus1",
            "holiday_minus2",
            "holiday_minus3",
            "holiday_minus4");
    // These are positions in NAMES.
    private static final int HOLIDAY_EVENT = 7;
    private static final int HOLIDAY_REPORT = 8;

    private LogisticTerms() {}

    /**
     * Returns the names of the columns for a delay in days. "holiday_minusK" is a holiday K days before the nowcast,
     * for K up to 4 and below the delay.
     */
    public static List<String> names(int delay) {
        return NAMES.subList(0, Math.min(NAMES.size(), HOLIDAY_REPORT + delay));
    }

    /** Returns the design row for the deaths of {@code date} seen {@code delay} days later. Sunday is the reference. */
    public static double[] row(LocalDate date, int delay, HolidayCalendar holidays) {
        return row(Feed.day(date), delay, day -> holidays.isHoliday(LocalDate.ofEpochDay(day)));
    }

    static double[] row(int day, int delay, IntPredicate isHoliday) {
        double[] row = new double[names(delay).size()];
        row[0] = 1;
        row[Math.floorMod(day + 4, 7)] = 1;
        row[HOLIDAY_EVENT] = isHoliday.test(day) ? 1 : 0;
        for (int column = HOLIDAY_REPORT; column < row.length; column++) {
            row[column] = isHoliday.test(day + delay - (column - HOLIDAY_REPORT)) ? 1 : 0;
        }
        return row;
    }

    /**
     * Returns the published estimate of a day's total: {@code reported / share}, or {@code 1 / share - 1} while nothing
     * has been reported.
     */
    public static double estimate(int reported, double share) {
        return reported == 0 ? 1 / share - 1 : reported / share;
    }
}
