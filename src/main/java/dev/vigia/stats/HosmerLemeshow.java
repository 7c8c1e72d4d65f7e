package dev.vigia.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/** The Hosmer-Lemeshow test of fit for a logistic regression, on ten groups of about equal numbers of trials. */
public record HosmerLemeshow(double statistic, int degreesOfFreedom, double pValue) {
    private static final int GROUPS = 10;

    /**
     * Tests the observed {@code proportions} against the {@code fitted} ones. Rows with the same fitted value stay
     * together, so there may be fewer than ten groups. The result is empty with fewer than three.
     */
    public static Optional<HosmerLemeshow> of(double[] proportions, double[] trials, double[] fitted) {
        int[] order = IntStream.range(0, fitted.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> fitted[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double perGroup = Arrays.stream(trials).sum() / GROUPS;
        double[] size = new double[GROUPS];
        double[] observed = new double[GROUPS];
        double[] expected = new double[GROUPS];
        double passed = 0;
        int group = 0;
        for (int position = 0; position < order.length; position++) {
            int row = order[position];
            if (position > 0 && fitted[row] > fitted[order[position - 1]]) {
                group = Math.min(GROUPS - 1, (int) (passed / perGroup + 1e-9));
            }
            size[group] += trials[row];
            observed[group] += trials[row] * proportions[row];
            expected[group] += trials[row] * fitted[row];
            passed += trials[row];
        }
        int[] filled = IntStream.range(0, GROUPS)
                .filter(g -> expected[g] > 0 && expected[g] < size[g])
                .toArray();
        if (filled.length < 3) {
            return Optional.empty();
        }
        double statistic = Arrays.stream(filled)
                .mapToDouble(g -> Math.pow(observed[g] - expected[g], 2) / (expected[g] * (1 - expected[g] / size[g])))
                .sum();
        int freedom = filled.length - 2;
        return Optional.of(
                new HosmerLemeshow(statistic, freedom, Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2)));
    }
}
