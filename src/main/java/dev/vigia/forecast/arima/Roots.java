package dev.vigia.forecast.arima;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The roots of a model's four polynomials, the seasonal ones taken in whole seasons. NaN where there is none. */
record Roots(double smallestAr, double smallestMa, double gap) {
    static Roots of(Order order, double[] coefficients) {
        int seasonal = order.p() + order.q();
        List<Complex> ar = Polynomials.inverseRoots(Polynomials.of(coefficients, 0, order.p(), 1, -1));
        List<Complex> ma = Polynomials.inverseRoots(Polynomials.of(coefficients, order.p(), order.q(), 1, 1));
        List<Complex> seasonalAr =
                Polynomials.inverseRoots(Polynomials.of(coefficients, seasonal, order.seasonalP(), 1, -1));
        List<Complex> seasonalMa = Polynomials.inverseRoots(
                Polynomials.of(coefficients, seasonal + order.seasonalP(), order.seasonalQ(), 1, 1));
        return new Roots(
                modulus(ar, seasonalAr),
                modulus(ma, seasonalMa),
                least(distance(ar, ma), distance(seasonalAr, seasonalMa)));
    }

    /** Returns the smallest modulus among both the AR and the MA roots. */
    double smallest() {
        return least(smallestAr, smallestMa);
    }

    private static double modulus(List<Complex> regular, List<Complex> seasonal) {
        double smallest = Double.NaN;
        for (List<Complex> roots : List.of(regular, seasonal)) {
            for (Complex inverse : roots) {
                smallest = least(smallest, 1 / inverse.abs());
            }
        }
        return smallest;
    }

    private static double distance(List<Complex> ar, List<Complex> ma) {
        double nearest = Double.NaN;
        for (Complex one : ar) {
            for (Complex other : ma) {
                nearest = least(nearest, one.subtract(other).abs());
            }
        }
        return nearest;
    }

    private static double least(double one, double other) {
        return Double.isNaN(one) || other < one ? other : one;
    }
}
