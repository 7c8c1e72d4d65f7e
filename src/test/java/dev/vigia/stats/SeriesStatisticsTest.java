package dev.vigia.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Airline;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Reference values: R, by src/test/r/airline.R. */
class SeriesStatisticsTest {
    private static final double[] W = Vectors.difference(Vectors.difference(Airline.logs(), 12), 1);

    private static void assertResult(TestResult result, double statistic, double pValue) {
        assertThat(result.statistic()).isCloseTo(statistic, withinPercentage(0.001));
        assertThat(result.pValue()).isCloseTo(pValue, withinPercentage(0.01));
    }

    @Test
    void correlations() {
        double[] plain = Correlogram.autocorrelations(W, 12);
        double[] partial = Correlogram.partialAutocorrelations(W, 12);
        double[] early = Arrays.copyOf(W, 100);
        double[] late = Arrays.copyOfRange(W, 3, 103);
        assertThat(new double[] {
                    plain[1],
                    plain[12],
                    partial[2],
                    partial[12],
                    Correlogram.cross(early, late, 3),
                    Correlogram.cross(early, late, -3)
                })
                .containsExactly(
                        new double[] {-0.3411238, -0.38661286, -0.01280925, -0.33869481, 0.034326808, 0.99274955},
                        within(1e-7));
    }

    @Test
    void decomposition() {
        double[] ratios = Decomposition.of(Airline.passengers(), 12, true).indices();
        double[] sums = Decomposition.of(Airline.passengers(), 12, false).indices();
        assertThat(new double[] {ratios[0], ratios[6], sums[0], sums[6]})
                .containsExactly(new double[] {0.91023037, 1.2265555, -24.748737, 63.830808}, within(1e-6));
    }

    @Test
    void indicesReseasonaliseATrend() {
        Decomposition parts = new Decomposition(true, new double[0], new double[] {0.8, 1.2, 1.1, 0.9}, new double[0]);
        double[] trend = {140, 155, 170, 160};
        assertThat(Vectors.of(4, t -> parts.restore(trend[t], t)))
                .containsExactly(new double[] {112, 186, 187, 144}, within(1e-9));
    }

    @Test
    void unitRoots() {
        assertResult(UnitRoot.dickeyFuller(Arrays.copyOf(Airline.logs(), 50)), -3.7475307, 0.029840173);
        assertResult(UnitRoot.kpss(W), 0.084364519, 0.1);
        assertResult(UnitRoot.kpss(Arrays.copyOf(Airline.passengers(), 30)), 0.60701007, 0.021999084);
    }

    @Test
    void residualTests() {
        ResidualTests tests = new ResidualTests(W);
        assertResult(tests.ljungBox(12, 2), 51.47284, 1.4283494e-07);
        assertResult(tests.boxPierce(12, 2), 47.998875, 6.2096337e-07);
        assertResult(tests.mcLeodLi(12), 42.066067, 3.2463451e-05);
        assertResult(tests.shapiroWilk(), 0.9798942, 0.049179356);
        assertResult(new ResidualTests(Arrays.copyOf(W, 9)).shapiroWilk(), 0.96396411, 0.83876067);
        assertResult(tests.kolmogorovSmirnov(), 0.065914274, 0.61972544);
        assertResult(tests.zeroMean(), 0.07261497, 0.94222412);
        assertResult(tests.constantVariance(), 0.36354218, 7.7952368e-05);
        // R also corrects the variance for ties, of which there are two.
        assertThat(tests.rank().pValue()).isCloseTo(0.57203478, within(1e-4));
        assertThat(tests.differenceSign().statistic()).isCloseTo((62 - 65) / Math.sqrt(11), within(1e-9));
        assertThat(tests.turningPoint().statistic())
                .isCloseTo((97 - 86) / Math.sqrt((16 * 131 - 29) / 90.0), within(1e-9));
    }

    @Test
    void boxCox() {
        assertThat(BoxCox.guerrero(Airline.passengers(), 12, -1, 2).lambda()).isCloseTo(-0.29471559, within(1e-3));
        BoxCox shifted = BoxCox.guerrero(W, 12, -1, 2);
        assertThat(shifted.invert(shifted.apply(-0.1))).isCloseTo(-0.1, within(1e-12));
    }

    @Test
    void thePeriodogramFindsPlantedCycles() {
        double[] values =
                Vectors.of(400, t -> t + 5 * Math.sin(2 * Math.PI * t / 7) + 3 * Math.cos(2 * Math.PI * t / 30));
        assertThat(Spectrum.dominantCycles(values, 2).stream()
                        .mapToDouble(Spectrum.Ordinate::period)
                        .toArray())
                .containsExactly(new double[] {7, 30}, within(0.2));
    }

    @Test
    void theWaveletLocatesAPlantedStepAndAddsUp() {
        Random random = new Random(1);
        double[] values = Vectors.of(200, t -> random.nextGaussian() + (t >= 120 ? 9 : 0));
        HaarWavelet wavelet = HaarWavelet.of(values, 3);
        assertThat(wavelet.abruptChanges(3))
                .extracting(HaarWavelet.Change::index)
                .containsExactly(120);
        assertThat(Vectors.of(
                        200,
                        t -> wavelet.smooth()[t]
                                + Arrays.stream(wavelet.details())
                                        .mapToDouble(detail -> detail[t])
                                        .sum()))
                .containsExactly(values, within(1e-9));
    }
}
