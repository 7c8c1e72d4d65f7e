package dev.vigia.prices;

import dev.vigia.InputException;
import dev.vigia.prices.PriceStructure.Kind;
import dev.vigia.prices.PriceStructure.Part;
import dev.vigia.prices.PriceStructure.Rate;
import dev.vigia.stats.Vectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The rates that apply to one product on one day. It works a price out exactly for the ledger, and in floating point
 * for the millions of prices of a simulation.
 */
public final class PriceFormula {
    /**
     * A lasting change in costs.
     *
     * @param world multiplies the world cost: 1.3 is 30% more
     * @param exchange multiplies the local price of foreign money
     */
    public record Shock(double world, double exchange) {
        public static final Shock NONE = new Shock(1, 1);
    }

    private final List<Rate> rates;
    private final int[][] operands;
    private final boolean[] usesWorld;
    private final boolean[] usesExchange;

    PriceFormula(List<Rate> rates) {
        this.rates = List.copyOf(rates);
        List<String> names = rates.stream().map(Rate::line).toList();
        operands = new int[rates.size()][];
        usesWorld = new boolean[rates.size()];
        usesExchange = new boolean[rates.size()];
        for (int i = 0; i < operands.length; i++) {
            Rate rate = rates.get(i);
            operands[i] = rate.uses().stream().mapToInt(names::indexOf).toArray();
            for (int used : operands[i]) {
                if (used < 0) {
                    throw InputException.of("error.selling-price-without-rate").at(rate.origin());
                }
                usesWorld[i] |= usesWorld[used] || rates.get(used).part() == Part.WORLD;
                usesExchange[i] |= usesExchange[used] || isExchange(rates.get(used));
            }
        }
    }

    /** Returns the formula of a real price that is stated, and not built up. All of it is taken as the world cost. */
    public static PriceFormula stated() {
        return new PriceFormula(List.of(Rate.input(Pricing.REAL_PRICE, Part.WORLD)));
    }

    private static boolean isExchange(Rate rate) {
        return rate.part() == Part.EXCHANGE || rate.part() == Part.EXCHANGE_INVERSE;
    }

    /** Returns the input lines, in order. */
    public List<Rate> inputs() {
        return rates.stream().filter(rate -> rate.kind() == Kind.INPUT).toList();
    }

    /** Returns whether a cost depends on {@code input} through a world cost or an exchange rate. */
    public boolean isDriver(Rate input) {
        boolean[] reached = new boolean[rates.size()];
        boolean[] throughMarket = new boolean[rates.size()];
        for (int i = 0; i < reached.length; i++) {
            Rate rate = rates.get(i);
            reached[i] = rate.equals(input) || IntStream.of(operands[i]).anyMatch(used -> reached[used]);
            throughMarket[i] = (reached[i] && (rate.part() == Part.WORLD || isExchange(rate)))
                    || IntStream.of(operands[i]).anyMatch(used -> throughMarket[used]);
            if (throughMarket[i] && rate.part().isCost()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Works the price out exactly. A line is rounded only if its rate asks for it.
     *
     * @throws InputException if a line divides by zero
     */
    public BuildUp price(Function<Rate, BigDecimal> input) {
        List<BuildUp.Line> lines = new ArrayList<>();
        for (int i = 0; i < operands.length; i++) {
            Rate rate = rates.get(i);
            List<BigDecimal> used = IntStream.of(operands[i])
                    .mapToObj(line -> lines.get(line).value())
                    .toList();
            BigDecimal value =
                    switch (rate.kind()) {
                        case INPUT -> input.apply(rate);
                        case FIXED -> rate.value();
                        case PERCENT, CONVERT ->
                            computed(Money.sum(used.stream()).multiply(rate.value()));
                        case SUM -> Money.sum(used.stream());
                        case MULTIPLY -> computed(used.stream().reduce(BigDecimal.ONE, BigDecimal::multiply));
                        case DIVIDE -> divided(rate, used);
                    };
            lines.add(new BuildUp.Line(
                    rate,
                    rate.decimals() == Rate.EXACT ? value : value.setScale(rate.decimals(), RoundingMode.HALF_UP)));
        }
        double[] inputs = lines.stream()
                .filter(line -> line.rate().kind() == Kind.INPUT)
                .mapToDouble(line -> line.value().doubleValue())
                .toArray();
        double exposure = realPrice(new Shock(2, 1)).applyAsDouble(inputs)
                        / realPrice(Shock.NONE).applyAsDouble(inputs)
                - 1;
        return new BuildUp(List.copyOf(lines), exposure);
    }

    /** Without a limit, a chain of products would double its digits at every line. */
    private static BigDecimal computed(BigDecimal value) {
        return Money.trimmed(value.round(MathContext.DECIMAL128));
    }

    private static BigDecimal divided(Rate rate, List<BigDecimal> used) {
        BigDecimal divisor = used.stream().skip(1).reduce(BigDecimal.ONE, BigDecimal::multiply);
        if (divisor.signum() == 0) {
            throw InputException.of("error.division-by-zero", rate.line());
        }
        return Money.quotient(used.get(0), divisor);
    }

    /**
     * Returns the real price after a shock, as a function of the values of {@link #inputs}. It rounds no line, and must
     * be used by one thread at a time.
     */
    public ToDoubleFunction<double[]> realPrice(Shock shock) {
        Kind[] kinds = rates.stream().map(Rate::kind).toArray(Kind[]::new);
        double[] factors = Vectors.of(
                kinds.length,
                i -> shocked(i, shock)
                        * switch (kinds[i]) {
                            case FIXED, PERCENT, CONVERT -> rates.get(i).value().doubleValue();
                            default -> 1;
                        });
        double[] counted = Vectors.of(kinds.length, i -> rates.get(i).part().isCost() ? 1 : 0);
        double[] values = new double[kinds.length];
        return inputs -> {
            double real = 0;
            for (int i = 0, input = 0; i < kinds.length; i++) {
                Kind kind = kinds[i];
                int[] used = operands[i];
                double value = kind == Kind.INPUT ? inputs[input++] : used.length == 0 ? 1 : values[used[0]];
                for (int j = 1; j < used.length; j++) {
                    double other = values[used[j]];
                    value = kind == Kind.MULTIPLY ? value * other : kind == Kind.DIVIDE ? value / other : value + other;
                }
                values[i] = value * factors[i];
                real += counted[i] * values[i];
            }
            return real;
        };
    }

    /** A shock enters once, at the first line that it touches, and reaches the later lines through it. */
    private double shocked(int line, Shock shock) {
        Part part = rates.get(line).part();
        if (part == Part.WORLD && !usesWorld[line]) {
            // A world cost that is given in local money still moves with the exchange rate.
            return shock.world * (usesExchange[line] ? 1 : shock.exchange);
        }
        if (!isExchange(rates.get(line)) || usesExchange[line]) {
            return 1;
        }
        return part == Part.EXCHANGE ? shock.exchange : 1 / shock.exchange;
    }
}
