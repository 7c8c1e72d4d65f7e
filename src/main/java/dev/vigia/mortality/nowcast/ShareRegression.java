package dev.vigia.mortality.nowcast;

import dev.vigia.stats.Coefficients;
import dev.vigia.stats.LeastSquares;
import dev.vigia.stats.Logit;
import dev.vigia.stats.Robust;
import java.util.Arrays;
import java.util.List;

/**
 * The share reported within one delay, by day of death: a logistic regression on the calendar with errors beyond the
 * binomial. Student-t weights keep failed deliveries out of it, and each group of coefficients shrinks by as much as
 * the data ask (MacKay, 1992), so a feed that ignores holidays pays nothing for their terms.
 */
final class ShareRegression {
    /**
     * One past day.
     *
     * @param offset the logit that the coefficients add to
     * @param deaths its final count, estimated if need be
     * @param known the share of that count reported by now
     */
    record Case(int day, int[] terms, double offset, double share, double deaths, double known, boolean complete) {}

    private static final int ITERATIONS = 6;
    private static final double HALF_LIFE_DAYS = 730;
    private static final double LARGEST_STEP = 2.5;
    private static final double RELIABLE_COUNT = 6;
    private static final double LEAST_RESOLVED = 0.02;

    private final List<Case> cases;
    private final double interceptVariance;
    private final double[] groupVariances = new double[CalendarTerms.GROUPS.size()];
    private final Coefficients coefficients;
    private double extraVariance = 0.1;

    /** {@code interceptVariance} says how far the logit may be from the offset on an average day. */
    ShareRegression(List<Case> cases, double interceptVariance) {
        this.cases = cases;
        this.interceptVariance = interceptVariance;
        Arrays.fill(groupVariances, 4);
        int newest = cases.isEmpty() ? 0 : cases.get(cases.size() - 1).day;
        double[] relevance = cases.stream()
                .mapToDouble(past -> Math.exp(Math.log(0.5) * (newest - past.day) / HALF_LIFE_DAYS))
                .toArray();
        Coefficients fit = start(relevance);
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            fit = improve(fit, relevance);
            shrink(fit);
        }
        coefficients = fit;
    }

    private Coefficients start(double[] relevance) {
        LeastSquares squares = priors();
        for (int i = 0; i < relevance.length; i++) {
            Case past = cases.get(i);
            double smoothed = (past.share * past.deaths + 0.5) / (past.deaths + 1);
            squares.addIndicators(past.terms, Logit.of(smoothed) - past.offset, relevance[i]);
        }
        return squares.solve();
    }

    private Coefficients improve(Coefficients fit, double[] relevance) {
        LeastSquares squares = priors();
        double excess = 0.05;
        double information = 1;
        for (int i = 0; i < relevance.length; i++) {
            Case past = cases.get(i);
            double effect = fit.predictIndicators(past.terms);
            Residual residual = Residual.of(past, past.offset + effect);
            double variance = residual.samplingVariance + extraVariance;
            double robust = residual.weight(variance);
            squares.addIndicators(
                    past.terms, effect + residual.value, relevance[i] * residual.resolved * robust / variance);
            double precision = relevance[i] * residual.resolved / (variance * variance);
            excess += precision * (robust * residual.value * residual.value - residual.samplingVariance);
            information += precision;
        }
        extraVariance = Math.max(1e-4, excess / information);
        return squares.solve();
    }

    private LeastSquares priors() {
        LeastSquares squares = new LeastSquares(CalendarTerms.COLUMNS);
        squares.addPrior(CalendarTerms.INTERCEPT, 0, interceptVariance);
        for (int g = 0; g < groupVariances.length; g++) {
            CalendarTerms.Group group = CalendarTerms.GROUPS.get(g);
            for (int column = group.from(); column < group.until(); column++) {
                squares.addPrior(column, 0, groupVariances[g]);
            }
        }
        return squares;
    }

    private void shrink(Coefficients fit) {
        for (int g = 0; g < groupVariances.length; g++) {
            CalendarTerms.Group group = CalendarTerms.GROUPS.get(g);
            double squares = group.priorVariance();
            double determined = 1;
            for (int column = group.from(); column < group.until(); column++) {
                squares += fit.estimate(column) * fit.estimate(column);
                determined += 1 - fit.variance(column) / groupVariances[g];
            }
            groupVariances[g] = squares / determined;
        }
    }

    Coefficients coefficients() {
        return coefficients;
    }

    Residual residual(Case past) {
        return Residual.of(past, past.offset + coefficients.predictIndicators(past.terms));
    }

    /**
     * A day's distance from the fit, on the logit scale.
     *
     * @param resolved the part that has come of what was outstanding at this delay; 1 for a complete day
     * @param reliability near 1 when the counts are large enough for a wild value to mean a fault, not chance
     */
    record Residual(double value, double samplingVariance, double resolved, double reliability) {
        static Residual of(Case past, double logit) {
            double expected = Logit.toProbability(Math.max(-Share.LARGEST_LOGIT, Math.min(Share.LARGEST_LOGIT, logit)));
            double information = past.deaths * expected * (1 - expected);
            double linear = (past.share - expected) / (expected * (1 - expected));
            // The linear residual is unbiased for rare reports; elsewhere it is capped, to keep the iteration stable.
            double cap = LARGEST_STEP * (1 + 1 / information);
            double resolved = past.complete ? 1 : Math.max(LEAST_RESOLVED, (past.known - expected) / (1 - expected));
            return new Residual(
                    Math.max(-cap, Math.min(cap, linear)),
                    1 / information,
                    resolved,
                    information / (information + RELIABLE_COUNT));
        }

        double weight(double variance) {
            return 1 + reliability * (Robust.weight(value * value / variance) - 1);
        }
    }
}
