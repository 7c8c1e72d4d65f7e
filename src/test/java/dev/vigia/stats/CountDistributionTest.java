package dev.vigia.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Reference values: R's pnbinom, qnbinom and ppois, by src/test/r/regression.R. */
class CountDistributionTest {
    @Test
    void agreesWithR() {
        CountDistribution counts = CountDistribution.withMoments(12, 12 + 144 / 3.0);
        assertThat(new double[] {counts.cdf(0), counts.cdf(7), counts.cdf(30)})
                .containsExactly(new double[] {0.008, 0.3222004736, 0.9732208811}, within(1e-8));
        assertThat(DoubleStream.of(0.025, 0.5, 0.975).mapToLong(counts::quantile))
                .containsExactly(1L, 11L, 31L);
        assertThat(CountDistribution.withMoments(1.5, 1.5).cdf(2)).isCloseTo(0.8088468305, within(1e-8));
    }

    @Property(tries = 200, seed = "1")
    void aQuantileIsTheFirstCountToReachItsProbability(
            @ForAll @DoubleRange(max = 5000) double mean,
            @ForAll @DoubleRange(min = 1, max = 50) double dispersion,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double probability) {
        CountDistribution counts = CountDistribution.withMoments(mean, mean * dispersion);
        long quantile = counts.quantile(probability);
        assertThat(counts.cdf(quantile)).isGreaterThanOrEqualTo(probability);
        assertThat(counts.cdf(quantile - 1)).isLessThan(probability);
    }
}
