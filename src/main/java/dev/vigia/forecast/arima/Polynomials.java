package dev.vigia.forecast.arima;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** Polynomials in the lag operator, held with their leading 1: {1, -0.5} is 1 - 0.5B. */
final class Polynomials {
    private Polynomials() {}

    /** 1 + sign (c1 B^step + c2 B^(2 step) + ...), for the {@code count} coefficients from {@code first}. */
    static double[] of(double[] coefficients, int first, int count, int step, int sign) {
        double[] polynomial = new double[count * step + 1];
        polynomial[0] = 1;
        for (int i = 0; i < count; i++) {
            polynomial[(i + 1) * step] = sign * coefficients[first + i];
        }
        return polynomial;
    }

    static double[] multiply(double[] one, double[] other) {
        double[] product = new double[one.length + other.length - 1];
        for (int j = 0; j < other.length; j++) {
            for (int i = 0; other[j] != 0 && i < one.length; i++) {
                product[i + j] += one[i] * other[j];
            }
        }
        return product;
    }

    /** (1 - B)^d (1 - B^season)^D. */
    static double[] differencing(Order order, int season) {
        double[] polynomial = {1};
        for (int i = 0; i < order.d() + order.seasonalD(); i++) {
            polynomial = multiply(polynomial, of(new double[] {1}, 0, 1, i < order.d() ? 1 : season, -1));
        }
        return polynomial;
    }

    /** The polynomial applied to a series, from the first step that has enough before it. */
    static double[] apply(double[] polynomial, double[] values) {
        int degree = polynomial.length - 1;
        double[] result = new double[values.length - degree];
        for (int lag = 0; lag <= degree; lag++) {
            for (int t = 0; polynomial[lag] != 0 && t < result.length; t++) {
                result[t] += polynomial[lag] * values[t + degree - lag];
            }
        }
        return result;
    }

    /** The first {@code count} terms of numerator / denominator. */
    static double[] divide(double[] numerator, double[] denominator, int count) {
        double[] quotient = Arrays.copyOf(numerator, count);
        for (int t = 1; t < count; t++) {
            for (int lag = 1; lag <= Math.min(t, denominator.length - 1); lag++) {
                quotient[t] -= denominator[lag] * quotient[t - lag];
            }
        }
        return quotient;
    }

    /** The reciprocals of the roots, which lie inside the unit circle when the roots lie outside. */
    static List<Complex> inverseRoots(double[] polynomial) {
        int degree = polynomial.length - 1;
        if (degree <= 1) {
            return degree == 0 ? List.of() : List.of(new Complex(-polynomial[1]));
        }
        if (degree == 2) {
            Complex spread = new Complex(polynomial[1] * polynomial[1] - 4 * polynomial[2]).sqrt();
            return List.of(
                    spread.subtract(polynomial[1]).divide(2),
                    spread.negate().subtract(polynomial[1]).divide(2));
        }
        double[][] companion = new double[degree][degree];
        for (int i = 0; i < degree; i++) {
            companion[0][i] = -polynomial[i + 1];
            if (i > 0) {
                companion[i][i - 1] = 1;
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(companion));
        return IntStream.range(0, degree)
                .mapToObj(i -> new Complex(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
                .toList();
    }

    /** The invertible polynomial with the same autocorrelations: each root inside the unit circle is mirrored. */
    static double[] invertible(double[] polynomial) {
        List<Complex> roots = inverseRoots(polynomial);
        if (roots.stream().allMatch(root -> root.abs() <= 1)) {
            return polynomial;
        }
        Complex[] product = new Complex[polynomial.length];
        Arrays.setAll(product, i -> i == 0 ? Complex.ONE : Complex.ZERO);
        for (Complex root : roots) {
            for (int i = product.length - 1; i > 0; i--) {
                product[i] = product[i].subtract(product[i - 1].multiply(root.abs() > 1 ? root.reciprocal() : root));
            }
        }
        return Arrays.stream(product).mapToDouble(Complex::getReal).toArray();
    }
}
