package dev.vigia.forecast.smoothing;

import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Likelihood;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.smoothing.Ets.Form;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.Marquardt;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** One fit of one {@link Ets} form. It works on the values over their mean size, so that all parameters are near 1. */
final class EtsFitter {
    private static final int ALPHA = 0;
    private static final int BETA = 1;
    private static final int GAMMA = 2;
    private static final int PHI = 3;
    private static final int LEVEL = 4;
    private static final int SLOPE = 5;
    private static final int FIRST_INDEX = 6;
    private static final int CLASSICAL_SEASONS = 3;
    private static final double EDGE = 1e-4;
    private static final double TOLERANCE = 1e-4;

    private final Ets form;
    private final int period;
    private final double scale;
    private final double[] values;
    private final int observations;
    private final double[] parameters;
    private final double[] lower;
    private final double[] upper;
    private final double[] firstIndices;
    private final double[] indices;
    private final double[] fitted;
    private double level;
    private double slope;

    EtsFitter(Ets form, History history) {
        this.form = form;
        period = form.season() == Form.NONE ? 1 : history.season();
        scale = history.scale();
        values = Vectors.of(history.size(), t -> history.values()[t] / scale);
        observations = history.size() - history.gaps();
        fitted = new double[values.length];
        indices = new double[period];
        int count = FIRST_INDEX + (period <= Ets.LONGEST_ESTIMATED_SEASON && !form.classicalStart() ? period - 1 : 0);
        parameters = new double[count];
        lower = Vectors.of(count, i -> i < PHI ? EDGE : i == PHI ? 0.8 : Double.NEGATIVE_INFINITY);
        upper = Vectors.of(count, i -> i < PHI ? 1 - EDGE : i == PHI ? 0.98 : Double.POSITIVE_INFINITY);
        firstIndices = start(history.with(values, period).filled());
    }

    /**
     * Takes the indices from a decomposition, and the level and slope from a line through the first adjusted values.
     */
    private double[] start(double[] filled) {
        Optional<Decomposition> parts = period == 1
                ? Optional.empty()
                : Optional.of(Decomposition.of(
                        form.classicalStart()
                                ? Arrays.copyOf(filled, Math.min(filled.length, CLASSICAL_SEASONS * period))
                                : filled,
                        period,
                        form.season() == Form.MULTIPLICATIVE));
        double[] early = Vectors.of(
                Math.min(filled.length, Math.max(10, 2 * period)),
                t -> parts.map(found -> found.remove(filled[t], t)).orElse(filled[t]));
        double change = form.trend() == Form.NONE ? 0 : Vectors.slope(early);
        double first = Vectors.mean(early) - change * (early.length + 1) / 2;
        boolean usable = !form.needsPositive() || (first > 0 && first + change * early.length > 0);
        parameters[ALPHA] = 0.4;
        parameters[BETA] = 0.1;
        parameters[GAMMA] = 0.05;
        parameters[PHI] = 0.95;
        parameters[LEVEL] = usable ? first : early[0];
        parameters[SLOPE] = (usable ? change : 0) / (form.trend() == Form.MULTIPLICATIVE ? parameters[LEVEL] : 1)
                + (form.trend() == Form.MULTIPLICATIVE ? 1 : 0);
        double[] seasonal = parts.map(Decomposition::indices).orElse(new double[1]);
        System.arraycopy(seasonal, 0, parameters, FIRST_INDEX, parameters.length - FIRST_INDEX);
        form.given().forEach((name, value) -> {
            int index = Ets.PARAMETERS.indexOf(name);
            fix(
                    index,
                    index == LEVEL || (index == SLOPE && form.trend() != Form.MULTIPLICATIVE) ? value / scale : value);
        });
        IntStream.range(0, FIRST_INDEX).filter(i -> !applies(i)).forEach(i -> fix(i, i == PHI ? 1 : 0));
        return seasonal;
    }

    private boolean applies(int index) {
        return switch (index) {
            case BETA, SLOPE -> form.trend() != Form.NONE;
            case GAMMA -> period > 1;
            case PHI -> form.damped();
            default -> true;
        };
    }

    private void fix(int index, double value) {
        parameters[index] = value;
        lower[index] = value;
        upper[index] = value;
    }

    Fit fit() {
        Marquardt search = new Marquardt(this::run, values.length, lower, upper);
        double squares = search.minimise(parameters, TOLERANCE);
        if (Double.isInfinite(squares)) {
            // With small smoothing constants a falling level can go below zero. Large ones keep it near the data.
            parameters[ALPHA] = 0.95;
            parameters[BETA] = EDGE;
            parameters[SLOPE] = form.trend() == Form.MULTIPLICATIVE ? 1 : 0;
            squares = search.minimise(parameters, TOLERANCE);
        }
        Unfit.unless(Double.isFinite(squares) && run(parameters, new double[values.length]), Unfit.Reason.NO_SOLUTION);
        int estimated = (int) IntStream.range(0, FIRST_INDEX)
                        .filter(i -> lower[i] < upper[i])
                        .count()
                + period
                - 1;
        boolean relative = form.error() == Form.MULTIPLICATIVE;
        double[] residuals =
                Vectors.of(values.length, t -> (values[t] - fitted[t]) * (relative ? 1 / fitted[t] : scale));
        double variance = Vectors.meanSquare(residuals) * observations / Math.max(1, observations - estimated);
        return new Fit(
                form.name(),
                Vectors.of(values.length, t -> fitted[t] * scale),
                residuals,
                Optional.of(Likelihood.ofSquares(squares * scale * scale, estimated + 1, observations, "smoothing")),
                this::estimates,
                horizon -> predict(horizon, variance));
    }

