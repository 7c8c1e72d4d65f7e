package dev.vigia.stats;

/**
 * Bounded nonlinear least squares by the method of Levenberg and Marquardt, with forward differences. It allocates
 * nothing as it iterates, and takes bounds and infeasible points, which the optimiser of commons-math does not.
 */
public final class Marquardt {
    /** A model's errors as a function of its parameters. */
    @FunctionalInterface
    public interface Errors {
        /** Fills {@code errors}, and returns false if the parameters are not allowed. */
        boolean at(double[] parameters, double[] errors);
    }

    private static final double DIFFERENCE = 1e-6;
    private static final double SECOND_DIFFERENCE = 1e-4;
    private static final double LARGEST_DAMPING = 1e8;
    private static final int MOST_ITERATIONS = 150;

    private final Errors model;
    private final double[] lower;
    private final double[] upper;
    private final double[][] jacobian;
    private final double[][] curvature;
    private final double[][] factor;
    private final double[] gradient;
    private final double[] step;
    private final double[] trial;
    private final int[] free;
    private double[] errors;
    private double[] trialErrors;

    /**
     * Prepares a search over a model that has {@code size} errors. The parameters should be of the order of one, and
     * equal bounds fix a parameter. An instance must not be shared between threads.
     */
    public Marquardt(Errors model, int size, double[] lower, double[] upper) {
        this.model = model;
        this.lower = lower;
        this.upper = upper;
        int count = lower.length;
        jacobian = new double[count][size];
        curvature = new double[count][count];
        factor = new double[count][count];
        gradient = new double[count];
        step = new double[count];
        trial = new double[count];
        free = new int[count];
        errors = new double[size];
        trialErrors = new double[size];
    }

    /**
     * Moves {@code parameters} to a minimum, stopping when a step gains less than {@code tolerance} of the sum of
     * squares. Returns that sum, or infinity if the start is not allowed.
     */
    public double minimise(double[] parameters, double tolerance) {
        return search(parameters, tolerance, false);
    }

    /**
     * Works like {@link #minimise}, but measures the true curvature, at several times the cost. It suits a minimum at
     * which the errors hardly change with the parameters.
     */
    public double polish(double[] parameters, double tolerance) {
        return search(parameters, tolerance, true);
    }

