package dev.vigia.mortality.nowcast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The indicator columns of a delay regression: the weekday of death, and holidays at the death and before the report. */
final class CalendarTerms {
    /** Columns from {@code from} up to {@code until} whose coefficients shrink together. */
    record Group(int from, int until, double priorVariance) {}

    // The columns are the intercept, the seven weekdays, and two sets of holiday terms.
    static final int INTERCEPT = 0;
    private static final int WEEKDAY = 1;
    private static final int HOLIDAY = 8;
    /** A holiday can fall on the day of death, on the day of the report or on the four days before (Antunes, 2014). */
    private static final int HOLIDAY_TERMS = 6;
    /** A holiday closes an office only on a day when it would have been open, so those get terms of their own. */
    private static final int MIDWEEK_HOLIDAY = HOLIDAY + HOLIDAY_TERMS;

    static final int COLUMNS = MIDWEEK_HOLIDAY + HOLIDAY_TERMS;
    /** The prior variances are on the logit scale. They are tuned, and the data then adjust them. */
    static final List<Group> GROUPS = List.of(
            new Group(WEEKDAY, HOLIDAY, 0.02),
            new Group(HOLIDAY, MIDWEEK_HOLIDAY, 0.05),
            new Group(MIDWEEK_HOLIDAY, COLUMNS, 0.1));

    private static final int[][] ORDINARY = IntStream.range(0, 7)
            .mapToObj(weekday -> new int[] {INTERCEPT, WEEKDAY + weekday})
            .toArray(int[][]::new);

    private CalendarTerms() {}

    /**
     * Returns, in ascending order, the columns that are 1 for the deaths of {@code day} seen {@code delay} days later.
     */
    static int[] of(Window window, int day, int delay) {
        if (!window.mayHaveHoliday(day, day + delay)) {
            return ORDINARY[window.weekday(day)];
        }
        int[] active = new int[2 + 2 * HOLIDAY_TERMS];
        int used = 0;
        active[used++] = INTERCEPT;
        active[used++] = WEEKDAY + window.weekday(day);
        for (int term = 0; term < HOLIDAY_TERMS && term <= delay; term++) {
            int date = term == 0 ? day : day + delay - (term - 1);
            if (window.isHoliday(date)) {
                active[used++] = HOLIDAY + term;
                if (window.weekday(date) < 5) {
                    active[used++] = MIDWEEK_HOLIDAY + term;
                }
            }
        }
        Arrays.sort(active, 0, used);
        return Arrays.copyOf(active, used);
    }
}
