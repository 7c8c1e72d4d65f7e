package dev.vigia.prices;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How a real price is built up: lines in order, each with the rates that it has had. */
public record PriceStructure(List<Rate> rates) {
    /** How a line gets its value. */
    public enum Kind {
        /** From a column of the shipments, or from a dated series. */
        INPUT,
        FIXED,
        /** A share of the sum of earlier lines. */
        PERCENT,
        SUM,
        MULTIPLY,
        /** The first of some earlier lines, divided by the others. */
        DIVIDE,
        /** An earlier line in another unit, such as a price a barrel as a price a litre. */
        CONVERT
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

        /** Returns whether lines of this part count toward the real price. */
        public boolean isCost() {
            return this == WORLD || this == TAX || this == MARGIN;
        }
    }

    /**
     * One line's value for some dates, and perhaps for one product or class of customer only.
     *
     * @param value the amount of a fixed line, or the share of a percentage: 0.05 is 5%. For a conversion, it is the factor
     * @param of the earlier lines that it uses, or the column of an input
     * @param product empty for any; so is {@code customer}
     * @param decimals the line is rounded to these, half up; {@link #EXACT} if it is not rounded
     * @param origin the file and row that state it, for errors
     * @param window which days of a dated series an input takes
     * @param maxAge the age in days past which a value of that series is stale; empty to judge by its spacing
     */
    public record Rate(
            String line,
            Message label,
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
            Message origin,
            Window window,
            OptionalInt maxAge) {
        /** The decimals of a line that is not rounded. */
        public static final int EXACT = -1;

        /** Makes a rate with a label in two languages, as earlier releases did. */
        public Rate(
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
                String place,
                Window window,
                OptionalInt maxAge) {
            this(
                    line,
                    Message.translated(Map.of("pt", portuguese, "en", english)),
                    part,
                    kind,
                    value,
                    of,
                    unit,
                    product,
                    customer,
                    valid,
                    decimals,
                    reference,
                    Message.verbatim(place),
                    window,
                    maxAge);
        }

        /** Makes a rate with the usual window and age limit. */
        public Rate(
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
            this(
                    line,
                    portuguese,
                    english,
                    part,
                    kind,
                    value,
                    of,
                    unit,
                    product,
                    customer,
                    valid,
                    decimals,
                    reference,
                    place,
                    Window.USUAL,
                    OptionalInt.empty());
        }

        /** Returns an input that is read from the column or series called {@code name}, outside any structure. */
        public static Rate input(String name, Part part) {
            return new Rate(
                    name,
                    name,
                    name,
                    part,
                    Kind.INPUT,
                    BigDecimal.ZERO,
                    List.of(),
                    "",
                    "",
                    "",
                    new DateRange(LocalDate.MIN, LocalDate.MAX),
                    EXACT,
                    "",
                    name);
        }

        /** Returns the origin in English. */
        public String place() {
            return origin.toString();
        }

        public String portuguese() {
            return Languages.bundled().named("pt").say(label);
        }

        public String english() {
            return label.toString();
        }

        /** Returns the earlier lines that this one is worked out from. */
        public List<String> uses() {
            return kind == Kind.INPUT || kind == Kind.FIXED ? List.of() : of;
        }

        /** Returns 1 if the line is in local money, -1 if it is per unit of local money, and 0 for a memo. */
        public int moneyPower() {
            return part == Part.MEMO ? 0 : part == Part.EXCHANGE_INVERSE ? -1 : 1;
        }

        private Rate validUntil(LocalDate last) {
            return new Rate(
                    line,
                    label,
                    part,
                    kind,
                    value,
                    of,
                    unit,
                    product,
                    customer,
                    new DateRange(valid.from(), last),
                    decimals,
                    reference,
                    origin,
                    window,
                    maxAge);
        }

        boolean covers(LocalDate date, String forProduct, String forCustomer) {
            return valid.contains(date)
                    && (product.isEmpty() || Names.same(product, forProduct))
                    && (customer.isEmpty() || Names.same(customer, forCustomer));
        }

        /** Returns the name of the column or series that an input reads. */
        public String column() {
            return of.isEmpty() ? line : of.get(0);
        }

        int specificity() {
            return (customer.isEmpty() ? 0 : 2) + (product.isEmpty() ? 0 : 1);
        }
    }

