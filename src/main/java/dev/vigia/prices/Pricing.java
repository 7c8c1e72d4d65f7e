package dev.vigia.prices;

import dev.vigia.InputException;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where prices come from, apart from the rows themselves: a price structure and dated series.
 *
 * @param series by the name of the structure's input that each supplies, or by one of this class's three names
 * @param until the as-of date, after which the series have no values
 */
public record Pricing(
        Optional<PriceStructure> structure,
        Map<String, SeriesSet> series,
        Redenominations redenominations,
        LocalDate until) {
    public static final String REAL_PRICE = "real_price";
    public static final String SELLING_PRICE = "selling_price";
    public static final String VOLUME = "volume";

    /** For a ledger whose rows state their own prices. */
    public static final Pricing NONE = new Pricing(Optional.empty(), Map.of(), Redenominations.NONE, LocalDate.MAX);

    /** Cuts the series at the as-of date. */
    public Pricing {
        series = series.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, each -> each.getValue().until(until)));
    }

    /** Returns the pricing without the values of series after {@code day}. Rates that are due to change still do. */
    public Pricing on(LocalDate day) {
        return new Pricing(structure, series, redenominations, day);
    }

    /** Returns what was known on {@code day}: no later value, and no later change of a rate. */
    public Pricing knownOn(LocalDate day) {
        return new Pricing(structure.map(rates -> rates.heldFrom(day)), series, redenominations, day);
    }

    /** Returns the series of that name for a product and class of customer, if a file supplies it. */
    public Optional<DatedSeries> series(String name, String product, String customer) {
        return Optional.ofNullable(series.get(name)).map(set -> set.of(product, customer));
    }

    /** Returns whether a series supplies a cost, so that real prices are known between and after the rows. */
    public boolean hasCostSeries() {
        return series.keySet().stream().anyMatch(name -> !name.equals(SELLING_PRICE) && !name.equals(VOLUME));
    }

    /**
     * Returns the value of an input for a row that covers {@code row}, in the money of that day, if a series supplies it.
     * A window that goes on after the as-of date gives its mean so far.
     *
     * @throws InputException if the value is missing or stale
     */
    public Optional<Observation> observe(PriceStructure.Rate input, DateRange row, String product, String customer) {
        return series(input.column(), product, customer)
                .map(values -> {
                    Optional<DateRange> window = input.window().days(row);
                    LocalDate day = Collections.min(List.of(window.orElse(row).from(), until));
                    boolean decreed = input.part() == PriceStructure.Part.SELLING
                            || (input.part().isCost()
                                    && input.part() != PriceStructure.Part.WORLD
                                    && input.maxAge().isEmpty()
                                    && !values.isRegular());
                    int ageLimit = input.maxAge().orElse(decreed ? Integer.MAX_VALUE : values.usualAgeLimit());
                    if (window.isEmpty() || window.get().from().isAfter(until)) {
                        return values.latest(day, ageLimit);
                    }
                    boolean unfinished = window.get().to().isAfter(until);
                    DateRange known = unfinished ? new DateRange(day, until) : window.get();
                    if (input.moneyPower() != 0
                            && redenominations.factorOn(day).compareTo(redenominations.factorOn(known.to())) != 0) {
                        throw InputException.of("error.mean-mixes-currencies", day, known.to())
                                .at(values.file());
                    }
                    // In a window's first days the market may not have opened yet.
                    return decreed
                            ? values.inForce(known)
                            : unfinished && values.values().ceilingKey(day) == null
                                    ? values.latest(until, ageLimit)
                                    : values.mean(known, ageLimit, unfinished);
                })
                .map(found -> found.with(inMoneyOf(row.from(), found, input)));
    }

    /**
     * Checks that every series of costs can price a product on the as-of date.
     *
     * @throws InputException if a value is missing or stale
     */
    public void requireFresh(String product, String customer) {
        structure.map(PriceStructure::rates).orElse(PriceFormula.stated().inputs()).stream()
                .filter(rate -> rate.kind() == PriceStructure.Kind.INPUT && rate.covers(until, product, customer))
                .forEach(rate -> observe(rate, new DateRange(until, until), product, customer));
    }

    /** Returns the date of the latest value in any series other than the volumes. */
    public Optional<LocalDate> lastPriceDate() {
        return series.entrySet().stream()
                .filter(each -> !each.getKey().equals(VOLUME))
                .flatMap(each -> each.getValue().series().values().stream())
                .flatMap(own -> Stream.ofNullable(own.values().floorKey(until)))
                .max(Comparator.naturalOrder());
    }

    /** A value from before a redenomination may price a row after it. */
    private BigDecimal inMoneyOf(LocalDate day, Observation found, PriceStructure.Rate input) {
        return Money.redenominated(
                found.value(),
                Money.quotient(redenominations.factorOn(found.dates().to()), redenominations.factorOn(day)),
                input.moneyPower());
    }
}
