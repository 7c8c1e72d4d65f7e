package dev.vigia.prices.outlook;

import dev.vigia.prices.DatedSeries;
import dev.vigia.prices.Shipment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How fast one product sells.
 *
 * @param monthlyVolume the mean of the last twelve whole months, in litres; NaN without volumes
 * @param monthLeft the share of the ledger's last month whose rows are still to come
 */
record SalesPace(double monthlyVolume, double monthLeft) {
    static final int RECENT_MONTHS = 12;

    /** Rows that come at least this often show how much of a month they cover. A rarer shipment supplies all of it. */
    private static final int FREQUENT_DAYS = 16;

    private static final int RECENT_ROWS = 13;
    private static final double MEAN_MONTH = 30.44;

    /** {@code rows} are in order of date, and {@code lastMonth} is the last that the whole ledger covers. */
    static SalesPace of(List<Shipment> rows, YearMonth lastMonth) {
        List<LocalDate> dates = rows.stream().map(Shipment::date).distinct().toList();
        List<LocalDate> recent = dates.subList(Math.max(0, dates.size() - RECENT_ROWS), dates.size());
        int longestGap = IntStream.range(1, recent.size())
                .map(i -> (int) ChronoUnit.DAYS.between(recent.get(i - 1), recent.get(i)))
                .max()
                .orElse(Integer.MAX_VALUE);
        int gap = DatedSeries.usualGap(recent).orElse(Integer.MAX_VALUE);
        LocalDate first = dates.get(0);
        LocalDate last = dates.get(dates.size() - 1);
        boolean frequent = gap <= FREQUENT_DAYS && recent.size() > 2;
        boolean unfinished = frequent
                && YearMonth.from(last.plusDays(longestGap)).equals(lastMonth)
                && YearMonth.from(last).equals(lastMonth);
        YearMonth to = lastMonth.minusMonths(unfinished ? 1 : 0);
        YearMonth from = Collections.max(List.of(
                YearMonth.from(first).plusMonths(frequent && first.getDayOfMonth() > longestGap ? 1 : 0),
                to.minusMonths(RECENT_MONTHS - 1)));
        double monthly = from.isAfter(to)
                ? volume(rows.stream()) * MEAN_MONTH / (double) (ChronoUnit.DAYS.between(first, last) + gap)
                : volume(rows.stream()
                                .filter(row -> !row.date().isBefore(from.atDay(1))
                                        && !row.date().isAfter(to.atEndOfMonth())))
                        / (double) (ChronoUnit.MONTHS.between(from, to) + 1);
        return new SalesPace(
                Math.max(0, monthly), unfinished ? 1 - (last.getDayOfMonth() + gap - 1.0) / last.lengthOfMonth() : 0);
    }

    private static double volume(Stream<Shipment> rows) {
        return rows.mapToDouble(row -> row.volume().map(BigDecimal::doubleValue).orElse(Double.NaN))
                .sum();
    }
}