    /**
     * Checks the rates.
     *
     * @throws InputException if a line uses one that is not earlier, or two rates of a line cover the same day, product
     *     and customer
     */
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
                        throw InputException.of("error.not-an-earlier-line", name, Names.choices(name, earlier))
                                .at(rate.origin);
                    });
            rates.subList(0, i).stream()
                    .filter(other -> other.line.equals(rate.line)
                            && Names.same(other.product, rate.product)
                            && Names.same(other.customer, rate.customer)
                            && other.valid.overlaps(rate.valid))
                    .findFirst()
                    .ifPresent(other -> {
                        throw InputException.of("error.rates-overlap", other.origin)
                                .at(rate.origin);
                    });
        }
    }

    /** Returns the names of the columns or series that the input lines read. */
    public List<String> inputs() {
        return rates.stream()
                .filter(rate -> rate.kind == Kind.INPUT)
                .map(Rate::column)
                .distinct()
                .toList();
    }

    /** Returns whether any reference calls its rate illustrative, which means that it is not the legal rate. */
    public boolean isIllustrative() {
        return rates.stream().anyMatch(rate -> Names.fold(rate.reference).matches(".*il+ustrativ.*"));
    }

    /**
     * Works out one shipment's price. A rate for the customer is preferred to one for the product, and that to a
     * general one.
     *
     * @param input gives the shipment's value in each column of {@link #inputs}
     * @throws InputException if a line other than the selling price has no rate for the shipment
     */
    public BuildUp price(LocalDate date, String product, String customer, Function<String, BigDecimal> input) {

        return price(new DateRange(date, date), product, customer, rate -> input.apply(rate.column()));
    }

    /**
     * Works out the price of a row that covers {@code days}. Where a rate changes within them, each rate counts for the
     * days on which it is in force.
     *
     * @param input gives the row's value of an input line
     * @throws InputException if a line other than the selling price has no rate for one of the days
     */
    public BuildUp price(DateRange days, String product, String customer, Function<Rate, BigDecimal> input) {
        NavigableSet<LocalDate> starts = new TreeSet<>(List.of(days.from()));
        if (days.days() > 1) {
            for (Rate rate : rates) {
                if (rate.valid.overlaps(days)) {
                    starts.add(Collections.max(List.of(rate.valid.from(), days.from())));
                    starts.add(
                            rate.valid.to().isBefore(days.to())
                                    ? rate.valid.to().plusDays(1)
                                    : days.from());
                }
            }
        }
        List<BuildUp> prices = starts.stream()
                .map(day -> formula(day, product, customer).price(input))
                .toList();
        return prices.size() == 1
                ? prices.get(0)
                : BuildUp.meanByDays(
                        prices,
                        starts.stream()
                                .map(day -> (int) ChronoUnit.DAYS.between(
                                        day,
                                        requireNonNullElse(
                                                starts.higher(day), days.to().plusDays(1))))
                                .toList());
    }

    /**
     * Returns the rates that apply to a product and class of customer on one day.
     *
     * @throws InputException if a line other than the selling price has none
     */
    public PriceFormula formula(LocalDate date, String product, String customer) {
        List<Rate> applying = new ArrayList<>();
        for (List<Rate> own : byLine()) {
            Optional<Rate> found = own.stream()
                    .filter(rate -> rate.covers(date, product, customer))
                    .max(Comparator.comparingInt(Rate::specificity));
            if (found.isEmpty() && own.get(0).part != Part.SELLING) {
                throw InputException.of("error.no-rate-covers", own.get(0).line, product, date, own.get(0).origin);
            }
            found.ifPresent(applying::add);
        }
        return new PriceFormula(applying);
    }

    /** Returns whether every line other than the selling price has a rate on {@code date}. */
    public boolean covers(LocalDate date, String product, String customer) {
        return byLine().stream()
                .allMatch(own -> own.get(0).part == Part.SELLING
                        || own.stream().anyMatch(rate -> rate.covers(date, product, customer)));
    }

    private Collection<List<Rate>> byLine() {
        return rates.stream()
                .collect(Collectors.groupingBy(Rate::line, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Returns the structure in which the rates of {@code day} stay in force for ever. */
    public PriceStructure heldFrom(LocalDate day) {
        return new PriceStructure(byLine().stream()
                .flatMap(List::stream)
                .filter(rate -> !rate.valid.from().isAfter(day))
                .map(rate -> rate.valid.contains(day) ? rate.validUntil(LocalDate.MAX) : rate)
                .toList());
    }

    /** Returns the unit of the real price, if the lines that add up to it state one. */
    public Optional<PriceUnit> unit() {
        return rates.stream()
                .filter(rate -> rate.part.isCost())
                .flatMap(rate -> PriceUnit.parse(rate.unit).stream())
                .findFirst();
    }
}
