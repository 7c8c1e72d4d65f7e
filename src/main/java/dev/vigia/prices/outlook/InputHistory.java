package dev.vigia.prices.outlook;

import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The past of one driver, as the last value of each month. Monthly means would hide a third of the variance of its
 * changes (Working, 1960).
 */
record InputHistory(NavigableMap<YearMonth, Double> monthEnds) {
    static final int FEWEST_MONTHS = 8;

    /** A value that is not above zero has no logarithm, and counts as missing. */
    static InputHistory of(SortedMap<LocalDate, Double> values) {
        NavigableMap<YearMonth, Double> monthEnds = new TreeMap<>();
        values.forEach((date, value) -> {
            if (value > 0) {
                monthEnds.put(YearMonth.from(date), value);
            }
        });
        return new InputHistory(monthEnds);
    }

    /** Returns whether at least eight months have a value, and at least one month in four. */
    boolean isEnough() {
        return monthEnds.size() >= FEWEST_MONTHS
                && 4L * monthEnds.size() > ChronoUnit.MONTHS.between(monthEnds.firstKey(), monthEnds.lastKey());
    }

    /** Returns the logarithms of the monthly ratios. A change across a gap is shared between the gap's months. */
    double[] changes(YearMonth from, YearMonth to) {
        YearMonth first = monthEnds.firstKey();
        double[] logs = Vectors.interpolated(Vectors.of(
                (int) ChronoUnit.MONTHS.between(first, monthEnds.lastKey()) + 1,
                month -> Math.log(monthEnds.getOrDefault(first.plusMonths(month), Double.NaN))));
        return Vectors.difference(
                Arrays.copyOfRange(
                        logs,
                        (int) ChronoUnit.MONTHS.between(first, from),
                        (int) ChronoUnit.MONTHS.between(first, to) + 1),
                1);
    }
}