    /** Relative errors are multiplied by the geometric mean of the forecasts, so least squares is maximum likelihood. */
    private boolean run(double[] trial, double[] errors) {
        boolean growth = form.trend() == Form.MULTIPLICATIVE;
        boolean ratios = form.season() == Form.MULTIPLICATIVE;
        boolean relative = form.error() == Form.MULTIPLICATIVE;
        boolean positive = growth || ratios || relative;
        double alpha = trial[ALPHA];
        double beta = alpha * trial[BETA];
        double gamma = (1 - alpha) * trial[GAMMA];
        double phi = trial[PHI];
        resetIndices(trial, ratios);
        double nowLevel = trial[LEVEL];
        double nowSlope = trial[SLOPE];
        double product = 1;
        double logProduct = 0;
        for (int t = 0, place = 0; t < values.length; t++, place = place + 1 == period ? 0 : place + 1) {
            double carried = !growth ? phi * nowSlope : phi == 1 ? nowSlope : Math.pow(nowSlope, phi);
            double base = growth ? nowLevel * carried : nowLevel + carried;
            double forecast = ratios ? base * indices[place] : base + indices[place];
            if (positive && !(forecast > 0 && base > 0)) {
                return false;
            }
            boolean missing = Double.isNaN(values[t]);
            double error = missing ? 0 : values[t] - forecast;
            double adjusted = ratios ? error / indices[place] : error;
            nowSlope = carried + beta * (growth ? adjusted / nowLevel : adjusted);
            nowLevel = base + alpha * adjusted;
            indices[place] += gamma * (ratios ? error / base : error);
            fitted[t] = forecast;
            errors[t] = relative ? error / forecast : error;
            if (relative && !missing) {
                product *= forecast;
                if (product < 1e-100 || product > 1e100) {
                    logProduct += Math.log(product);
                    product = 1;
                }
            }
        }
        if (relative) {
            double geometricMean = Math.exp((logProduct + Math.log(product)) / observations);
            for (int t = 0; t < errors.length; t++) {
                errors[t] *= geometricMean;
            }
        }
        level = nowLevel;
        slope = nowSlope;
        return true;
    }

    private void resetIndices(double[] trial, boolean ratios) {
        if (trial.length == FIRST_INDEX) {
            System.arraycopy(firstIndices, 0, indices, 0, period);
            return;
        }
        double remaining = ratios ? period : 0;
        for (int place = 0; place < period - 1; place++) {
            indices[place] = trial[FIRST_INDEX + place];
            remaining -= indices[place];
        }
        indices[period - 1] = remaining;
    }

    private Estimates estimates() {
        return Estimates.of(IntStream.range(0, FIRST_INDEX)
                .filter(this::applies)
                .mapToObj(i -> new Estimates.Parameter(
                        Ets.PARAMETERS.get(i),
                        parameters[i]
                                * (i == LEVEL || (i == SLOPE && form.trend() != Form.MULTIPLICATIVE) ? scale : 1)))
                .toList());
    }

    /** The variances are exact for the additive forms and first-order approximations for the others. */
    private Prediction predict(int horizon, double variance) {
        boolean ratios = form.season() == Form.MULTIPLICATIVE;
        double[] means = new double[horizon];
        double[] carries = new double[horizon + 1];
        double[] shocks = new double[horizon];
        double[] variances = new double[horizon];
        double damping = 0;
        for (int step = 0; step < horizon; step++) {
            damping = parameters[PHI] * (damping + 1);
            double base =
                    form.trend() == Form.MULTIPLICATIVE ? level * Math.pow(slope, damping) : level + damping * slope;
            double index = indices[(values.length + step) % period];
            double factor = ratios ? index : 1;
            means[step] = scale * (ratios ? base * index : base + index);
            carries[step + 1] = parameters[ALPHA] * (1 + parameters[BETA] * damping)
                    + ((step + 1) % period == 0 ? (1 - parameters[ALPHA]) * parameters[GAMMA] : 0);
            shocks[step] = Math.pow((form.error() == Form.MULTIPLICATIVE ? means[step] : 1) / factor, 2);
            double sum = shocks[step];
            for (int lag = 1; lag <= step; lag++) {
                sum += carries[lag] * carries[lag] * shocks[step - lag];
            }
            variances[step] = variance * factor * factor * sum;
        }
        return Prediction.normal(means, variances);
    }
}
