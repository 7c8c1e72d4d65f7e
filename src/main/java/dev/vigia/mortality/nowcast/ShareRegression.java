package dev.vigia.mortality.nowcast;

import dev.vigia.stats.Coefficients;
import dev.vigia.stats.LeastSquares;
import dev.vigia.stats.Logit;
import dev.vigia.stats.Robust;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A logistic regression on the calendar for the share that is reported within one delay, with errors beyond the
 * binomial. Student-t weights reduce the effect of failed deliveries. The data decide how much each group of
 * coefficients shrinks (MacKay, 1992), so the holiday terms do no harm on a feed that ignores holidays.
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

    /** A day's weight halves in two years, so that rare holidays are still remembered. Tuned. */
    private static final double HALF_LIFE_DAYS = 730;
    /** The weight of a day by its age. */
    private static final double[] RELEVANCE = IntStream.rangeClosed(0, Window.TRAINING_DAYS)
            .mapToDouble(age -> Math.pow(0.5, age / HALF_LIFE_DAYS))
            .toArray();
    /** The cap on a residual, in logits, when counts are large. Tuned. */
    private static final double LARGEST_STEP = 2.5;
    /** The binomial information, n p (1 - p), at which a residual's reliability is one half. Tuned. */
    private static final double RELIABLE_COUNT = 6;
    /** Residuals are divided by the resolved part, so this floor keeps them finite. */
    private static final double LEAST_RESOLVED = 0.02;

    private final List<Case> cases;
    private final double interceptVariance;
    private final double[] groupVariances = new double[CalendarTerms.GROUPS.size()];
    private final double[] lastLogits = new double[CalendarTerms.COLUMNS];
    private final double[] lastShares = new double[CalendarTerms.COLUMNS];
    private final Coefficients coefficients;
    /** The variance beyond the binomial, in squared logits. The first round replaces this starting value. */
    private double extraVariance = 0.1;

    /** {@code interceptVariance} says how far the logit may be from the offset on an average day. */
    ShareRegression(List<Case> cases, double interceptVariance, int rounds) {
        this.cases = cases;
        this.interceptVariance = interceptVariance;
        // The first round hardly shrinks the coefficients: their prior deviation is 2 logits.
        Arrays.fill(groupVariances, 4);
        Arrays.fill(lastLogits, Double.NaN);
        int newest = cases.isEmpty() ? 0 : cases.get(cases.size() - 1).day;
        double[] relevance =
                cases.stream().mapToDouble(past -> RELEVANCE[newest - past.day]).toArray();
        Coefficients fit = start(relevance);
        for (int iteration = 0; iteration < rounds; iteration++) {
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
            squares.addIndicators(past.terms, FastLog.of(smoothed / (1 - smoothed)) - past.offset, relevance[i]);
        }
        return squares.solve();
    }

    private Coefficients improve(Coefficients fit, double[] relevance) {
        LeastSquares squares = priors();
        // These starting values are a weak prior, which gives an extra variance of 0.05 when there are no cases.
        double excess = 0.05;
        double information = 1;
        for (int i = 0; i < relevance.length; i++) {
            Case past = cases.get(i);
            double effect = fit.predictIndicators(past.terms);
            Residual residual = Residual.of(past, expectedShare(past, effect));
            double inverseVariance = 1 / (residual.samplingVariance + extraVariance);
            double robust = residual.weight(inverseVariance);
            squares.addIndicators(
                    past.terms, effect + residual.value, relevance[i] * residual.resolved * robust * inverseVariance);
            double precision = relevance[i] * residual.resolved * inverseVariance * inverseVariance;
            excess += precision * (robust * residual.value * residual.value - residual.samplingVariance);
            information += precision;
        }
        extraVariance = Math.max(1e-4, excess / information);
        return squares.solve();
    }

    /** Most days have the logit of the same weekday a week before, so its share is not computed again. */
    private double expectedShare(Case past, double effect) {
        double logit = past.offset + effect;
        int weekday = past.terms[1];
        if (logit != lastLogits[weekday]) {
            lastLogits[weekday] = logit;
            lastShares[weekday] =
                    Logit.toProbability(Math.max(-Share.LARGEST_LOGIT, Math.min(Share.LARGEST_LOGIT, logit)));
        }
        return lastShares[weekday];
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
        return Residual.of(past, expectedShare(past, coefficients.predictIndicators(past.terms)));
    }

    /**
     * A day's distance from the fit, on the logit scale.
     *
     * @param resolved the part that has come of what was outstanding at this delay; 1 for a complete day
     * @param reliability near 1 when the counts are large enough for a wild value to mean a fault, not chance
     */
    record Residual(double value, double samplingVariance, double resolved, double reliability) {
        static Residual of(Case past, double expected) {
            double sampling = 1 / (past.deaths * expected * (1 - expected));
            double linear = (past.share - expected) * past.deaths * sampling;
            // The linear residual is unbiased for rare reports; elsewhere it is capped, to keep the iteration stable.
            double cap = LARGEST_STEP * (1 + sampling);
            double resolved = past.complete ? 1 : Math.max(LEAST_RESOLVED, (past.known - expected) / (1 - expected));
            return new Residual(
                    linear > cap ? cap : linear < -cap ? -cap : linear,
                    sampling,
                    resolved,
                    1 / (1 + RELIABLE_COUNT * sampling));
        }

        double weight(double inverseVariance) {
            return 1 + reliability * (Robust.weight(value * value * inverseVariance) - 1);
        }
    }
}
