package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Reading;
import dev.vigia.prices.PriceFormula;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.PriceUnit;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.SeriesSet;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The dated files that go with a table of prices, by the name of the input or figure that each supplies. */
final class SuppliedSeries {
    private final Map<String, SeriesFile> files = new TreeMap<>();
    private final ShipmentOptions options;

    /** @throws InputException if a file supplies nothing that the ledger uses, or the same as another */
    SuppliedSeries(ShipmentOptions options) {
        this.options = options;
        options.series().forEach((typed, table) -> {
            String name = name(typed, options.structure(), List.of(Pricing.SELLING_PRICE, Pricing.VOLUME));
            if (files.put(name, new SeriesFile(table.get(), name)) != null) {
                throw InputException.of("error.series-given-twice", name);
            }
        });
    }

    /**
     * Returns the name under which the input that a user calls {@code typed} is known. Without a structure, the one
     * input is the real price.
     *
     * @throws InputException if it is neither an input nor one of {@code others}
     */
    static String name(String typed, Optional<PriceStructure> structure, List<String> others) {
        Map<String, String> names = new LinkedHashMap<>();
        structure.map(PriceStructure::rates).orElse(PriceFormula.stated().inputs()).stream()
                .filter(rate -> rate.kind() == PriceStructure.Kind.INPUT)
                .forEach(rate -> {
                    names.put(rate.line(), rate.column());
                    names.put(rate.column(), rate.column());
                });
        others.forEach(name -> names.putIfAbsent(name, name));
        String key = Names.fold(typed);
        return Optional.ofNullable(names.getOrDefault(
                        key,
                        names.get(Map.of(
                                        "selling",
                                        Pricing.SELLING_PRICE,
                                        "pump_price",
                                        Pricing.SELLING_PRICE,
                                        "litres",
                                        Pricing.VOLUME)
                                .getOrDefault(key, ""))))
                .orElseThrow(() -> InputException.of(
                        structure.isPresent() ? "error.not-a-structure-input" : "error.not-a-ledger-input",
                        typed,
                        Names.choices(typed, names.keySet())));
    }

    boolean supplies(String name) {
        return files.containsKey(name);
    }

    /** Returns the headings of the selling and real prices that the files supply. */
    List<Heading> priceHeadings() {
        return Stream.of(Pricing.SELLING_PRICE, Pricing.REAL_PRICE)
                .flatMap(name -> Stream.ofNullable(files.get(name)))
                .flatMap(file -> file.columns().stream())
                .map(Heading::of)
                .toList();
    }

    /** Reads the values. Prices and volumes are converted to the ledger's units, and other inputs stay as written. */
    Pricing pricing(PriceUnits units) {
        Map<String, SeriesSet> series = new HashMap<>();
        files.forEach((name, file) -> series.put(name, file.values(name.equals(Pricing.VOLUME), (column, product) -> {
            Heading heading = Heading.of(column);
            return switch (name) {
                case Pricing.VOLUME ->
                    units.volumeFactor(
                            heading,
                            units.volumeUnit(heading, column.name(), file.table()),
                            file.table(),
                            product,
                            OptionalInt.empty());
                case Pricing.SELLING_PRICE, Pricing.REAL_PRICE -> units.priceFactor(heading, product);
                default -> {
                    options.structure().ifPresent(structure -> requireUnitOfLine(structure, name, column));
                    yield BigDecimal.ONE;
                }
            };
        })));
        return new Pricing(options.structure(), series, options.redenominations(), options.until());
    }

    /** Refuses a column whose heading says "per barrel" for an input that the structure takes by the litre. */
    static void requireUnitOfLine(PriceStructure structure, String input, Column column) {
        Heading heading = Heading.of(column);
        structure.rates().stream()
                .filter(rate -> rate.kind() == PriceStructure.Kind.INPUT
                        && rate.column().equals(input)
                        && heading.per())
                .filter(rate -> PriceUnit.parse(rate.unit())
                        .filter(unit -> heading.unit().orElse(unit.per()) != unit.per()
                                || (heading.statesMoney() && heading.cents() != unit.cents()))
                        .isPresent())
                .findFirst()
                .ifPresent(rate -> {
                    throw column.error("error.series-unit-differs", rate.unit(), rate.line());
                });
    }

    List<Reading> readings() {
        return files.values().stream().map(SeriesFile::reading).toList();
    }
}
