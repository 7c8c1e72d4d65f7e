package dev.vigia.prices;

import dev.vigia.stats.Vectors;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** One product's shipments by month. Prices are weighted by volume where there are volumes; NaN is unknown. */
public record MonthlySeries(String product, List<MonthlySeries.Row> months) {
    /** A month with no shipment is {@code interpolated}: its prices lie on a straight line, and its volume is zero. */
    public record Row(
            YearMonth month,
            double realPrice,
            double sellingPrice,
            double differential,
            double volume,
            boolean interpolated) {}

    private static final int RECENT_MONTHS = 12;
    private static final int FEWEST_MONTHS = 8;

    /**
     * Groups one product's shipments by month, up to {@code until}. There must be at least one shipment, and they must
     * be in order of date. Months after the last shipment repeat the prices of its month.
     */
    public static MonthlySeries of(List<Shipment> shipments, YearMonth until) {
        YearMonth first = YearMonth.from(shipments.get(0).date());
        Map<YearMonth, List<Shipment>> byMonth =
                shipments.stream().collect(Collectors.groupingBy(shipment -> YearMonth.from(shipment.date())));
        int size = (int) ChronoUnit.MONTHS.between(first, until) + 1;
        IntFunction<List<Shipment>> in = i -> byMonth.getOrDefault(first.plusMonths(i), List.of());
        Function<Function<Shipment, Optional<BigDecimal>>, double[]> prices =
                price -> Vectors.interpolated(Vectors.of(size, i -> mean(in.apply(i), price)));
        double[] real = prices.apply(Shipment::realPrice);
        double[] selling = prices.apply(Shipment::sellingPrice);
        double[] differential = prices.apply(Shipment::differential);
        return new MonthlySeries(
                shipments.get(0).product(),
                IntStream.range(0, size)
                        .mapToObj(i -> new Row(
                                first.plusMonths(i),
                                real[i],
                                selling[i],
                                differential[i],
                                in.apply(i).stream()
                                        .mapToDouble(shipment -> shipment.volume()
                                                .map(BigDecimal::doubleValue)
                                                .orElse(Double.NaN))
                                        .sum(),
                                in.apply(i).isEmpty()))
                        .toList());
    }

    private static double mean(List<Shipment> shipments, Function<Shipment, Optional<BigDecimal>> price) {
        double[] prices = shipments.stream()
                .mapToDouble(shipment ->
                        price.apply(shipment).map(BigDecimal::doubleValue).orElse(Double.NaN))
                .toArray();
        // A credit note has no weight, since a negative one could put the mean outside the range of the prices.
        double[] litres = shipments.stream()
                .mapToDouble(shipment -> Math.max(
                        0, shipment.volume().map(BigDecimal::doubleValue).orElse(0.0)))
                .toArray();
        return StatUtils.sum(litres) > 0 ? Vectors.dot(prices, litres) / StatUtils.sum(litres) : Vectors.mean(prices);
    }

    /** Returns one figure for each month, oldest first. */
    public double[] values(ToDoubleFunction<Row> figure) {
        return months.stream().mapToDouble(figure).toArray();
    }

    /**
     * Returns one price for each month as it was known then: a month with no shipment repeats the month before, where
     * {@link #values} draws a line to the next shipment.
     */
    public double[] known(ToDoubleFunction<Row> price) {
        double[] values = values(price);
        for (int month = 1; month < values.length; month++) {
            values[month] = months.get(month).interpolated ? values[month - 1] : values[month];
        }
        return values;
    }

    /** Returns the latest month, which may be interpolated. */
    public Row last() {
        return months.get(months.size() - 1);
    }

    /**
     * Returns whether at least eight months have data, and at least one month in four. Yearly figures fail this test,
     * because their months would be mostly interpolation.
     */
    public boolean isMonthly() {
        return observedMonths() >= FEWEST_MONTHS && isDense();
    }

    private boolean isDense() {
        return 4 * observedMonths() >= months.size();
    }

    private long observedMonths() {
        return months.stream().filter(month -> !month.interpolated).count();
    }

    /** Returns the mean monthly volume of the last twelve months, or NaN if a volume is unknown. */
    public double usualVolume() {
        return months.stream()
                .skip(Math.max(0, months.size() - RECENT_MONTHS))
                .mapToDouble(Row::volume)
                .average()
                .orElseThrow();
    }

    /**
     * Returns for how many months in a row, up to the last, the differential has been below zero. It is 0 if fewer than
     * one month in four has data.
     */
    public int monthsNegative() {
        return !isDense()
                ? 0
                : (int) IntStream.iterate(months.size() - 1, i -> i >= 0 && months.get(i).differential < 0, i -> i - 1)
                        .count();
    }
}
