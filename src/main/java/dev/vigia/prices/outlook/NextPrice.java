package dev.vigia.prices.outlook;

import dev.vigia.prices.BuildUp;
import dev.vigia.prices.Money;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.Projection;
import dev.vigia.prices.policy.Simulation;
import dev.vigia.series.DateRange;
import dev.vigia.stats.Quantiles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * The price that a policy would set for one product at the next review.
 *
 * @param price rounded to the decimals of the recent pump prices
 * @param low with {@code high}, the range that holds it four times in five; NaN if the past is too short to tell
 * @param amount what that month's sales at this price should add to the balance; NaN without volumes
 * @param effect how much better the balance is for that month than with the price unchanged; NaN without volumes
 */
public record NextPrice(
        Quote quote,
        Recovery soFar,
        Policy policy,
        BuildUp buildUp,
        BigDecimal price,
        double low,
        double high,
        double amount,
        double effect) {
    /**
     * The over- or under-recovery since the pricing period began.
     *
     * @param differential per litre, weighted by the period's sales; with no sale yet, the differential on the day
     * @param amount of the period's rows; empty without volumes or rows
     */
    public record Recovery(DateRange period, BigDecimal differential, Optional<BigDecimal> amount) {}

    /** Keeps floating-point noise from deciding which way a price is rounded. */
    private static final MathContext CLEAN = new MathContext(12);

    /**
     * Returns the next price of each of the position's quotes.
     *
     * @param simulation of the position's market
     * @param projection of the same policy over simulated futures, which gives the ranges
     */
    public static List<NextPrice> of(
            Position position, Simulation simulation, Policy policy, Optional<Projection> projection) {
        double[][] expected = simulation.project(policy, position.expected()).firstPrices();
        List<NextPrice> prices = new ArrayList<>();
        for (Quote quote : position.quotes()) {
            int index = prices.size();
            BigDecimal pump = quote.pumpPrice();
            BuildUp buildUp = quote.price(1);
            DoubleFunction<BigDecimal> rounded = exact -> {
                BigDecimal price = BigDecimal.valueOf(exact).round(CLEAN);
                // Rounding away from the current price could break the cap.
                boolean atCap = policy.isCapped()
                        && Math.abs(exact / pump.doubleValue() - 1)
                                > simulation.terms().cap() - 1e-9;
                return price.setScale(
                        quote.decimals(),
                        !atCap
                                ? RoundingMode.HALF_UP
                                : price.compareTo(pump) > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
            };
            BigDecimal price = policy == Policy.FROZEN ? pump : rounded.apply(expected[index][0]);
            DoubleUnaryOperator bound = level -> projection
                    .map(all -> (policy == Policy.FROZEN
                                    ? pump
                                    : rounded.apply(Quantiles.of(all.firstPrices()[index], level)))
                            .doubleValue())
                    .orElse(Double.NaN);
            double usual = position.perLitre() ? Double.NaN : position.weight(quote);
            double amount = price.subtract(buildUp.realPrice()).doubleValue()
                    * usual
                    * Math.pow(price.doubleValue() / pump.doubleValue(), simulation.elasticity());
            prices.add(new NextPrice(
                    quote,
                    recovery(position, quote),
                    policy,
                    buildUp,
                    price,
                    Math.min(price.doubleValue(), bound.applyAsDouble(0.1)),
                    Math.max(price.doubleValue(), bound.applyAsDouble(0.9)),
                    amount,
                    amount - pump.subtract(buildUp.realPrice()).doubleValue() * usual));
        }
        return List.copyOf(prices);
    }

    private static Recovery recovery(Position position, Quote quote) {
        DateRange period = new DateRange(position.day().withDayOfMonth(1), position.day());
        List<Shipment> rows = position.ledger().of(quote.product()).stream()
                .filter(row -> row.customer().equals(quote.customer()) && period.contains(row.date()))
                .toList();
        return rows.isEmpty()
                ? new Recovery(period, quote.pumpPrice().subtract(quote.realPrice()), Optional.empty())
                : new Recovery(
                        period,
                        Money.weightedMean(
                                rows,
                                row -> row.differential().orElseThrow(),
                                row -> row.volume().orElse(BigDecimal.ONE)),
                        rows.stream().flatMap(row -> row.amount().stream()).reduce(BigDecimal::add));
    }

    /** Returns the new price minus the price in force. */
    public BigDecimal change() {
        return price.subtract(quote.pumpPrice());
    }
}
