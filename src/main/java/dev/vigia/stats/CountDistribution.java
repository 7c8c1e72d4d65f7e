package dev.vigia.stats;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** A distribution on 0, 1, 2, ...: a mixture of negative binomials. */
public final class CountDistribution {
    /** A negative binomial by its moments. A variance at or below the mean makes it a Poisson. */
    public record Component(double weight, double mean, double variance) {
        double cdf(long count) {
            if (mean < 1e-9) {
                return 1;
            }
            boolean poisson = variance <= mean * (1 + 1e-6);
            if (count <= MOST_TERMS && mean <= MOST_TERMS) {
                return sumOfTerms(count, poisson ? 0 : 1 - mean / variance);
            }
            if (poisson) {
                return Gamma.regularizedGammaQ(count + 1.0, mean);
            }
            return Beta.regularizedBeta(mean / variance, mean * mean / (variance - mean), count + 1.0, 1e-9);
        }

        /** Adds the probabilities up by their recurrence. {@code failure} is 1 - mean / variance. */
        private double sumOfTerms(long count, double failure) {
            double first = mean * (1 - failure);
            double term = Math.exp(failure == 0 ? -mean : first / failure * Math.log1p(-failure));
            double sum = term;
            for (int k = 0; k < count; k++) {
                term *= (first + k * failure) / (k + 1);
                sum += term;
            }
            return sum;
        }
    }

    /** Up to this count, adding the terms is faster than the continued fractions, and the first cannot underflow. */
    private static final int MOST_TERMS = 500;

    private static final double NEGLIGIBLE_WEIGHT = 1e-4;

    private final List<Component> components;
    private final double mean;
    private final double variance;

    /**
     * Mixes the components. The weights need not add up to one, and any under 0.01% of their sum is dropped.
     *
     * @throws IllegalArgumentException if no component has a positive weight
     */
    public CountDistribution(List<Component> mixture) {
        double sum = 0;
        for (Component part : mixture) {
            sum += part.weight;
        }
        double keptSum = 0;
        for (Component part : mixture) {
            keptSum += part.weight > NEGLIGIBLE_WEIGHT * sum ? part.weight : 0;
        }
        if (!(keptSum > 0)) {
            throw new IllegalArgumentException("a mixture needs a component of positive weight");
        }
        components = new ArrayList<>(mixture.size());
        double centre = 0;
        for (Component part : mixture) {
            if (part.weight > NEGLIGIBLE_WEIGHT * sum) {
                components.add(new Component(part.weight / keptSum, part.mean, part.variance));
                centre += part.weight / keptSum * part.mean;
            }
        }
        double spread = 0;
        for (Component part : components) {
            spread += part.weight * (Math.max(part.variance, part.mean) + Math.pow(part.mean - centre, 2));
        }
        mean = centre;
        variance = spread;
    }

    /** Returns one negative binomial, or a Poisson distribution if the variance is not above the mean. */
    public static CountDistribution withMoments(double mean, double variance) {
        return new CountDistribution(List.of(new Component(1, mean, variance)));
    }

    /**
     * Returns the distribution with its mean multiplied by {@code meanFactor}, and its relative variance beyond the
     * Poisson multiplied by {@code varianceFactor}.
     */
    public CountDistribution scaled(double meanFactor, double varianceFactor) {
        return new CountDistribution(components.stream()
                .map(part -> {
                    double moved =
                            meanFactor * Math.max(part.mean / 2, mean + Math.sqrt(varianceFactor) * (part.mean - mean));
                    double extra = Math.max(0, part.variance - part.mean) * meanFactor * meanFactor * varianceFactor;
                    return new Component(part.weight, moved, moved + extra);
                })
                .toList());
    }

    public double mean() {
        return mean;
    }

    public double variance() {
        return variance;
    }

    /** Returns the probability of {@code count} or fewer. */
    public double cdf(long count) {
        if (count < 0) {
            return 0;
        }
        double sum = 0;
        for (Component part : components) {
            sum += part.weight * part.cdf(count);
        }
        return Math.min(1, sum);
    }

    /** Returns the smallest count whose cumulative probability reaches {@code probability}, which must be below one. */
    public long quantile(double probability) {
        // Cantelli's inequality brackets the answer.
        double deviation = Math.sqrt(variance());
        long low = (long) Math.max(0, mean - deviation * Math.sqrt((1 - probability) / probability));
        long high = (long) Math.ceil(mean + deviation * Math.sqrt(probability / (1 - probability)));
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (cdf(middle) >= probability) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /**
     * Returns the lower end of an interval that leaves out the probability {@code tail} on average. A count on the
     * boundary stays in if most of its probability is inside (the mid-p rule). Plain quantiles would make every
     * interval on small counts too wide.
     */
    public long lowerBound(double tail) {
        long count = quantile(tail);
        return midCdf(count) < tail ? count + 1 : count;
    }

    /** Returns the upper end of the interval, by the same rule as {@link #lowerBound}. */
    public long upperBound(double tail) {
        long count = quantile(1 - tail);
        return midCdf(count) > 1 - tail ? count - 1 : count;
    }

    private double midCdf(long count) {
        return (cdf(count - 1) + cdf(count)) / 2;
    }
}