    private double search(double[] parameters, double tolerance, boolean newton) {
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = Math.max(lower[i], Math.min(upper[i], parameters[i]));
        }
        double best = sumOfSquares(parameters, errors);
        double damping = 1e-3;
        for (int iteration = 0;
                iteration < MOST_ITERATIONS && best > 0 && best < Double.POSITIVE_INFINITY;
                iteration++) {
            int count = linearise(parameters);
            if (newton) {
                measureCurvature(parameters, count);
            }
            double sum = Double.POSITIVE_INFINITY;
            for (; count > 0 && damping < LARGEST_DAMPING; damping *= 6) {
                solve(count, damping, best);
                sum = tryStep(parameters, count, 1);
                if (sum < best) {
                    break;
                }
            }
            if (!(sum < best)) {
                break;
            }
            sum = stretch(parameters, count, best, sum);
            System.arraycopy(trial, 0, parameters, 0, trial.length);
            double[] swapped = errors;
            errors = trialErrors;
            trialErrors = swapped;
            boolean settled = best - sum < tolerance * best;
            best = sum;
            damping = Math.max(1e-9, damping / 5);
            if (settled) {
                break;
            }
        }
        return best;
    }

    /** Gauss-Newton steps are too long or too short when the errors are large; a parabola along the step corrects that. */
    private double stretch(double[] parameters, int count, double before, double after) {
        double slope = 0;
        for (int i = 0; i < count; i++) {
            slope += 2 * gradient[free[i]] * step[i];
        }
        double bend = after - before - slope;
        double length = bend > 0 ? Math.min(4, -slope / (2 * bend)) : 4;
        if (Math.abs(length - 1) < 0.25) {
            return after;
        }
        double stretched = tryStep(parameters, count, length);
        return stretched < after ? stretched : tryStep(parameters, count, 1);
    }

    private double tryStep(double[] parameters, int count, double length) {
        System.arraycopy(parameters, 0, trial, 0, trial.length);
        for (int i = 0; i < count; i++) {
            trial[free[i]] = Math.max(lower[free[i]], Math.min(upper[free[i]], parameters[free[i]] + length * step[i]));
        }
        return Double.isNaN(step[0]) ? Double.POSITIVE_INFINITY : sumOfSquares(trial, trialErrors);
    }

    private double sumOfSquares(double[] parameters, double[] into) {
        double sum = model.at(parameters, into) ? Vectors.dot(into, into) : Double.NaN;
        return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** Lists the parameters that can move downhill, and returns how many there are. */
    private int linearise(double[] parameters) {
        int count = 0;
        for (int i = 0; i < parameters.length; i++) {
            double value = parameters[i];
            double change = value + DIFFERENCE > upper[i] ? -DIFFERENCE : DIFFERENCE;
            if (lower[i] == upper[i]
                    || !(differentiate(parameters, i, change) || differentiate(parameters, i, -change))) {
                continue;
            }
            gradient[i] = Vectors.dot(jacobian[i], errors);
            boolean pinned = (value <= lower[i] && gradient[i] > 0) || (value >= upper[i] && gradient[i] < 0);
            if (!pinned && gradient[i] != 0 && Double.isFinite(gradient[i])) {
                free[count] = i;
                for (int j = 0; j <= count; j++) {
                    curvature[count][j] = Vectors.dot(jacobian[i], jacobian[free[j]]);
                }
                count++;
            }
        }
        return count;
    }

    private boolean differentiate(double[] parameters, int index, double change) {
        double value = parameters[index];
        double[] column = jacobian[index];
        parameters[index] = value + change;
        boolean allowed = model.at(parameters, column);
        parameters[index] = value;
        double reciprocal = 1 / change;
        for (int t = 0; t < column.length; t++) {
            column[t] = (column[t] - errors[t]) * reciprocal;
        }
        return allowed;
    }

    /** Second differences of half the sum of squares; next to a forbidden point the linear estimate stays. */
    private void measureCurvature(double[] parameters, int count) {
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= i; j++) {
                double second = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int along = corner < 2 ? 1 : -1;
                    int across = corner % 2 == 0 ? 1 : -1;
                    System.arraycopy(parameters, 0, trial, 0, trial.length);
                    trial[free[i]] += along * SECOND_DIFFERENCE;
                    trial[free[j]] += across * SECOND_DIFFERENCE;
                    second += along
                            * across
                            * sumOfSquares(trial, trialErrors)
                            / (8 * SECOND_DIFFERENCE * SECOND_DIFFERENCE);
                }
                curvature[i][j] = Double.isFinite(second) ? second : curvature[i][j];
            }
        }
    }

    /** Cholesky's solution of the damped normal equations. {@code floor} damps a parameter that has no curvature of its own. */
    private void solve(int count, double damping, double floor) {
        for (int i = 0; i < count; i++) {
            double right = -gradient[free[i]];
            for (int j = 0; j <= i; j++) {
                double sum = curvature[i][j] + (i == j ? damping * Math.max(floor, Math.abs(curvature[i][i])) : 0);
                for (int k = 0; k < j; k++) {
                    sum -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = i == j ? Math.sqrt(sum) : sum / factor[j][j];
                right -= j < i ? factor[i][j] * step[j] : 0;
            }
            step[i] = right / factor[i][i];
        }
        for (int i = count - 1; i >= 0; i--) {
            for (int k = i + 1; k < count; k++) {
                step[i] -= factor[k][i] * step[k];
            }
            step[i] /= factor[i][i];
        }
    }
}
