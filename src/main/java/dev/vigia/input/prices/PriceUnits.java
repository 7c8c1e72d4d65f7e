package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Doubts;
import dev.vigia.input.Numbers;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.prices.Money;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.PriceUnit;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.VolumeUnit;
import dev.vigia.stats.Quantiles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Settles the currency and the units of a ledger, from its headings, its columns of units, its price structure and its
 * options. Volumes become litres, or kilograms if the prices are by weight.
 */
final class PriceUnits {
    /** Two prices of one fuel that are usually this many times apart are more likely in two currencies. */
    private static final double FAR_APART = 10;

    private static final Heading NO_UNITS = Heading.of("");

    private final Table table;
    private final ShipmentOptions.Units stated;
    private final Optional<Column> volumeUnits;
    private final Optional<Numbers> densities;
    private final Heading ofAllPrices;
    private final Set<String> currencies = new TreeSet<>();
    private final String currency;
    private final PriceUnit unit;
    private final boolean saysPer;

    /**
     * @param prices the headings of the prices, with the selling price first
     * @param amounts the headings of the amounts
     * @throws InputException if they name two currencies
     */
    PriceUnits(Table table, ShipmentOptions options, List<Heading> prices, List<Heading> amounts) {
        this.table = table;
        stated = options.units();
        volumeUnits = unitColumn(cell -> VolumeUnit.named(cell).isPresent());
        densities = table.withRole("density", List.of("density", "densidade", "densidad"))
                .map(column -> {
                    table.log().use(column, Reading.Role.UNIT);
                    return column.numbers();
                });
        ofAllPrices = unitColumn(cell -> PriceUnit.parse(cell).isPresent())
                .map(PriceUnits::onlyUnit)
                .orElse(NO_UNITS);
        unitColumn(cell -> Heading.currencyNamed(cell).isPresent())
                .ifPresent(column -> column.present()
                        .distinct()
                        .forEach(cell -> Heading.currencyNamed(cell).ifPresent(currencies::add)));
        List<Heading> all =
                Stream.concat(prices.stream(), Stream.of(ofAllPrices)).toList();
        Stream.concat(all.stream(), amounts.stream())
                .map(Heading::currency)
                .filter(code -> !code.isEmpty())
                .forEach(currencies::add);
        currency = currency(options);
        Optional<PriceUnit> ofStructure = options.structure().flatMap(PriceStructure::unit);
        if (stated.pricePer().isPresent()
                && ofStructure
                        .filter(own -> own.per() != stated.pricePer().get())
                        .isPresent()) {
            throw InputException.of("error.price-per-contradicted");
        }
        Optional<VolumeUnit> per = stated.pricePer()
                .or(() -> ofStructure.map(PriceUnit::per))
                .or(() ->
                        all.stream().flatMap(heading -> heading.unit().stream()).findFirst());
        saysPer = per.isPresent() || (prices.isEmpty() && options.structure().isEmpty());
        boolean cents = stated.cents()
                || ofStructure
                        .map(PriceUnit::cents)
                        .orElseGet(() -> all.stream()
                                .filter(Heading::statesMoney)
                                .findFirst()
                                .map(Heading::cents)
                                .orElse(false));
        unit = new PriceUnit(cents, per.orElse(VolumeUnit.LITRES));
        if (cents && !stated.cents()) {
            table.log().assume("reading.cents");
        }
        if (unit.per() != VolumeUnit.LITRES) {
            table.log().detail("reading.price-per", Names.of(unit.per()));
        }
    }

    private Optional<Column> unitColumn(Predicate<String> isUnit) {
        Optional<Column> found = table.freeColumns().stream()
                .filter(column -> !column.holdsNumbers()
                        && column.mostly(isUnit)
                        && column.present().distinct().allMatch(isUnit))
                .findFirst();
        found.ifPresent(column -> table.log().use(column, Reading.Role.UNIT));
        return found;
    }

    private static Heading onlyUnit(Column column) {
        List<Heading> units =
                column.present().distinct().map(Heading::of).distinct().toList();
        if (units.size() > 1) {
            throw column.error("error.mixed-price-units");
        }
        return units.get(0);
    }

