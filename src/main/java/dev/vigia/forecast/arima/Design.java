package dev.vigia.forecast.arima;

import dev.vigia.forecast.Fourier;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The regression behind an ARIMA model: the series and its explanatory columns, differenced. A missing value is given a
 * placeholder and a column of its own, which with a correction to the determinant leaves the likelihood exact (Gómez,
 * Maravall and Peña, 1999).
 */
final class Design {
    static final int MOST_GAPS = 150;

    /** An explanatory column, by step from the start of the history. */
    record Term(String name, IntToDoubleFunction value) {}

    private final double[] values;
    private final int season;
    private final double[] differencing;
    private final int[] gaps;
    private final List<Term> terms = new ArrayList<>();
    private final double[][] columns;

    Design(History history, Order order, boolean constant, List<Term> extra) {
        season = history.season();
        differencing = Polynomials.differencing(order, season);
        double[] raw = history.values();
        gaps = IntStream.range(0, raw.length).filter(t -> Double.isNaN(raw[t])).toArray();
        Unfit.unless(gaps.length <= MOST_GAPS, Unfit.Reason.TOO_MANY_GAPS);
        Unfit.unless(raw.length - gaps.length > differencing.length, Unfit.Reason.TOO_SHORT);
        values = gaps.length == 0 ? raw : history.filled();
        for (int gap : gaps) {
            terms.add(new Term("", t -> t == gap ? 1 : 0));
        }
        if (constant) {
            int power = order.d() + order.seasonalD();
            terms.add(new Term(power == 0 ? "mean" : "drift", t -> power == 0 ? 1 : Math.pow(t + 1.0, power)));
        }
        for (History.Regressor regressor : history.regressors()) {
            terms.add(new Term(regressor.name(), t -> {
                Unfit.unless(
                        t < regressor.values().length && !Double.isNaN(regressor.values()[t]),
                        Unfit.Reason.REGRESSORS_END);
                return regressor.values()[t];
            }));
        }
        terms.addAll(extra);
        columns = new double[terms.size() + 1][];
        columns[0] = Polynomials.apply(differencing, values);
        for (int i = 0; i < terms.size(); i++) {
            columns[i + 1] = Polynomials.apply(differencing, Vectors.of(values.length, terms.get(i).value));
        }
    }

    /** Sines and cosines of a cycle of {@code period} steps. */
    static List<Term> fourier(double period, int harmonics) {
        return IntStream.range(0, 2 * harmonics)
                .mapToObj(i -> new Term(Fourier.name(i), t -> Fourier.wave(i, t, period)))
                .toList();
    }

    double[] values() {
        return values;
    }

    int season() {
        return season;
    }

    double[] differencing() {
        return differencing;
    }

    /** The steps that are missing, whose columns come first among the terms. */
    int[] gaps() {
        return gaps;
    }

    List<Term> terms() {
        return terms;
    }

    /** The differenced series, then each differenced term. */
    double[][] columns() {
        return columns;
    }

    int length() {
        return columns[0].length;
    }

    int observations() {
        return length() - gaps.length;
    }
}
