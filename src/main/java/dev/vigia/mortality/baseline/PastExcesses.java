package dev.vigia.mortality.baseline;

import dev.vigia.stats.Coefficients;
import dev.vigia.stats.Family;
import dev.vigia.stats.LeastSquares;
import dev.vigia.stats.Normal;
import dev.vigia.stats.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds the epidemics and heat waves in a history, so that they do not raise its baseline. An excess is a run of
 * residuals that is high over a day, a week or a month. The spread is measured on the low residuals, which no excess
 * distorts. A hard season at the end of the history would tilt the trend and so go unnoticed. The search therefore also
 * starts from fits without the last years, and keeps the result that follows the most periods closely.
 */
final class PastExcesses {
    private static final int[] WINDOW_DAYS = {1, 7, 29};
    private static final double[] START_SCORES = {4, 3, 2.5};
    private static final double END_SCORE = 1;
    private static final int MOST_ROUNDS = 8;
    private static final int MOST_YEARS_UNSEEN = 3;
    private static final int MOST_STEPS = 25;
    /** The error left after a Newton step is about its square, so this leaves under a ten-thousandth. */
    private static final double SMALL_STEP = 0.01;

    private static final double ONE_DEVIATION_BELOW = Normal.cdf(-1);

    private record Outcome(double[] weights, double[] monthlyResiduals) {}

    private final History history;
    private final double[][] design;
    private final double[] counts;
    private final double[] usable;
    private final int daysAPeriod;
    private final double[] logRates;
    private final double[] fitted;

    PastExcesses(History history, double[][] design) {
        this.history = history;
        this.design = design;
        counts = IntStream.range(0, design.length).mapToDouble(history::deaths).toArray();
        usable = IntStream.range(0, design.length)
                .mapToDouble(i -> history.isUsed(i) ? 1 : 0)
                .toArray();
        daysAPeriod = (int) history.periodDays();
        fitted = Arrays.stream(counts).map(count -> count + 0.1).toArray();
        logRates = IntStream.range(0, counts.length)
                .mapToDouble(i -> Math.log(fitted[i] / history.exposure(i)))
                .toArray();
    }

    /** Returns the history with the excesses out of use. */
    History ordinaryPeriods() {
        int year = (int) (CyclicTerms.DAYS_A_YEAR / daysAPeriod);
        List<Outcome> outcomes = new ArrayList<>(List.of(settle(usable)));
        for (int unseen = 1;
                unseen <= MOST_YEARS_UNSEEN && counts.length - unseen * year >= Math.max(2, unseen + 1) * year;
                unseen++) {
            double[] earlier = usable.clone();
            Arrays.fill(earlier, counts.length - unseen * year, counts.length, 0);
            if (StatUtils.sum(earlier) >= year) {
                outcomes.add(settle(earlier));
            }
        }
        double scale = outcomes.stream()
                .mapToDouble(outcome -> lowSideDeviation(outcome.monthlyResiduals, outcome.weights, 0))
                .min()
                .orElseThrow();
        double[] weights =
                Collections.min(outcomes, Comparator.comparingDouble(outcome -> truncatedLoss(outcome, scale))).weights;
        return history.without(i -> weights[i] == 0);
    }

    /**
     * A residual above two deviations adds little loss, because it may be an excess. Low residuals have no such limit.
     */
    private static double truncatedLoss(Outcome outcome, double scale) {
        return Arrays.stream(outcome.monthlyResiduals)
                .map(residual -> Math.pow(Math.max(-3, Math.min(2, residual / scale)), 2))
                .sum();
    }

    private Outcome settle(double[] start) {
        double[] weights = start;
        for (int round = 1; ; round++) {
            double[] residuals = residuals(weights);
            double[] next = usable.clone();
            for (int i = 0; i < WINDOW_DAYS.length; i++) {
                double[] smooth = smooth(residuals, WINDOW_DAYS[i]);
                double chance = 1 / Math.sqrt(2 * halfWidth(WINDOW_DAYS[i]) + 1);
                removeRuns(next, smooth, lowSideDeviation(smooth, usable, chance), START_SCORES[i]);
            }
            boolean tooFewLeft = StatUtils.sum(next) < StatUtils.sum(usable) / 2;
            if (tooFewLeft || round == MOST_ROUNDS || Arrays.equals(next, weights)) {
                return new Outcome(weights, smooth(residuals, WINDOW_DAYS[WINDOW_DAYS.length - 1]));
            }
            weights = next;
        }
    }

    private double[] residuals(double[] weights) {
        refit(weights);
        double[] residuals = new double[counts.length];
        // The variance is at least 1. Otherwise a single death in a very small stratum would be a huge residual.
        Arrays.setAll(residuals, i -> usable[i] * (counts[i] - fitted[i]) / Math.sqrt(Math.max(1, fitted[i])));
        return residuals;
    }

    /** Takes Newton steps from the last fit, which is close, until they are small. This is most of the search's time. */
    private void refit(double[] weights) {
        double largestStep = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && largestStep > SMALL_STEP; step++) {
            LeastSquares squares = new LeastSquares(design[0].length);
            for (int i = 0; i < counts.length; i++) {
                if (weights[i] > 0) {
                    squares.add(design[i], logRates[i] + counts[i] / fitted[i] - 1, fitted[i]);
                }
            }
            Coefficients fit = squares.solve();
            largestStep = 0;
            for (int i = 0; i < counts.length; i++) {
                double logRate = fit.predict(design[i]);
                largestStep = Math.max(largestStep, Math.abs(logRate - logRates[i]));
                logRates[i] = logRate;
                fitted[i] = history.exposure(i) * Family.POISSON.mean(logRate);
            }
        }
    }

    private int halfWidth(int windowDays) {
        return windowDays / daysAPeriod / 2;
    }

    private double[] smooth(double[] residuals, int windowDays) {
        int half = halfWidth(windowDays);
        double[] smooth = new double[residuals.length];
        double sum = Arrays.stream(residuals).limit(half).sum();
        for (int i = 0; i < smooth.length; i++) {
            sum += i + half < smooth.length ? residuals[i + half] : 0;
            smooth[i] = sum / (2 * half + 1);
            sum -= i >= half ? residuals[i - half] : 0;
        }
        return smooth;
    }

    private static double lowSideDeviation(double[] residuals, double[] weights, double least) {
        double[] kept = new double[residuals.length];
        int size = 0;
        for (int i = 0; i < residuals.length; i++) {
            if (weights[i] > 0) {
                kept[size++] = residuals[i];
            }
        }
        return Math.max(Math.max(least, 1e-6), Quantiles.distance(Arrays.copyOf(kept, size), ONE_DEVIATION_BELOW, 0.5));
    }

    /** A run above the end score is left out whole if it anywhere passes the start score. */
    private static void removeRuns(double[] weights, double[] smooth, double deviation, double startScore) {
        int start = 0;
        double peak = 0;
        for (int i = 0; i <= smooth.length; i++) {
            if (i < smooth.length && smooth[i] > END_SCORE * deviation) {
                peak = Math.max(peak, smooth[i]);
            } else {
                if (peak > startScore * deviation) {
                    Arrays.fill(weights, start, i, 0);
                }
                start = i + 1;
                peak = 0;
            }
        }
    }
}