    private String currency(ShipmentOptions options) {
        Optional<String> given = table.options().get(ReadOption.PRICES_IN);
        Optional<String> ledgers = Heading.currencyNamed(stated.currency());
        if (given.isPresent()) {
            if (ledgers.isPresent() && !ledgers.equals(Heading.currencyNamed(given.get()))) {
                throw InputException.of("error.prices-in-contradicted", given.get(), stated.currency());
            }
            return stated.currency().isEmpty() ? given.get().toUpperCase(Locale.ROOT) : stated.currency();
        }
        // A redenomination gives one currency several codes.
        int changes = options.redenominations().factors().size();
        Set<String> named = new TreeSet<>(currencies);
        ledgers.ifPresent(named::add);
        if (named.size() > 1
                && (named.size() > changes + 1
                        || named.stream()
                                        .map(code -> code.substring(0, 2))
                                        .distinct()
                                        .count()
                                > 1)) {
            Message currencies = named.stream()
                    .map(Message::verbatim)
                    .reduce((earlier, next) -> Message.of("list.and-in", earlier, next))
                    .orElseThrow();
            throw table.error("error.mixed-currencies", currencies)
                    .offering(ReadOption.PRICES_IN.name(), List.copyOf(named));
        }
        return !stated.currency().isEmpty() || changes > 0
                ? stated.currency()
                : currencies.stream().findFirst().orElse("");
    }

    /** Returns the ledger's currency, or an empty text if nothing names it. */
    String currency() {
        return currency;
    }

    PriceUnit unit() {
        return unit;
    }

    /** Returns the money that a price of 1 comes to on one litre, or on one kilogram if prices are by weight. */
    BigDecimal worth() {
        return unit.worth(() -> BigDecimal.ONE);
    }

    /** Returns what converts the prices under {@code heading} to the ledger's unit. */
    BigDecimal priceFactor(Heading heading, String product) {
        Heading own = heading.orElse(ofAllPrices);
        PriceUnit written = new PriceUnit(
                stated.cents() || (own.statesMoney() ? own.cents() : unit.cents()),
                own.unit().orElse(unit.per()));
        Supplier<BigDecimal> density =
                () -> written.per().isWeight() && unit.per().isWeight()
                        ? BigDecimal.ONE
                        : density(product, OptionalInt.empty());
        return written.equals(unit)
                ? heading.scale()
                : Money.quotient(written.worth(density), unit.worth(density)).multiply(heading.scale());
    }

    /** Returns what converts the amounts under {@code heading} to whole units of the currency. */
    static BigDecimal amountFactor(Heading heading) {
        return heading.cents() ? heading.scale().movePointLeft(2) : heading.scale();
    }

    /**
     * Returns the unit of some volumes, and notes it in the reading of their file.
     *
     * @param name of their column, for messages
     * @throws InputException if the volumes and the prices could be in different units
     */
    VolumeUnit volumeUnit(Heading heading, String name, Table file) {
        Optional<VolumeUnit> given = file.options().get(ReadOption.VOLUME_UNIT);
        boolean byRow = volumeUnits.isPresent() && file.equals(table);
        if (given.isEmpty() && !byRow) {
            requireKnown(heading, name, file);
        }
        VolumeUnit measure = given.or(heading::unit).orElse(unit.per());
        boolean imperial =
                measure == VolumeUnit.US_GALLONS && unit.per() == VolumeUnit.IMPERIAL_GALLONS && given.isEmpty();
        VolumeUnit settled = imperial ? unit.per() : measure;
        requirePricePer(settled, file);
        if (!byRow && (settled != VolumeUnit.LITRES || heading.scale().compareTo(BigDecimal.ONE) != 0)) {
            BigDecimal scale = scale(heading, file);
            file.log()
                    .assume(
                            ReadOption.VOLUME_UNIT,
                            "reading.volume-unit",
                            name,
                            (scale.compareTo(BigDecimal.ONE) == 0 ? "" : scale.toPlainString() + " × ")
                                    + Names.of(settled),
                            Names.of(unit.per()));
        }
        return settled;
    }

