package dev.vigia.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** The rounding of money: amounts to the cent, and prices that are worked out by division to six places; both half up. */
public final class Money {
    public static final BigDecimal ZERO = new BigDecimal("0.00");
    private static final int PRICE_DECIMALS = 6;

    private Money() {}

    public static BigDecimal cents(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }

    public static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(ZERO, BigDecimal::add);
    }

    public static BigDecimal perUnit(BigDecimal amount, BigDecimal units) {
        BigDecimal price =
                amount.divide(units, PRICE_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
        return price.setScale(Math.max(2, price.scale()), RoundingMode.UNNECESSARY);
    }

    /** An amount in a currency of which one unit costs {@code rate}. */
    public static BigDecimal converted(BigDecimal amount, BigDecimal rate) {
        return amount.divide(rate, 2, RoundingMode.HALF_UP);
    }
}
