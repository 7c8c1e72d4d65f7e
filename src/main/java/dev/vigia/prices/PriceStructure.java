package dev.vigia.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** How a real price is built up: lines in order, each with the rates that it has had. */
public record PriceStructure(List<Rate> rates) {
    /** How a line gets its value. */
    public enum Kind {
        /** From a column of the shipments. */
        INPUT,
        FIXED,
        /** A share of the sum of earlier lines. */
        PERCENT,
        SUM,
        MULTIPLY
    }

    /** What a line is. The real price is the sum of the first three kinds. */
    public enum Part {
        WORLD,
        TAX,
        MARGIN,
        /** Local currency for one foreign unit. */
        EXCHANGE,
        /** Foreign currency for one local unit. */
        EXCHANGE_INVERSE,
        /** The regulated price, for shipments that do not state it. */
        SELLING,
        /** A subtotal, or a figure that other lines use. */
        MEMO;

        public boolean isCost() {
            return this == WORLD || this == TAX || this == MARGIN;
        }
    }

    /**
     * One line's value for some dates, and perhaps for one product or class of customer only.
     *
     * @param value the amount of a fixed line, or the share of a percentage: 0.05 is 5%
     * @param of the earlier lines that it uses, or the column of an input
     * @param product empty for any; so is {@code customer}
     * @param decimals the line is rounded to these, half up
     */
    public record Rate(
            String line,
            String portuguese,
            String english,
            Part part,
            Kind kind,
            BigDecimal value,
            List<String> of,
            String unit,
            String product,
            String customer,
            DateRange valid,
            int decimals,
            String reference,
            String place) {
        boolean covers(LocalDate date, String forProduct, String forCustomer) {
            return valid.contains(date)
                    && (product.isEmpty() || Names.same(product, forProduct))
                    && (customer.isEmpty() || Names.same(customer, forCustomer));
        }

        /** The column of the shipments that an input reads. */
        String column() {
            return of.isEmpty() ? line : of.get(0);
        }

        int specificity() {
            return (customer.isEmpty() ? 0 : 2) + (product.isEmpty() ? 0 : 1);
        }
    }

    /** Refuses a line that uses a later one, and two rates that claim the same day. */
    public PriceStructure {
        rates = List.copyOf(rates);
        List<String> order = rates.stream().map(Rate::line).distinct().toList();
        for (int i = 0; i < rates.size(); i++) {
            Rate rate = rates.get(i);
            List<String> earlier = order.subList(0, order.indexOf(rate.line));
            rate.of.stream()
                    .filter(name -> rate.kind != Kind.INPUT && !earlier.contains(name))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new InputException(
                                rate.place, "\"" + name + "\" is not an earlier line", Names.suggest(name, earlier));
                    });
            rates.subList(0, i).stream()
                    .filter(other -> other.line.equals(rate.line)
                            && Names.same(other.product, rate.product)
                            && Names.same(other.customer, rate.customer)
                            && other.valid.overlaps(rate.valid))
                    .findFirst()
                    .ifPresent(other -> {
                        throw new InputException(
                                rate.place,
                                "its dates overlap those of " + other.place,
                                "End one rate the day before the other starts");
                    });
        }
    }

    /** The columns that shipments must have. */
    public List<String> inputs() {
        return rates.stream()
                .filter(rate -> rate.kind == Kind.INPUT)
                .map(Rate::column)
                .distinct()
                .toList();
    }

    /** Whether any reference says that its rate is not the legal one. */
    public boolean isIllustrative() {
        return rates.stream().anyMatch(rate -> Names.fold(rate.reference).matches(".*il+ustrativ.*"));
    }

    /** A rate for the customer comes before one for the product, and that before a general one. */
    public BuildUp price(LocalDate date, String product, String customer, Function<String, BigDecimal> input) {
        List<Rate> applying = rates.stream()
                .map(Rate::line)
                .distinct()
                .flatMap(line -> {
                    List<Rate> own = rates.stream()
                            .filter(rate -> rate.line.equals(line))
                            .toList();
                    Optional<Rate> found = own.stream()
                            .filter(rate -> rate.covers(date, product, customer))
                            .max(Comparator.comparingInt(Rate::specificity));
                    if (found.isEmpty() && own.get(0).part != Part.SELLING) {
                        throw new InputException(
                                "no rate of \"" + line + "\" covers " + product + " on " + date,
                                "Add one beside " + own.get(0).place + ", with 0 if nothing is due");
                    }
                    return found.stream();
                })
                .toList();
        BuildUp plain = new BuildUp(evaluate(applying, input, BigDecimal.ONE), 0);
        double dearer = new BuildUp(evaluate(applying, input, BigDecimal.valueOf(2)), 0)
                .realPrice()
                .doubleValue();
        return new BuildUp(plain.lines(), dearer / plain.realPrice().doubleValue() - 1);
    }

    private static List<BuildUp.Line> evaluate(
            List<Rate> applying, Function<String, BigDecimal> input, BigDecimal worldFactor) {
        Map<String, BigDecimal> values = new HashMap<>();
        List<BuildUp.Line> lines = new ArrayList<>();
        for (Rate rate : applying) {
            Stream<BigDecimal> used = rate.of.stream().map(name -> values.getOrDefault(name, BigDecimal.ZERO));
            BigDecimal value =
                    switch (rate.kind) {
                        case INPUT -> input.apply(rate.column());
                        case FIXED -> rate.value;
                        case PERCENT -> Money.sum(used).multiply(rate.value);
                        case SUM -> Money.sum(used);
                        case MULTIPLY -> used.reduce(BigDecimal.ONE, BigDecimal::multiply);
                    };
            BigDecimal rounded = value.multiply(rate.part == Part.WORLD ? worldFactor : BigDecimal.ONE)
                    .setScale(rate.decimals, RoundingMode.HALF_UP);
            values.put(rate.line, rounded);
            lines.add(new BuildUp.Line(rate, rounded));
        }
        return List.copyOf(lines);
    }
}
