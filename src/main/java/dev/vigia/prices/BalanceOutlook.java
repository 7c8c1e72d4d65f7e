package dev.vigia.prices;

import dev.vigia.forecast.Paths;
import dev.vigia.forecast.Prediction;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The balance over the months ahead, from forecasts of the differentials. It serves where real prices are not known. */
public final class BalanceOutlook {
    /**
     * One product's part in the outlook.
     *
     * @param differential the forecast for each month, per unit of volume
     * @param residuals the past one-step errors, which end in the same month for all products
     * @param monthlyWeight the money that a differential of 1 adds to the balance in a month
     */
    public record Product(Prediction differential, double[] residuals, double monthlyWeight) {}

    private final double[][] balances;
    private final Prediction quantiles;

    /**
     * Simulates the balance from its current value, for one or more products. The products share the world price, so
     * their errors are given the correlation that they have had in the past.
     */
    public BalanceOutlook(double balance, List<Product> products) {
        int horizon = products.get(0).differential.horizon();
        List<Paths> paths = Paths.correlated(
                products.stream().map(Product::differential).toList(),
                products.stream().map(Product::residuals).toList(),
                horizon);
        balances = new double[horizon][];
        for (int month = 0; month < horizon; month++) {
            int step = month;
            balances[month] = Vectors.of(
                    Paths.COUNT,
                    path -> (step == 0 ? balance : balances[step - 1][path])
                            + IntStream.range(0, products.size())
                                    .mapToDouble(i -> products.get(i).monthlyWeight
                                            * paths.get(i).value(path, step))
                                    .sum());
        }
        DoubleFunction<double[]> quantile =
                level -> Vectors.of(balances.length, month -> Quantiles.of(balances[month], level));
        quantiles = new Prediction(
                quantile.apply(0.025),
                quantile.apply(0.1),
                quantile.apply(0.5),
                quantile.apply(0.9),
                quantile.apply(0.975));
    }

    /** Returns the simulated balances, by month and path. */
    public double[][] paths() {
        return Stream.of(balances).map(double[]::clone).toArray(double[][]::new);
    }

    /** Returns the balance at the end of each month, in money. A negative balance is owed by the State. */
    public Prediction balance() {
        return quantiles;
    }

    /**
     * Returns the probability that the State owes more than {@code debt}, a positive amount, at the end of any of the
     * first {@code months}.
     */
    public double chanceOfOwing(double debt, int months) {
        return IntStream.range(0, Paths.COUNT)
                        .filter(path -> Arrays.stream(balances).limit(months).anyMatch(month -> -month[path] > debt))
                        .count()
                / (double) Paths.COUNT;
    }
}
