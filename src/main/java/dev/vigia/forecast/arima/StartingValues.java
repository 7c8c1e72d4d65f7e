package dev.vigia.forecast.arima;

import dev.vigia.stats.Coefficients;
import dev.vigia.stats.Correlogram;
import dev.vigia.stats.LeastSquares;
import dev.vigia.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where the search for an ARMA model's coefficients begins. */
final class StartingValues {
    private StartingValues() {}

    /**
     * Hannan and Rissanen (1982): a long autoregression stands in for the unseen errors, and the series is then
     * regressed on its own past and on theirs. Zeros if the series is too short for that.
     */
    static double[] hannanRissanen(double[] series, Order order, int season) {
        int n = series.length;
        int reach = Math.max(Math.max(order.p(), order.q()), season * Math.max(order.seasonalP(), order.seasonalQ()));
        if (n - reach < 3 * order.terms() + 3) {
            return new double[order.terms()];
        }
        double mean = Vectors.mean(series);
        double[] centred = Vectors.of(n, t -> series[t] - mean);
        double[] errors = centred.clone();
        double[] longAr =
                Correlogram.yuleWalker(centred, order.q() + order.seasonalQ() == 0 ? 0 : Math.min(n / 3, reach + 4));
        for (int lag = 1; lag <= longAr.length; lag++) {
            for (int t = lag; t < n; t++) {
                errors[t] -= longAr[lag - 1] * centred[t - lag];
            }
        }
        LeastSquares squares = new LeastSquares(order.terms());
        double[] row = new double[order.terms()];
        for (int t = reach; t < n; t++) {
            int column = copyLags(centred, t, order.p(), 1, row, 0);
            column = copyLags(errors, t, order.q(), 1, row, column);
            column = copyLags(centred, t, order.seasonalP(), season, row, column);
            copyLags(errors, t, order.seasonalQ(), season, row, column);
            squares.add(row, centred[t], 1);
        }
        Coefficients fit = squares.solve();
        return Vectors.of(row.length, fit::estimate);
    }

    private static int copyLags(double[] source, int t, int count, int step, double[] row, int first) {
        for (int lag = 1; lag <= count; lag++) {
            row[first + lag - 1] = source[t - lag * step];
        }
        return first + count;
    }

    /** {@code from}, with a regular or seasonal MA root moved next to 1, or next to -1, or two next to 1. */
    static List<double[]> nearUnitRoots(Order order, double[] from) {
        List<double[]> starts = new ArrayList<>();
        for (int[] part :
                new int[][] {{order.p(), order.q()}, {order.terms() - order.seasonalQ(), order.seasonalQ()}}) {
            for (double[] ma : new double[][] {{-0.97}, {-1.85, 0.86}, {0.97, 0}}) {
                if (ma.length <= part[1]) {
                    double[] start = from.clone();
                    System.arraycopy(Arrays.copyOf(ma, part[1]), 0, start, part[0], part[1]);
                    starts.add(start);
                }
            }
        }
        return starts;
    }

    /** Mixed models have several peaks, mostly where an AR and an MA root nearly cancel; these starts lie near those. */
    static List<double[]> scattered(Order order) {
        List<double[]> starts = new ArrayList<>(List.of(new double[order.terms()]));
        for (double root : new double[] {0.9, -0.9, 0.5}) {
            double[] start = new double[order.terms()];
            if (order.p() > 0 && order.q() > 0) {
                start[0] = root;
                start[order.p()] = -0.9 * root;
            }
            if (order.seasonalP() > 0 && order.seasonalQ() > 0) {
                start[order.p() + order.q()] = Math.abs(root);
                start[order.p() + order.q() + order.seasonalP()] = -0.8 * Math.abs(root);
            }
            starts.add(start);
        }
        for (int sixth = 1; order.p() > 1 && order.q() > 1 && sixth < 6; sixth++) {
            double[] start = new double[order.terms()];
            double cosine = Math.cos(Math.PI * sixth / 6);
            start[0] = 1.8 * cosine;
            start[1] = -0.81;
            start[order.p()] = -1.7 * cosine;
            start[order.p() + 1] = 0.72;
            starts.add(start);
        }
        return starts;
    }
}
