package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.prices.DatedSeries;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.Shipment;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives the rows of a table of prices their volumes from a series of sales, so that no litre counts twice. */
final class VolumeShares {
    private VolumeShares() {}

    /**
     * Returns the rows with their volumes. A row that covers a period takes that period's sales. A row with a date takes
     * the sales until the next row, or those of its month if the rows fall on the same day of every month.
     *
     * @throws InputException if several rows would take the same sales, or a row's sales are missing
     */
    static List<Shipment> share(List<Shipment> shipments, Pricing pricing) {
        Map<DatedSeries, List<Shipment>> bySeries = shipments.stream()
                .sorted(Shipment.ORDER)
                .collect(Collectors.groupingBy(
                        row -> pricing.series(Pricing.VOLUME, row.product(), row.customer())
                                .orElseThrow(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Shipment> shared = new ArrayList<>();
        bySeries.forEach((sales, rows) -> {
            List<LocalDate> dates = rows.stream().map(Shipment::date).toList();
            if (rows.stream()
                                    .map(row -> List.of(row.product(), row.customer()))
                                    .distinct()
                                    .count()
                            > 1
                    || Set.copyOf(dates).size() < dates.size()) {
                throw InputException.of("error.sales-count-twice").at(sales.file());
            }

            boolean monthly = isOneForEachMonth(dates);
            for (int i = 0; i < rows.size(); i++) {
                Shipment row = rows.get(i);
                boolean isPeriod = row.lastDay().isAfter(row.date());
                DateRange days = isPeriod
                        ? new DateRange(row.date(), row.lastDay())
                        : monthly
                                ? new DateRange(
                                        row.date().withDayOfMonth(1),
                                        YearMonth.from(row.date()).atEndOfMonth())
                                : new DateRange(
                                        row.date(),
                                        i + 1 < rows.size() ? dates.get(i + 1).minusDays(1) : endOfLast(dates, sales));
                shared.add(row.withVolume(
                        sales.total(new DateRange(days.from(), Collections.min(List.of(days.to(), pricing.until()))))));
            }
        });
        return shared;
    }

    /** The last of several evenly spaced prices holds for one more step, and a decree for as long as there are sales. */
    private static LocalDate endOfLast(List<LocalDate> dates, DatedSeries sales) {
        LocalDate last = dates.get(dates.size() - 1);
        LocalDate endOfSales = Collections.max(List.of(last, sales.lastDay().orElse(last)));
        List<LocalDate> recent = dates.subList(Math.max(0, dates.size() - 4), dates.size());
        int gap = DatedSeries.usualGap(recent).orElse(0);
        boolean even =
                recent.size() > 2 && ChronoUnit.DAYS.between(recent.get(0), last) == (long) gap * (recent.size() - 1);
        return even ? Collections.min(List.of(last.plusDays(gap - 1L), endOfSales)) : endOfSales;
    }

    /** Decrees may also fall one to a month, so only a fixed day, or the last day, shows that a row stands for its month. */
    private static boolean isOneForEachMonth(List<LocalDate> dates) {
        LocalDate first = dates.get(0);
        return dates.size() > 1
                && (IntStream.range(0, dates.size()).allMatch(i -> dates.get(i).equals(first.plusMonths(i)))
                        || IntStream.range(0, dates.size())
                                .allMatch(i -> dates.get(i)
                                        .equals(YearMonth.from(first)
                                                .plusMonths(i)
                                                .atEndOfMonth())));
    }
}
