package dev.vigia.forecast.arima;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The orders (p,d,q)(P,D,Q) of a seasonal ARIMA model. The length of the season is the history's. */
public record Order(int p, int d, int q, int seasonalP, int seasonalD, int seasonalQ) {
    /** The airline model of Box and Jenkins, (0,1,1)(0,1,1). */
    public static final Order AIRLINE = new Order(0, 1, 1, 0, 1, 1);

    /**
     * Checks the orders.
     *
     * @throws IllegalArgumentException if one is negative
     */
    public Order {
        if (p < 0 || d < 0 || q < 0 || seasonalP < 0 || seasonalD < 0 || seasonalQ < 0) {
            throw new IllegalArgumentException("an order cannot be negative");
        }
    }

    /** Makes an order without a seasonal part. */
    public Order(int p, int d, int q) {
        this(p, d, q, 0, 0, 0);
    }

    /** Returns whether any of P, D and Q is above zero. */
    public boolean isSeasonal() {
        return seasonalP + seasonalD + seasonalQ > 0;
    }

    int terms() {
        return p + q + seasonalP + seasonalQ;
    }

    /** Returns R's names for the coefficients, such as "ar1", in the order ar, ma, sar, sma. */
    public List<String> coefficientNames() {
        List<String> names = new ArrayList<>();
        BiConsumer<String, Integer> add =
                (prefix, count) -> IntStream.rangeClosed(1, count).forEach(lag -> names.add(prefix + lag));
        add.accept("ar", p);
        add.accept("ma", q);
        add.accept("sar", seasonalP);
        add.accept("sma", seasonalQ);
        return names;
    }

    /** The specification, with {@code option} as a last argument unless it is empty. */
    String name(String option) {
        String end = option.isEmpty() ? ")" : "," + option + ")";
        return isSeasonal()
                ? "sarima(" + p + "," + d + "," + q + ")(" + seasonalP + "," + seasonalD + "," + seasonalQ + end
                : "arima(" + p + "," + d + "," + q + end;
    }
}
