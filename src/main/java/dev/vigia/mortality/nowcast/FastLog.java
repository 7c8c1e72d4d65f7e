package dev.vigia.mortality.nowcast;

import java.util.Arrays;

/** A logarithm for the likelihoods that choose variances. It is several times faster than the exact one. */
final class FastLog {
    private static final int TABLE_BITS = 10;
    private static final int DROPPED_BITS = 52 - TABLE_BITS;
    private static final double LOG_2 = Math.log(2);
    /** The logarithms of evenly spaced numbers from 1 to 2. */
    private static final double[] TABLE = new double[(1 << TABLE_BITS) + 1];

    static {
        Arrays.setAll(TABLE, i -> Math.log1p((double) i / (1 << TABLE_BITS)));
    }

    private FastLog() {}

    /** Interpolates in the table, to within 2e-7. {@code value} must be positive, finite and not subnormal. */
    static double of(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int index = (int) (bits >>> DROPPED_BITS) & ((1 << TABLE_BITS) - 1);
        double fraction = (double) (bits & ((1L << DROPPED_BITS) - 1)) / (1L << DROPPED_BITS);
        return Math.getExponent(value) * LOG_2 + TABLE[index] + fraction * (TABLE[index + 1] - TABLE[index]);
    }

    /** Returns {@link dev.vigia.stats.Robust#loss} for an error whose square is {@code squaredScore} variances. */
    static double studentLoss(double squaredScore, double variance) {
        // The factor 0.2 is one over the five degrees of freedom of that loss.
        double tail = 1 + squaredScore * 0.2;
        double cube = tail * tail * tail;
        return of(variance * cube * cube);
    }
}
