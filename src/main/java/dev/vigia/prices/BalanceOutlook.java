package dev.vigia.prices;

import dev.vigia.forecast.Paths;
import dev.vigia.forecast.Prediction;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The balance over the months ahead if prices go on being set as they have been, and nothing is settled. */
public final class BalanceOutlook {
    /** One product's forecast differential, its one-step errors aligned at their end, and the money that a unit of it moves a month. */
    public record Product(Prediction differential, double[] residuals, double monthlyWeight) {}

    private final double[][] balances;
    private final Prediction quantiles;

    /** The products' errors are as correlated as they have been, since they share the world price. */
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

    public Prediction balance() {
        return quantiles;
    }

    /** The probability that the State owes more than {@code debt} at the end of any of the first {@code months}. */
    public double chanceOfOwing(double debt, int months) {
        return IntStream.range(0, Paths.COUNT)
                        .filter(path -> Arrays.stream(balances).limit(months).anyMatch(month -> -month[path] > debt))
                        .count()
                / (double) Paths.COUNT;
    }
}
