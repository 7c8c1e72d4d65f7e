package dev.vigia.forecast.arima;

import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Likelihood;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Marquardt;
import dev.vigia.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The search for one {@link Sarima}'s coefficients on one history, which keeps the best that any start has reached. */
final class Estimation {
    private static final int MOST_SHRINKS = 6;
    private static final double ROUGH_TOLERANCE = 0.01;
    private static final double PROMISING_SHORTFALL = 4;
    private static final double NEAR_UNIT_ROOT = 1.1;

    private final Sarima model;
    private final Order order;
    private final Design design;
    private final ExactLikelihood likelihood;
    private final Marquardt optimiser;
    private final boolean[] free;
    private double[] best;
    private double squares = Double.POSITIVE_INFINITY;

    Estimation(Sarima model, History history) {
        this.model = model;
        order = model.order();
        Unfit.unless(
                history.season() > 1 || !(order.isSeasonal() || model.harmonics() > 0), Unfit.Reason.NEEDS_TWO_SEASONS);
        design = new Design(
                history,
                order,
                model.constant(),
                model.harmonics() == 0
                        ? List.of()
                        : Design.fourier(history.season(), Math.min(model.harmonics(), history.season() / 2)));
        best = new double[order.terms()];
        free = new boolean[best.length];
        double[] lower = new double[best.length];
        double[] upper = new double[best.length];
        List<String> names = model.given().isEmpty() ? List.of() : order.coefficientNames();
        for (int i = 0; i < best.length; i++) {
            Double given = names.isEmpty() ? null : model.given().get(names.get(i));
            free[i] = given == null;
            lower[i] = given == null ? Double.NEGATIVE_INFINITY : given;
            upper[i] = given == null ? Double.POSITIVE_INFINITY : given;
        }
        Unfit.unless(design.observations() > estimated(), Unfit.Reason.TOO_SHORT);
        likelihood = new ExactLikelihood(order, design);
        optimiser = new Marquardt(likelihood, design.length(), lower, upper);
    }

    private int estimated() {
        return order.terms() - model.given().size() + design.terms().size() - design.gaps().length;
    }

    /** Starts from Hannan and Rissanen's estimates, on the series less its regression. */
    void searchFromRegression(double tolerance) {
        double[] series = design.columns()[0];
        if (!design.terms().isEmpty() && likelihood.whiten(new double[best.length], null)) {
            series = likelihood.residuals();
        }
        search(StartingValues.hannanRissanen(series, order, design.season()), tolerance);
    }

    /** Stops when a step adds less than {@code tolerance} to the log-likelihood. */
    void search(double[] start, double tolerance) {
        double[] coefficients = invertible(start.clone());
        double reached = Double.POSITIVE_INFINITY;
        for (int shrinks = 0; shrinks <= MOST_SHRINKS && Double.isInfinite(reached); shrinks++) {
            for (int i = 0; shrinks > 0 && i < coefficients.length; i++) {
                coefficients[i] *= shrinks == MOST_SHRINKS ? 0 : 0.85;
            }
            reached = optimiser.minimise(coefficients, 2 * tolerance / design.observations());
        }
        if (tolerance < ROUGH_TOLERANCE
                && Double.isFinite(reached)
                && Roots.of(order, coefficients).smallest() < NEAR_UNIT_ROOT) {
            // At an MA unit root the errors stop changing, so Gauss-Newton steps fail and the true curvature is needed.
            reached = optimiser.polish(coefficients, 2 * tolerance / design.observations());
        }
        if (reached < squares) {
            squares = reached;
            best = invertible(coefficients);
        }
    }

    /**
     * The likelihood often has a second peak where an MA root is 1. It is searched if a first try suggests it is
     * higher.
     */
    void searchNearUnitRoots(double tolerance) {
        double[] errors = new double[design.length()];
        for (double[] start : StartingValues.nearUnitRoots(order, best)) {
            boolean promising = order.terms() > 2
                    || order.q() > 1
                    || (likelihood.at(start, errors)
                            && design.observations() / 2.0 * Math.log(Vectors.dot(errors, errors) / squares)
                                    < PROMISING_SHORTFALL);
            if (promising) {
                search(start, tolerance);
            }
        }
    }

    /**
     * Makes the MA part invertible. The search need not, since an MA root and its reciprocal have the same likelihood.
     */
    private double[] invertible(double[] coefficients) {
        if (model.given().isEmpty()) {
            int seasonal = order.terms() - order.seasonalQ();
            System.arraycopy(
                    Polynomials.invertible(Polynomials.of(coefficients, order.p(), order.q(), 1, 1)),
                    1,
                    coefficients,
                    order.p(),
                    order.q());
            System.arraycopy(
                    Polynomials.invertible(Polynomials.of(coefficients, seasonal, order.seasonalQ(), 1, 1)),
                    1,
                    coefficients,
                    seasonal,
                    order.seasonalQ());
        }
        return coefficients;
    }

    Roots roots() {
        return Roots.of(order, best);
    }

    boolean isNearUnitRoot() {
        return roots().smallest() < NEAR_UNIT_ROOT;
    }

    Sarima model() {
        return model;
    }

    Likelihood likelihood() {
        return Likelihood.ofSquares(
                squares, estimated() + 1, design.observations(), "differences " + order.d() + " " + order.seasonalD());
    }

    Fit toFit() {
        double[] deviations = new double[design.length()];
        Unfit.unless(Double.isFinite(squares) && likelihood.whiten(best, deviations), Unfit.Reason.NO_SOLUTION);
        double[] errors = likelihood.residuals();
        double[] values = design.values();
        int lost = values.length - errors.length;
        double[] residuals = Vectors.of(
                values.length,
                t -> t < lost || Arrays.binarySearch(design.gaps(), t) >= 0 ? Double.NaN : errors[t - lost]);
        double variance = Vectors.dot(errors, errors) / (design.observations() - estimated());
        return new Fit(
                model.name(),
                Vectors.of(values.length, t -> t < lost ? Double.NaN : values[t] - residuals[t] * deviations[t - lost]),
                residuals,
                Optional.of(likelihood()),
                () -> estimates(variance),
                horizon -> likelihood.predict(horizon, variance));
    }

    private Estimates estimates(double variance) {
        int[] varied = IntStream.range(0, free.length).filter(i -> free[i]).toArray();
        double[][] covariance = Curvature.covariance(new ExactLikelihood(order, design), design, best, varied);
        List<Estimates.Parameter> parameters = new ArrayList<>();
        List<String> names = order.coefficientNames();
        for (int i = 0; i < best.length; i++) {
            int place = Arrays.binarySearch(varied, i);
            parameters.add(new Estimates.Parameter(
                    names.get(i), best[i], place < 0 ? Double.NaN : Math.sqrt(covariance[place][place])));
        }
        double[] regression = likelihood.regression();
        double[] variances = likelihood.regressionVariances();
        for (int i = design.gaps().length; i < regression.length; i++) {
            parameters.add(new Estimates.Parameter(
                    design.terms().get(i).name(), regression[i], Math.sqrt(variance * variances[i])));
        }
        Roots roots = roots();
        return new Estimates(
                List.copyOf(parameters),
                Curvature.largestCorrelation(covariance),
                roots.smallestAr(),
                roots.smallestMa(),
                roots.gap(),
                varied.length);
    }
}
