package dev.vigia.stats;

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
            if (variance <= mean * (1 + 1e-6)) {
                return Gamma.regularizedGammaQ(count + 1.0, mean);
            }
            return Beta.regularizedBeta(mean / variance, mean * mean / (variance - mean), count + 1.0, 1e-9);
        }
    }

    private static final double NEGLIGIBLE_WEIGHT = 1e-4;

    private final List<Component> components;

    /** The weights need not add up to one. */
    public CountDistribution(List<Component> mixture) {
        double sum = mixture.stream().mapToDouble(Component::weight).sum();
        List<Component> kept = mixture.stream()
                .filter(part -> part.weight > NEGLIGIBLE_WEIGHT * sum)
                .toList();
        if (kept.isEmpty()) {
            throw new IllegalArgumentException("a mixture needs a component of positive weight");
        }
        double keptSum = kept.stream().mapToDouble(Component::weight).sum();
        components = kept.stream()
                .map(part -> new Component(part.weight / keptSum, part.mean, part.variance))
                .toList();
    }

    public static CountDistribution withMoments(double mean, double variance) {
        return new CountDistribution(List.of(new Component(1, mean, variance)));
    }

    public double mean() {
        return components.stream().mapToDouble(part -> part.weight * part.mean).sum();
    }

    public double variance() {
        double mean = mean();
        return components.stream()
                .mapToDouble(part -> part.weight * (Math.max(part.variance, part.mean) + Math.pow(part.mean - mean, 2)))
                .sum();
    }

    /** The probability of {@code count} or fewer. */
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

    /** The smallest count whose cumulative probability reaches {@code probability}, which must be below one. */
    public long quantile(double probability) {
        // Cantelli's inequality brackets the answer.
        double mean = mean();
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
     * The lower end of an interval that leaves out {@code tail} on average. A count on the boundary stays in if most of
     * its probability is inside (the mid-p rule); plain quantiles would make every interval on small counts too wide.
     */
    public long lowerBound(double tail) {
        long count = quantile(tail);
        return midCdf(count) < tail ? count + 1 : count;
    }

    /** The upper end, by the same rule. */
    public long upperBound(double tail) {
        long count = quantile(1 - tail);
        return midCdf(count) > 1 - tail ? count - 1 : count;
    }

    private double midCdf(long count) {
        return (cdf(count - 1) + cdf(count)) / 2;
    }
}
