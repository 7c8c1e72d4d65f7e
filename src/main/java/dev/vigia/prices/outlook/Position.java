package dev.vigia.prices.outlook;

import static java.util.Objects.requireNonNull;

import dev.vigia.prices.Ledger;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.PriceFormula;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.policy.DriverPaths;
import dev.vigia.prices.policy.Market;
import dev.vigia.prices.policy.PricePaths;
import dev.vigia.stats.Vectors;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where the scheme stands on one day: each product's prices and pace of sales, and the balance. Prices are reviewed on
 * the first of each month, and every look ahead starts at the next review.
 */
public final class Position {
    /** Twenty years hold several booms and crashes, and leave out exchange-rate regimes that are long gone. */
    private static final int MOST_PAST_MONTHS = 240;

    private static final int LONGEST_AVERAGE = 60;

    private final Ledger ledger;
    private final Plans plans;
    private final LocalDate day;
    private final double priceUnit;
    private final boolean perLitre;
    private final List<Quote> quotes = new ArrayList<>();
    private final Map<Quote, SalesPace> paces = new LinkedHashMap<>();
    private final Map<Quote, Map<String, InputHistory>> histories = new HashMap<>();

    private Position(Ledger ledger, Pricing pricing, BigDecimal priceUnit, Plans plans) {
        this.ledger = ledger;
        this.plans = plans;
        this.priceUnit = priceUnit.doubleValue();
        day = pricing.until();
        perLitre = ledger.shipments().stream().anyMatch(row -> row.volume().isEmpty());
        YearMonth lastMonth = YearMonth.from(ledger.coveredUntil());
        for (String product : ledger.products()) {
            // The general public sorts first. A product that it does not buy follows the policy in its first class.
            Collection<List<Shipment>> classes = ledger.of(product).stream()
                    .collect(Collectors.groupingBy(Shipment::customer, TreeMap::new, Collectors.toList()))
                    .values();
            Quote main = null;
            for (List<Shipment> rows : classes) {
                List<Shipment> sales =
                        rows.stream().filter(row -> !row.isCreditNote()).toList();
                if (sales.stream()
                        .anyMatch(row -> YearMonth.from(row.lastDay())
                                .isAfter(lastMonth.minusMonths(SalesPace.RECENT_MONTHS)))) {
                    Quote quote = new Quote(sales, pricing, plans.views());
                    if (main == null) {
                        main = quote;
                        quotes.add(quote);
                    }
                    paces.put(quote, SalesPace.of(rows, lastMonth));
                    histories.put(quote, quote.histories(main));
                }
            }
        }
        histories
                .values()
                .forEach(lines -> lines.replaceAll((line, own) -> own.isEnough() ? own : longestHistory(line)));
    }

    /** A new product has no past of its own, so its costs are taken to vary as those of the oldest product did. */
    private InputHistory longestHistory(String line) {
        return paces.keySet().stream()
                .flatMap(quote ->
                        Stream.ofNullable(requireNonNull(histories.get(quote)).get(line)))
                .max(Comparator.comparingInt(past -> past.monthEnds().size()))
                .orElseThrow();
    }

    /**
     * Returns the position on {@code day}, or nothing unless every row has a real and a selling price. A product with no
     * sale in the last twelve months takes no part in it.
     *
     * @param priceUnit the money that a price of 1 comes to on one litre
     * @throws dev.vigia.InputException if a series has no fresh value for the day
     */
    public static Optional<Position> of(
            Ledger ledger, Pricing pricing, BigDecimal priceUnit, Plans plans, LocalDate day) {
        return ledger.shipments().stream()
                        .allMatch(row -> row.realPrice().isPresent()
                                && row.sellingPrice().isPresent())
                ? Optional.of(new Position(ledger, pricing.on(day), priceUnit, plans))
                        .filter(position -> !position.quotes.isEmpty())
                : Optional.empty();
    }

    public Ledger ledger() {
        return ledger;
    }

    public Plans plans() {
        return plans;
    }

    public LocalDate day() {
        return day;
    }

    /** Returns the day of the next review. */
    public LocalDate review() {
        return day.withDayOfMonth(1).plusMonths(1);
    }

    /** Returns whether there are no volumes, so that money is for one litre of each product a month. */
    public boolean perLitre() {
        return perLitre;
    }

    /** Returns a quote for each product whose price the policy sets. Special prices stay as they are. */
    public List<Quote> quotes() {
        return List.copyOf(quotes);
    }

    /** Returns whether some class of customer has a price that the policy does not set. */
    public boolean hasSpecialPrices() {
        return paces.size() > quotes.size();
    }

