package dev.vigia.forecast.planning;

import dev.vigia.InputException;
import dev.vigia.forecast.Prediction;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * Makes the forecasts of parts add up to those of their totals. Every method here is the projection y - WC'(CWC')⁻¹Cy,
 * in which Cy lists each total minus its parts. They differ in W, which says how freely each forecast may move.
 */
public final class Reconciliation {
    /** Among more series than this, the errors are taken to be unrelated, which keeps the work small. */
    private static final int MOST_CORRELATED = 500;

    private static final int MOST_RESIDUALS = 200;
    private static final int MOST_ROUNDS = 10;

    /** A total that nobody adjusted moves this much more freely than a part. */
    private static final double FREE = 1e7;

    private static final double TOLERANCE = 1e-6;

    /** How the forecasts are made to add up. */
    public enum Method {
        /** Minimum trace with a shrunk covariance (Wickramasuriya, Athanasopoulos and Hyndman, 2019). */
        MINT,
        /** The parts stay as they are, and each total becomes their sum. */
        BOTTOM_UP,
        /** Each series keeps its own forecast. */
        NONE
    }

    /** A series that is the sum of others. Series are numbered by their place in the lists that the methods take. */
    public record Sum(int total, List<Integer> parts) {

        private double excess(IntToDoubleFunction value) {
            double excess = value.applyAsDouble(total);
            for (int part : parts) {
                excess -= value.applyAsDouble(part);
            }
            return excess;
        }
    }

    private final List<Sum> sums;
    private final List<Bounds> bounds;
    private final Set<Integer> totals;

    /** Takes the bounds of every series, which the reconciled forecasts keep to. */
    public Reconciliation(List<Sum> sums, List<Bounds> bounds) {
        this.sums = List.copyOf(sums);
        this.bounds = List.copyOf(bounds);
        totals = sums.stream().map(Sum::total).collect(Collectors.toSet());
    }

    /**
     * Returns the reconciled predictions. Each interval moves with its estimate and keeps its width.
     *
     * @param predictions one for each series, all for the same steps
     * @param residuals each series' past errors, which end on the same step; only their correlations are used
     */
    public List<Prediction> apply(Method method, List<Prediction> predictions, List<double[]> residuals) {
        if (method == Method.NONE || sums.isEmpty()) {
            return predictions;
        }
        int n = predictions.size();
        double[][] correlations =
                method == Method.MINT && n <= MOST_CORRELATED ? correlations(residuals) : new double[0][];
        return moved(
                predictions,
                step -> project(
                        estimates(predictions, step),
                        Vectors.of(
                                n,
                                i -> method == Method.MINT
                                        ? predictions.get(i).deviation(step)
                                        : totals.contains(i) ? 1 : 0),
                        correlations));
    }

    /**
     * Returns predictions that add up again after some were adjusted. A change to a part passes to its totals, and a
     * change to a total is shared among the parts that were not adjusted, in proportion to their sizes.
     *
     * @param adjusted for each series, the steps whose estimates must stay
     * @throws InputException if the adjustments contradict each other
     */
    public List<Prediction> keeping(List<Prediction> predictions, List<Set<Integer>> adjusted) {
        return moved(predictions, step -> {
            double[] estimates = estimates(predictions, step);
            if (sums.isEmpty() || adjusted.stream().noneMatch(steps -> steps.contains(step))) {
                return estimates;
            }
            boolean fromAbove = totals.stream().anyMatch(i -> adjusted.get(i).contains(step));
            double largest = Arrays.stream(estimates).map(Math::abs).max().orElseThrow();
            double[] freedom = Vectors.of(estimates.length, i -> {
                if (adjusted.get(i).contains(step)) {
                    return 0;
                }
                return Math.sqrt(totals.contains(i) ? FREE * largest : fromAbove ? Math.abs(estimates[i]) : 0);
            });
            double[] shared = project(estimates, freedom, new double[0][]);
            if (sums.stream().anyMatch(sum -> Math.abs(sum.excess(i -> shared[i])) > TOLERANCE * largest)) {
                throw InputException.of("error.adjustments-do-not-add-up", step + 1);
            }
            return shared;
        });
    }

    private static double[] estimates(List<Prediction> predictions, int step) {
        return Vectors.of(predictions.size(), i -> predictions.get(i).estimate()[step]);
    }

