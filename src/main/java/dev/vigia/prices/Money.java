package dev.vigia.prices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Arithmetic on money. Amounts are rounded half up to two decimals; prices and rates are exact. */
public final class Money {
    /** Zero, with two decimals. */
    public static final BigDecimal ZERO = new BigDecimal("0.00");

    private static final int PRICE_DECIMALS = 6;
    private static final int MOST_WRITTEN_DECIMALS = 4;

    private Money() {}

    /**
     * Returns the decimals that these prices are written with, from two to four. A price with more is the result of a
     * division, and says nothing of the decimals that people use.
     */
    public static int decimals(Stream<BigDecimal> prices) {
        return prices.mapToInt(price -> price.stripTrailingZeros().scale())
                .filter(scale -> scale <= MOST_WRITTEN_DECIMALS)
                .reduce(2, Math::max);
    }

    /** Returns the weighted mean of one or more items. A weight below zero counts as zero, and all zeros count alike. */
    public static <T> BigDecimal weightedMean(
            List<T> items, Function<T, BigDecimal> value, Function<T, BigDecimal> weight) {
        if (items.stream().map(value).distinct().count() == 1) {
            return value.apply(items.get(0));
        }
        Function<T, BigDecimal> counted =
                items.stream().anyMatch(item -> weight.apply(item).signum() > 0)
                        ? weight.andThen(BigDecimal.ZERO::max)
                        : item -> BigDecimal.ONE;
        return quotient(
                sum(items.stream().map(item -> value.apply(item).multiply(counted.apply(item)))),
                sum(items.stream().map(counted)));
    }

    /**
     * Divides with 34 significant digits, which is exact for the purpose of any amount.
     *
     * @throws ArithmeticException if {@code divisor} is zero
     */
    public static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        return trimmed(dividend.divide(divisor, MathContext.DECIMAL128));
    }

    /** Returns the same number without the zeros that follow its second decimal. */
    public static BigDecimal trimmed(BigDecimal price) {
        return price.setScale(
                Math.max(
                        Math.min(2, Math.max(0, price.scale())),
                        price.stripTrailingZeros().scale()),
                RoundingMode.UNNECESSARY);
    }

    /**
     * Converts a figure to a currency whose unit is worth {@code factor} old units.
     *
     * @param power 1 for local money, -1 for a figure per unit of local money, and 0 for anything else
     */
    public static BigDecimal redenominated(BigDecimal figure, BigDecimal factor, int power) {
        if (power == 0 || factor.compareTo(BigDecimal.ONE) == 0) {
            return figure;
        }
        BigDecimal converted =
                power > 0 ? quotient(figure, factor.pow(power)) : trimmed(figure.multiply(factor.pow(-power)));
        return converted.setScale(Math.max(2, converted.scale()), RoundingMode.UNNECESSARY);
    }

    /** Rounds an amount to two decimals. The unit does not change. */
    public static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    /** Returns the exact sum, with at least two decimals. */
    public static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(ZERO, BigDecimal::add);
    }

    /**
     * Divides an amount into a price with two to six decimals.
     *
     * @throws ArithmeticException if {@code units} is zero
     */
    public static BigDecimal perUnit(BigDecimal amount, BigDecimal units) {
        BigDecimal price =
                amount.divide(units, PRICE_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
        return price.setScale(Math.max(2, price.scale()), RoundingMode.UNNECESSARY);
    }

    /**
     * Converts an amount, to the cent, into a currency of which one unit costs {@code rate}.
     *
     * @throws ArithmeticException if {@code rate} is zero
     */
    public static BigDecimal converted(BigDecimal amount, BigDecimal rate) {
        return amount.divide(rate, 2, RoundingMode.HALF_UP);
    }
}
