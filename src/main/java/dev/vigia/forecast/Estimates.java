package dev.vigia.forecast;

import dev.vigia.stats.Normal;
import java.util.List;

/**
 * A fit's parameters, and the Box-Jenkins checks on them. A figure that does not apply is NaN.
 *
 * @param largestCorrelation between any two estimates, in size
 * @param smallestArRoot the modulus; above 1 means stationary
 * @param smallestMaRoot the modulus; above 1 means invertible
 * @param rootGap the distance between the nearest inverse AR and MA roots; near 0 they cancel
 * @param armaTerms the AR and MA coefficients, which portmanteau tests allow for
 */
public record Estimates(
        List<Parameter> parameters,
        double largestCorrelation,
        double smallestArRoot,
        double smallestMaRoot,
        double rootGap,
        int armaTerms) {
    public static final Estimates NONE = of(List.of());

    /** The standard error is NaN for a parameter that was given, or whose error is unknown. */
    public record Parameter(String name, double value, double standardError) {
        public Parameter(String name, double value) {
            this(name, value, Double.NaN);
        }

        /** Of the two-sided test that it is zero, by the normal approximation to t. */
        public double pValue() {
            return standardError > 0 ? 2 * Normal.cdf(-Math.abs(value / standardError)) : Double.NaN;
        }
    }

    public static Estimates of(List<Parameter> parameters) {
        return new Estimates(List.copyOf(parameters), Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
    }

    public Parameter get(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Of the least significant parameter. */
    public double largestPValue() {
        return parameters.stream()
                .mapToDouble(Parameter::pValue)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }
}
