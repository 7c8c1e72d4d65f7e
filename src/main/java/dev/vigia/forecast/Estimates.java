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
    /** The estimates of a method that has no parameters. */
    public static final Estimates NONE = of(List.of());

    /** The standard error is NaN for a parameter that was given, or whose error is unknown. */
    public record Parameter(String name, double value, double standardError) {
        /** Makes a parameter without a standard error. */
        public Parameter(String name, double value) {
            this(name, value, Double.NaN);
        }

        /**
         * Returns the two-sided p-value for a true value of zero, by the normal approximation. It is NaN without a
         * standard error.
         */
        public double pValue() {
            return standardError > 0 ? 2 * Normal.cdf(-Math.abs(value / standardError)) : Double.NaN;
        }
    }

    /** Returns estimates to which the Box-Jenkins checks do not apply. */
    public static Estimates of(List<Parameter> parameters) {
        return new Estimates(List.copyOf(parameters), Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);
    }

    /**
     * Returns a parameter by its name, such as "ma1" or "alpha".
     *
     * @throws java.util.NoSuchElementException if there is none of that name
     */
    public Parameter get(String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the p-value of the least significant parameter, or NaN if none has one. */
    public double largestPValue() {
        return parameters.stream()
                .mapToDouble(Parameter::pValue)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
    }
}
