package dev.vigia.prices.outlook;

import dev.vigia.prices.SeriesSet;
import dev.vigia.prices.policy.Driver;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the ministry or its experts expect of one input, in place of its latest value.
 *
 * @param figures each holds from its date until the next one
 */
public record View(Map<SeriesSet.Buyer, NavigableMap<LocalDate, Driver.Expected>> figures) {
    /** Returns a view that is the same for every product and month. */
    public static View constant(Driver.Expected expected) {
        return new View(Map.of(SeriesSet.Buyer.ANY, new TreeMap<>(Map.of(LocalDate.MIN, expected))));
    }

    /** Returns what is expected in a month, or nothing before the view starts or for a product that it leaves out. */
    Optional<Driver.Expected> in(YearMonth month, SeriesSet.Buyer buyer) {
        return buyer.widening()
                .flatMap(each -> Stream.ofNullable(figures.get(each)))
                .findFirst()
                .map(dated -> dated.floorEntry(month.atEndOfMonth()))
                .map(Map.Entry::getValue);
    }
}
