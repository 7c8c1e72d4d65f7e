package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.Places;
import dev.vigia.input.Column;
import dev.vigia.input.Numbers;
import dev.vigia.input.Reading;
import dev.vigia.input.Table;
import dev.vigia.prices.BuildUp;
import dev.vigia.prices.Observation;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.Pricing;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Gives each row its prices: from its own cells, from dated series, and through the price structure. */
final class RowPricer {
    /** What the structure and the series say of one row. */
    record Priced(
            Optional<BuildUp> buildUp,
            Optional<BigDecimal> real,
            Optional<BigDecimal> selling,
            Map<String, Observation> observations) {}

    private static final PriceStructure.Rate SELLING =
            PriceStructure.Rate.input(Pricing.SELLING_PRICE, PriceStructure.Part.SELLING);
    private static final PriceStructure.Rate REAL =
            PriceStructure.Rate.input(Pricing.REAL_PRICE, PriceStructure.Part.WORLD);

    private final Table table;
    private final Map<String, Column> inputs = new HashMap<>();
    private final Map<Column, Numbers> numbers = new HashMap<>();

    /**
     * Gives the columns of the structure's inputs their role.
     *
     * @throws InputException if an input has both a column and a series
     */
    RowPricer(Table table, Optional<PriceStructure> structure, SuppliedSeries series) {
        this.table = table;
        for (String name : structure.map(PriceStructure::inputs).orElse(List.of())) {
            table.withRole(name, List.of(name))
                    .or(() -> table.freeColumns().stream()
                            .filter(column -> Names.same(column.name().replaceAll("[(\\[].*", ""), name))
                            .findFirst())
                    .ifPresent(column -> {
                        if (series.supplies(name)) {
                            throw suppliedTwice(column, name);
                        }
                        SuppliedSeries.requireUnitOfLine(structure.orElseThrow(), name, column);
                        inputs.put(name, column);
                        // A structure may read the selling price or the volume, which still have their own roles.
                        if (!name.equals(Pricing.SELLING_PRICE)
                                && !name.equals(Pricing.VOLUME)
                                && !name.equals("litres")) {
                            table.log().use(column, Reading.Role.STRUCTURE_INPUT);
                        }
                    });
        }
    }

    static InputException suppliedTwice(Column column, String name) {
        return column.error("error.input-given-twice", name);
    }

    /** @throws InputException if an input or a rate is missing, or the real price is not above zero */
    Priced price(Pricing pricing, int row, DateRange days, String product, String customer) {
        Map<String, Observation> observations = new HashMap<>();
        Function<PriceStructure.Rate, Optional<BigDecimal>> observed =
                rate -> pricing.observe(rate, days, product, customer).map(found -> {
                    observations.put(rate.column(), found);
                    return found.value();
                });
        try {
            Optional<BuildUp> buildUp = pricing.structure()
                    .map(structure -> structure.price(
                            days,
                            product,
                            customer,
                            rate -> observed.apply(rate).orElseGet(() -> cell(rate.column(), row))));
            Optional<BigDecimal> real = buildUp.map(BuildUp::realPrice).or(() -> observed.apply(REAL));
            Optional<BigDecimal> selling = observed.apply(SELLING)
                    .or(() -> buildUp.flatMap(lines -> lines.first(PriceStructure.Part.SELLING)));
            requirePositive(real, "error.real-price-not-positive");
            requirePositive(selling, "error.selling-price-not-positive");
            return new Priced(buildUp, real, selling, Map.copyOf(observations));
        } catch (InputException e) {
            throw Places.startsInRowOf(table.name(), e.reason()) ? e : e.at(table.place(row));
        }
    }

    private static void requirePositive(Optional<BigDecimal> price, String error) {
        if (price.filter(value -> value.signum() <= 0).isPresent()) {
            throw InputException.of(error, price.get().toPlainString());
        }
    }

    private BigDecimal cell(String name, int row) {
        Column column = Optional.ofNullable(inputs.get(name))
                .orElseThrow(() -> InputException.of(
                        "error.structure-needs-column", name, Names.choices(name, table.columnNames())));
        return numbers.computeIfAbsent(column, own -> own.numbers().logged())
                .exact(row)
                .orElseThrow(() -> InputException.of("error.missing-input", column.name()));
    }
}
