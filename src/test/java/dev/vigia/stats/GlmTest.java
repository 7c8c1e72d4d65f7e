package dev.vigia.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reference values: R's glm, by src/test/r/regression.R. */
class GlmTest {
    private static final double[] TRIALS = {40, 35, 52, 47, 60, 38, 44, 51, 39, 58, 42, 49};
    private static final double[] HITS = {5, 11, 14, 12, 31, 17, 15, 37, 25, 36, 38, 40};
    private static final double[] ONES =
            DoubleStream.generate(() -> 1).limit(12).toArray();
    private static final double[][] DESIGN = IntStream.range(0, 12)
            .mapToObj(i -> new double[] {1, i + 1, i % 3 == 0 ? 0 : 1})
            .toArray(double[][]::new);

    @Test
    void quasiBinomialAgreesWithR() {
        Glm fit = Glm.fit(
                Family.BINOMIAL,
                DESIGN,
                IntStream.range(0, 12).mapToDouble(i -> HITS[i] / TRIALS[i]).toArray(),
                TRIALS);
        Glm.WaldTest test = fit.waldTest(2).orElseThrow();
        assertThat(new double[] {
                    test.estimate(),
                    test.standardError(),
                    test.pValue(),
                    fit.dispersion(),
                    fit.nullDeviance(),
                    fit.deviance()
                })
                .containsExactly(
                        new double[] {
                            0.8001544962, 0.2004868689, 0.0031526966, 0.9854225282, 128.7634912949, 9.1746002874
                        },
                        within(1e-5));
        assertThat(Arrays.copyOf(fit.standardisedDevianceResiduals(), 3))
                .containsExactly(new double[] {0.2585158556, 0.6157595473, -1.1566768341}, within(1e-5));
    }

    @Test
    void quasiPoissonAgreesWithR() {
        Glm fit = Glm.fit(Family.POISSON, DESIGN, HITS, ONES);
        Glm.WaldTest test = fit.waldTest(1).orElseThrow();
        assertThat(new double[] {
                    test.estimate(), test.standardError(), fit.dispersion(), fit.nullDeviance(), fit.deviance()
                })
                .containsExactly(
                        new double[] {0.1271448160, 0.0275165371, 2.163084318, 78.351604191, 18.216690616},
                        within(1e-5));
    }

    @Test
    void aRepeatedColumnIsDroppedAndChangesNothing() {
        Glm fit = Glm.fit(
                Family.POISSON,
                Arrays.stream(DESIGN)
                        .map(row -> new double[] {row[0], row[1], row[2], row[1]})
                        .toArray(double[][]::new),
                HITS,
                ONES);
        assertThat(fit.waldTest(3)).isEmpty();
        assertThat(fit.deviance()).isCloseTo(18.216690616, within(1e-6));
    }

    @Test
    void hosmerLemeshowAgreesWithR() {
        HosmerLemeshow test = HosmerLemeshow.of(
                        DoubleStream.of(1, 5, 4, 9, 7, 12, 11, 17, 16, 20)
                                .map(hits -> hits / 20)
                                .toArray(),
                        DoubleStream.generate(() -> 20).limit(10).toArray(),
                        IntStream.range(0, 10).mapToDouble(i -> 0.05 + 0.1 * i).toArray())
                .orElseThrow();
        assertThat(test.statistic()).isCloseTo(7.1150919943, within(1e-8));
        assertThat(test.pValue()).isCloseTo(0.5242676343, within(1e-8));
    }
}
