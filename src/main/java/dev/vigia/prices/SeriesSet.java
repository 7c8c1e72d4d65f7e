package dev.vigia.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The series of one file: a single one for all products, or one for each product and class of customer. */
public record SeriesSet(String file, Map<Buyer, DatedSeries> series) {
    /** A product and a class of customer. An empty name stands for any. */
    public record Buyer(String product, String customer) {
        public static final Buyer ANY = new Buyer("", "");

        /** Folds the names, so that their case and accents do not matter. */
        public Buyer {
            product = Names.fold(product);
            customer = Names.fold(customer);
        }

        /** Returns this buyer and those that include it, from the most specific. */
        public Stream<Buyer> widening() {
            return Stream.of(this, new Buyer("", customer), new Buyer(product, ""), ANY);
        }
    }

    public SeriesSet {
        series = Map.copyOf(series);
    }

    /**
     * Returns the most specific series for a product and class of customer.
     *
     * @throws InputException if there is none
     */
    public DatedSeries of(String product, String customer) {
        return new Buyer(product, customer)
                .widening()
                .flatMap(buyer -> Stream.ofNullable(series.get(buyer)))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                                "error.series-lacks-product",
                                product,
                                Names.choices(
                                        product,
                                        series.keySet().stream()
                                                .map(Buyer::product)
                                                .distinct()
                                                .sorted()
                                                .toList()))
                        .at(file));
    }

    /** Returns the series as they stood on {@code day}. */
    public SeriesSet until(LocalDate day) {
        return new SeriesSet(
                file,
                series.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, each -> each.getValue().until(day))));
    }
}
