package dev.vigia.mortality.nowcast;

import java.util.Arrays;

/**
 * A Kalman filter for the logarithm of the daily rate. Its states are a level, a damped slope and a swell, which is a
 * rise or fall that fades within days. Counts enter by the gamma-Poisson update of West, Harrison and Migon (1985), so
 * zeros and small counts need no special case.
 */
final class RateFilter {
    /** The standard deviations of the daily changes in the three states, and of the noise that lasts one day. */
    record Deviations(double level, double slope, double swell, double noise) {}

    /** The mean and variance of one day's log rate, estimated from the other days. */
    record Belief(double mean, double variance) {}

    /** The share of the slope that remains after a day, which gives a half-life of about 10 days. Tuned. */
    private static final double DAMPING = 0.93;
    /** The share of the swell that remains after a day. Tuned. */
    private static final double SWELL_PERSISTENCE = 0.6;
    /** The daily discount of the loss, which gives a half-life of 34 days. Tuned. */
    private static final double FORGETTING = 0.98;
    /** An error of more standard deviations than this is a shock, which the swell absorbs at once. Tuned. */
    private static final double SHOCK = 3.5;
    /**
     * The squared scale of a Student error is below its variance. The ratio is 0.6 for five degrees of freedom; this
     * value is tuned.
     */
    private static final double STUDENT_SCALE = 0.7;

    /** A measurement variance so large that a day with no data does not move the state. */
    private static final double BLIND_VARIANCE = 1e4;

    private final Sighting[] days;
    private final double[] calendar;
    private final Deviations deviations;
    private final double[] predictions;
    private final double[] innovations;
    private final double[] innovationVariances;
    private final double[] measurementVariances;
    private final double[] gains;
    private double loss;

    RateFilter(Sighting[] days, double[] calendar, Deviations deviations) {
        this.days = days;
        this.calendar = calendar;
        this.deviations = deviations;
        predictions = new double[days.length];
        innovations = new double[days.length];
        innovationVariances = new double[days.length];
        measurementVariances = new double[days.length];
        gains = new double[3 * days.length];
        run();
    }

    /**
     * Returns the log rate of the first 3 days, or of up to 14 if they hold under 10 deaths. Half a death keeps the
     * logarithm finite. The filter soon forgets this start.
     */
    private double startingLevel() {
        double count = 0.5;
        double exposure = 0;
        for (int i = 0; i < days.length && (exposure < 3 || (count < 10 && exposure < 14)); i++) {
            count += days[i].count();
            exposure += days[i].share();
        }
        return Math.log(count / Math.max(exposure, 0.1));
    }

    private void run() {
        double noise = square(deviations.noise);
        double level = startingLevel();
        double slope = 0;
        double swell = 0;
        // The covariance of level (l), slope (b) and swell (s). The starting level has a loose deviation of 0.5.
        double ll = 0.25;
        double lb = 0;
        double ls = 0;
        double bb = square(deviations.slope) / (1 - DAMPING * DAMPING);
        double bs = 0;
        double ss = square(deviations.swell) / (1 - SWELL_PERSISTENCE * SWELL_PERSISTENCE);
        for (int i = 0; i < days.length; i++) {
            Sighting day = days[i];
            predictions[i] = level + swell + calendar[i];
            measurementVariances[i] = BLIND_VARIANCE;
            loss *= FORGETTING;
            if (!day.isBlind()) {
                double expected = day.share() * Math.exp(predictions[i]);
                double ownVariance = noise + day.shareVariance();
                // Square roots make Poisson errors nearly normal with variance 1/4 (Anscombe, 1948).
                double error = 2 * (Math.sqrt(day.count() + 0.375) - Math.sqrt(expected + 0.375));
                double errorVariance = 1 + expected * (ll + 2 * ls + ss + ownVariance);
                loss += FastLog.studentLoss(
                        error * error / (errorVariance * STUDENT_SCALE), errorVariance * STUDENT_SCALE);
                ss += Math.min(1, Math.max(0, square(error / SHOCK) - errorVariance) / expected);
                measure(i, expected, ll + 2 * ls + ss, ownVariance);
            }
            double withLevel = ll + ls;
            double withSlope = lb + bs;
            double withSwell = ls + ss;
            double variance = withLevel + withSwell + measurementVariances[i];
            innovationVariances[i] = variance;
            double levelGain = withLevel / variance;
            double slopeGain = withSlope / variance;
            double swellGain = withSwell / variance;
            gains[3 * i] = levelGain + DAMPING * slopeGain;
            gains[3 * i + 1] = DAMPING * slopeGain;
            gains[3 * i + 2] = SWELL_PERSISTENCE * swellGain;
            slope = DAMPING * (slope + slopeGain * innovations[i]);
            level += levelGain * innovations[i] + slope;
            swell = SWELL_PERSISTENCE * (swell + swellGain * innovations[i]);

            bb = DAMPING * DAMPING * (bb - slopeGain * withSlope);
            lb = DAMPING * (lb - levelGain * withSlope);
            bs = DAMPING * SWELL_PERSISTENCE * (bs - slopeGain * withSwell);
            ll += 2 * lb + bb - levelGain * withLevel + square(deviations.level);
            ls = SWELL_PERSISTENCE * (ls - levelGain * withSwell) + bs;
            ss = SWELL_PERSISTENCE * SWELL_PERSISTENCE * (ss - swellGain * withSwell) + square(deviations.swell);
            lb += bb;
            bb += square(deviations.slope);
        }
    }