    private void requireKnown(Heading heading, String name, Table file) {
        boolean plain = heading.unit().orElse(VolumeUnit.LITRES) == VolumeUnit.LITRES
                && heading.scale().compareTo(BigDecimal.ONE) == 0;
        Optional<String> title = file.log().titles().stream()
                .filter(line -> {
                    Heading said = Heading.of(line);
                    return !said.per()
                            && !said.statesMoney()
                            && (said.unit().orElse(VolumeUnit.LITRES) != VolumeUnit.LITRES
                                    || said.scale().compareTo(BigDecimal.ONE) != 0);
                })
                .findFirst();
        boolean followsPrices = Set.of(VolumeUnit.LITRES, VolumeUnit.US_GALLONS, VolumeUnit.IMPERIAL_GALLONS)
                .contains(unit.per());
        if ((plain && title.isPresent()) || (heading.unit().isEmpty() && !followsPrices)) {
            throw Doubts.about(
                            ReadOption.VOLUME_UNIT,
                            title.map(line -> Message.of("doubt.unit-in-title", name, line))
                                    .orElse(Message.of("doubt.unit-of-prices", name, unit.per())),
                            Stream.of(
                                            VolumeUnit.LITRES,
                                            title.flatMap(line ->
                                                            Heading.of(line).unit())
                                                    .orElse(unit.per()),
                                            VolumeUnit.THOUSAND_LITRES)
                                    .distinct()
                                    .map(Names::of)
                                    .toList())
                    .at(file.name());
        }
    }

    /** Without volumes, nothing would show that the amounts are in the thousands or millions that a title speaks of. */
    static void requireScaleOfAmounts(Column amounts) {
        Heading heading = Heading.of(amounts);
        if (heading.statesMoney() || heading.scale().compareTo(BigDecimal.ONE) > 0) {
            return;
        }
        for (String title : amounts.table().log().titles()) {
            if (Heading.of(title).scale().compareTo(BigDecimal.ONE) > 0) {
                throw amounts.error("error.uncertain-amount-unit", amounts.name(), title);
            }
        }
    }

    /** Beside cubic metres a price is by the litre, but beside gallons, barrels or tonnes it could be by either. */
    private void requirePricePer(VolumeUnit measure, Table file) {
        if (!saysPer && measure.compareTo(VolumeUnit.HECTOLITRES) > 0 && measure != VolumeUnit.LITRES) {
            throw InputException.of("error.unknown-price-unit", measure).at(file.name());
        }
    }

    /** The option states the whole unit, so it also replaces a scale in the heading, such as "thousands". */
    private static BigDecimal scale(Heading heading, Table file) {
        Optional<VolumeUnit> given = file.options().get(ReadOption.VOLUME_UNIT);
        boolean scaled = given.filter(own -> own == VolumeUnit.THOUSAND_LITRES || own == VolumeUnit.MILLION_LITRES)
                .isPresent();
        return scaled ? BigDecimal.ONE : heading.scale();
    }

    /** Returns what converts volumes in {@code measure} to the ledger's. {@code row} is that of the main table, if any. */
    BigDecimal volumeFactor(Heading heading, VolumeUnit measure, Table file, String product, OptionalInt row) {
        VolumeUnit own = measure;
        if (row.isPresent() && volumeUnits.isPresent() && !table.options().has(ReadOption.VOLUME_UNIT)) {
            own = VolumeUnit.named(volumeUnits.get().text(row.getAsInt()))
                    .orElseThrow(() -> volumeUnits.get().error(row.getAsInt(), "error.missing-unit"));
            requirePricePer(own, table);
            table.log().assume("reading.volume-units", volumeUnits.get().name(), Names.of(unit.per()));
        }
        BigDecimal size = own.litres(() -> BigDecimal.ONE).multiply(scale(heading, file));
        if (own.isWeight() == unit.per().isWeight()) {
            return size;
        }
        return own.isWeight() ? Money.quotient(size, density(product, row)) : size.multiply(density(product, row));
    }

    private BigDecimal density(String product, OptionalInt row) {
        return densities
                .filter(unused -> row.isPresent())
                .flatMap(numbers -> numbers.exact(row.getAsInt()))
                .or(() -> stated.densities().entrySet().stream()
                        .filter(each -> Names.same(each.getKey(), product))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .or(() -> Optional.ofNullable(stated.densities().get("")))
                .map(VolumeUnit::density)
                .orElseThrow(() -> table.error("error.weight-without-density", product));
    }

    /** Refuses real and selling prices that are too far apart to be in one currency and unit, unless the user says so. */
    void requireComparable(List<Shipment> shipments) {
        double ratio = Quantiles.median(shipments.stream()
                .flatMap(row -> row
                        .realPrice()
                        .flatMap(real -> row.sellingPrice().map(selling -> real.doubleValue() / selling.doubleValue()))
                        .stream())
                .mapToDouble(Double::doubleValue)
                .toArray());
        double times = Math.max(ratio, 1 / ratio);
        if (times > FAR_APART && !table.options().has(ReadOption.PRICES_IN)) {
            throw table.error("error.prices-far-apart", Math.round(times));
        }
    }
}