    /** Returns the litres that one of the {@link #quotes} sells in a usual month, or NaN without volumes. */
    public double monthlyVolume(Quote quote) {
        return requireNonNull(paces.get(quote)).monthlyVolume();
    }

    /** Returns the money that a differential of 1 adds to the balance in a usual month. */
    public double weight(Quote quote) {
        return perLitre ? 1 : monthlyVolume(quote) * priceUnit;
    }

    /** Returns what the sales before the review that the ledger does not hold yet should add to the balance. */
    public double unrecorded() {
        long wholeMonths =
                Math.max(0, ChronoUnit.MONTHS.between(YearMonth.from(ledger.coveredUntil()), YearMonth.from(day)));
        return perLitre
                ? 0
                : paces.entrySet().stream()
                        .mapToDouble(
                                each -> ((double) wholeMonths + each.getValue().monthLeft())
                                        * weight(each.getKey())
                                        * each.getKey()
                                                .pumpPrice()
                                                .subtract(each.getKey().realPrice())
                                                .doubleValue())
                        .sum();
    }

    /** Returns the market as it should stand on the eve of the review, with its products in the order of {@link #quotes}. */
    public Market market() {
        YearMonth current = YearMonth.from(day);
        List<Market.Product> products = quotes.stream()
                .map(quote -> {
                    double[] past = MonthlySeries.of(
                                    ledger.of(quote.product()).stream()
                                            .filter(row -> row.customer().equals(quote.customer()))
                                            .toList(),
                                    current)
                            .known(MonthlySeries.Row::realPrice);
                    long sinceLastRow = ChronoUnit.MONTHS.between(YearMonth.from(quote.lastRow()), current);
                    double pump = quote.pumpPrice().doubleValue();
                    return new Market.Product(
                            Vectors.of(LONGEST_AVERAGE, month -> {
                                int ago = LONGEST_AVERAGE - 1 - month;
                                return ago < sinceLastRow
                                        ? quote.realPrice().doubleValue()
                                        : ago < past.length ? past[past.length - 1 - ago] : Double.NaN;
                            }),
                            Vectors.of(LONGEST_AVERAGE, month -> pump),
                            new double[LONGEST_AVERAGE],
                            weight(quote),
                            quote.price(0).exposure());
                })
                .toList();
        return new Market(products, perLitre ? 0 : ledger.balance().doubleValue() + unrecorded(), 0);
    }

    /** Returns the one future of one month in which every input is at its expected value. */
    public PricePaths expected() {
        return new PricePaths(
                quotes.stream()
                        .map(quote ->
                                new double[][] {{quote.price(1).realPrice().doubleValue()}})
                        .toArray(double[][][]::new),
                new double[1][1]);
    }

    /**
     * Simulates the drivers from their latest values, and carries them through the price structure. It gives nothing
     * unless the drivers have eight months in common, with data for one month in four.
     */
    public Optional<PricePaths> futures(int months, int count, long seed, PriceFormula.Shock shock) {
        List<InputHistory> all = histories.values().stream()
                .flatMap(lines -> lines.values().stream())
                .toList();
        if (!all.stream().allMatch(InputHistory::isEnough)) {
            return Optional.empty();
        }
        YearMonth to = all.stream()
                .map(past -> past.monthEnds().lastKey())
                .min(Comparator.naturalOrder())
                .orElse(YearMonth.from(day));
        YearMonth from = Stream.concat(
                        all.stream().map(past -> past.monthEnds().firstKey()),
                        Stream.of(to.minusMonths(MOST_PAST_MONTHS)))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        int changes = (int) ChronoUnit.MONTHS.between(from, to);
        if (changes + 1 < InputHistory.FEWEST_MONTHS) {
            return Optional.empty();
        }
        DriverPaths paths = new DriverPaths(changes, months, count, seed);
        Function<Quote, double[][]> realPrices = quote -> quote.realPrices(
                paths,
                line -> Optional.ofNullable(requireNonNull(histories.get(quote)).get(line))
                        .map(past -> past.changes(from, to))
                        .orElse(new double[changes]),
                months,
                shock);
        double[][] special = new double[months][count];
        for (Quote quote : paces.keySet()) {
            if (!perLitre && !quotes.contains(quote)) {
                double[][] real = realPrices.apply(quote);
                double price = quote.pumpPrice().doubleValue();
                double weight = weight(quote);
                Arrays.setAll(
                        special,
                        month ->
                                Vectors.of(count, path -> special[month][path] + (price - real[month][path]) * weight));
            }
        }
        return Optional.of(new PricePaths(quotes.stream().map(realPrices).toArray(double[][][]::new), special));
    }
}