    /** Finds the normal measurement that moves the state as the count moves a gamma prior. */
    private void measure(int i, double expected, double stateVariance, double ownVariance) {
        double discount = 1 / (1 + expected * ownVariance);
        double shape = 1 / stateVariance;
        double ratio = (shape + discount * days[i].count()) / (shape + discount * expected);
        double shift = FastLog.of(ratio);
        measurementVariances[i] = Math.min(BLIND_VARIANCE, 1 / (discount * expected * ratio));
        innovations[i] = shift * (stateVariance + measurementVariances[i]) / stateVariance;
    }

    /** Returns twice the negative log-likelihood of the one-day-ahead errors. Recent errors weigh the most. */
    double loss() {
        return loss;
    }

    /** Returns a day's log rate given every other day, by de Jong's (1989) deletion smoother. Only the {@code newest} places of the result are filled. */
    Belief[] leaveOneOut(int newest) {
        Belief[] beliefs = new Belief[days.length];
        double[] score = new double[3];
        double[][] information = new double[3][3];
        double[] seen = {1, 0, 1};
        for (int i = days.length - 1; i >= Math.max(0, days.length - newest); i--) {
            double[] gain = Arrays.copyOfRange(gains, 3 * i, 3 * i + 3);
            double pull = innovations[i] / innovationVariances[i] - dot(gain, score);
            double precision = 1 / innovationVariances[i] + form(gain, information, gain);
            beliefs[i] = new Belief(
                    predictions[i] + innovations[i] - pull / precision,
                    Math.max(1e-6, 1 / precision - measurementVariances[i]) + square(deviations.noise));
            // The columns of (transition - gain x seen).
            double[][] carry = {
                {1 - gain[0], -gain[1], -gain[2]},
                {DAMPING, DAMPING, 0},
                {-gain[0], -gain[1], SWELL_PERSISTENCE - gain[2]}
            };
            double[] earlierScore = new double[3];
            double[][] earlierInformation = new double[3][3];
            for (int row = 0; row < 3; row++) {
                earlierScore[row] = seen[row] * innovations[i] / innovationVariances[i] + dot(carry[row], score);
                for (int column = 0; column < 3; column++) {
                    earlierInformation[row][column] = seen[row] * seen[column] / innovationVariances[i]
                            + form(carry[row], information, carry[column]);
                }
            }
            score = earlierScore;
            information = earlierInformation;
        }
        return beliefs;
    }

    private static double form(double[] left, double[][] matrix, double[] right) {
        return left[0] * dot(matrix[0], right) + left[1] * dot(matrix[1], right) + left[2] * dot(matrix[2], right);
    }

    private static double dot(double[] left, double[] right) {
        return left[0] * right[0] + left[1] * right[1] + left[2] * right[2];
    }

    private static double square(double value) {
        return value * value;
    }
}