    private List<Prediction> moved(List<Prediction> predictions, IntFunction<double[]> estimatesAt) {
        double[][] byStep = IntStream.range(0, predictions.get(0).horizon())
                .mapToObj(estimatesAt)
                .toArray(double[][]::new);
        return IntStream.range(0, predictions.size())
                .mapToObj(i -> {
                    double[] old = predictions.get(i).estimate();
                    return bounds.get(i)
                            .clamp(predictions.get(i).map((value, step) -> value - old[step] + byStep[step][i]));
                })
                .toList();
    }

    /** A forecast that leaves its bounds is held on them, and the others are moved again. */
    private double[] project(double[] estimates, double[] deviations, double[][] correlations) {
        double[] start = estimates.clone();
        double[] freedom = deviations.clone();
        double[] result = start;
        boolean inside = false;
        for (int round = 0; round < MOST_ROUNDS && !inside; round++) {
            result = projectOnce(start, freedom, correlations);
            inside = true;
            for (int i = 0; i < result.length; i++) {
                if (!bounds.get(i).holds(result[i])) {
                    start[i] = bounds.get(i).clamp(result[i]);
                    freedom[i] = 0;
                    inside = false;
                }
            }
        }
        return result;
    }

    private double[] projectOnce(double[] values, double[] deviations, double[][] correlations) {
        // Row k is column k of WC': how each series moves to close the gap of sum k.
        double[][] moves = sums.stream()
                .map(sum -> Vectors.of(
                        values.length,
                        i -> deviations[i]
                                * sum.excess(j -> deviations[j]
                                        * (i == j ? 1 : correlations.length == 0 ? 0 : correlations[i][j]))))
                .toArray(double[][]::new);
        int count = sums.size();
        // Sums of very different sizes are brought to one scale. The pseudo-inverse allows a sum that others imply.
        double[] scales = Vectors.of(count, k -> {
            double variance = sums.get(k).excess(i -> moves[k][i]);
            return variance > 0 ? 1 / Math.sqrt(variance) : 0;
        });
        double[][] system = IntStream.range(0, count)
                .mapToObj(k -> Vectors.of(
                        count, l -> scales[k] * scales[l] * sums.get(k).excess(i -> moves[l][i])))
                .toArray(double[][]::new);
        double[] amounts = new SingularValueDecomposition(MatrixUtils.createRealMatrix(system))
                .getSolver()
                .solve(MatrixUtils.createRealVector(Vectors.of(
                        count, k -> scales[k] * sums.get(k).excess(i -> values[i]))))
                .toArray();
        double[] projected = values.clone();
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < projected.length; i++) {
                projected[i] -= moves[k][i] * scales[k] * amounts[k];
            }
        }
        return projected;
    }

    /** Returns the correlations, shrunk toward zero by how noisy they are (Schäfer and Strimmer, 2005). */
    private static double[][] correlations(List<double[]> residuals) {
        int length = Math.min(
                MOST_RESIDUALS,
                residuals.stream().mapToInt(own -> own.length).min().orElseThrow());
        double[][] scores = residuals.stream()
                .map(own -> {
                    double[] last = Vectors.of(length, t -> {
                        double error = own[own.length - length + t];
                        return Double.isNaN(error) ? 0 : error;
                    });
                    double size = Math.sqrt(Vectors.meanSquare(last));
                    return Vectors.of(length, t -> size > 0 ? last[t] / size : 0);
                })
                .toArray(double[][]::new);
        int n = scores.length;
        double[][] correlations = new double[n][n];
        double noise = 0;
        double signal = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double[] left = scores[i];
                double[] right = scores[j];
                double[] products = Vectors.of(length, t -> left[t] * right[t]);
                correlations[i][j] = Vectors.mean(products);
                correlations[j][i] = correlations[i][j];
                noise += Vectors.variance(products) / Math.max(1, length - 1);
                signal += correlations[i][j] * correlations[i][j];
            }
        }
        // A little shrinkage always stays, since a total's errors can be exactly the sum of its parts'.
        double kept = signal > 0 ? Math.max(0, Math.min(1 - 1.0 / length, 1 - noise / signal)) : 0;
        return Arrays.stream(correlations)
                .map(row -> Vectors.of(n, j -> kept * row[j]))
                .toArray(double[][]::new);
    }
}
