package dev.vigia.input.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DominantLabelTest {
    private static final int FILES = 300;
    private static final int ROWS = 200;

    private static PoissonDistribution poisson(RandomGenerator random, double mean) {
        return new PoissonDistribution(
                random, mean, PoissonDistribution.DEFAULT_EPSILON, PoissonDistribution.DEFAULT_MAX_ITERATIONS);
    }

    /** Returns the share of simulated files, which leave out their zeros, in which the large label seems to include the small. */
    private static double flagged(double largeMean, double smallMean, boolean includes) {
        RandomGenerator random = new Well19937c(1);
        PoissonDistribution large = poisson(random, largeMean);
        PoissonDistribution small = poisson(random, smallMean);
        BitSet others = new BitSet();
        others.set(1);
        return IntStream.range(0, FILES)
                        .mapToObj(file -> Stream.generate(small::sample)
                                .limit(ROWS)
                                .map(few -> IntStream.of(large.sample() + (includes ? few : 0), few)
                                        .mapToDouble(count -> count == 0 ? Double.NaN : count)
                                        .toArray())
                                .toList())
                        .map(rows -> DominantLabel.of(new Figures(List.of("large", "small"), rows), 0, others, false))
                        .filter(DominantLabel::seemsToInclude)
                        .count()
                / (double) FILES;
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5", "3, 1.5", "8, 3", "20, 0.2", "30, 10"})
    void separatePopulationsAreSeldomDoubted(double large, double small) {
        assertThat(flagged(large, small, false)).isLessThan(0.02);
    }

    @Test
    void aLabelThatIncludesALargePartIsNearlyAlwaysFound() {
        assertThat(flagged(30, 20, true)).isGreaterThan(0.95);
    }
}
