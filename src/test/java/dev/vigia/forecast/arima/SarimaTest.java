package dev.vigia.forecast.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.Airline;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class SarimaTest {
    @Test
    void theAirlineModelHasItsPublishedFit() {
        Fit fit = Sarima.fit(History.of(Airline.logs(), 12), Order.AIRLINE);
        Estimates.Parameter regular = fit.estimates().get("ma1");
        Estimates.Parameter seasonal = fit.estimates().get("sma1");
        assertThat(new double[] {regular.value(), regular.standardError(), seasonal.value(), seasonal.standardError()})
                .containsExactly(new double[] {-0.4018, 0.0896, -0.5569, 0.0731}, within(5e-4));
        assertThat(fit.likelihood().orElseThrow().log()).isCloseTo(244.70, within(0.01));
        assertThat(fit.likelihood().orElseThrow().aic()).isCloseTo(-483.4, within(0.02));
        assertThat(fit.estimates().smallestMaRoot()).isCloseTo(1 / 0.5569, within(0.01));
    }

    /** 64 simulated series, a quarter of them with gaps, fitted by src/test/r/arima.R. */
    @ParameterizedTest(name = "{index}: season {0}, order {1}")
    @CsvFileSource(resources = "/dev/vigia/forecast/r-arima.csv", numLinesToSkip = 1)
    void isNeverLessLikelyThanRsFit(int season, String orders, double logLikelihood, double forecast, String series) {
        int[] o =
                Arrays.stream(orders.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        double[] values = Arrays.stream(series.split(" ", -1))
                .mapToDouble(value -> value.equals("NA") ? Double.NaN : Double.parseDouble(value))
                .toArray();
        Fit fit = Sarima.fit(History.of(values, season), new Order(o[0], o[1], o[2], o[3], o[4], o[5]));
        double own = fit.likelihood().orElseThrow().log();
        boolean onePeak = o[0] * o[2] + o[3] * o[5] == 0;
        assertThat(own).isBetween(logLikelihood - 0.01, logLikelihood + (onePeak ? 0.02 : 10));
        if (own < logLikelihood + 0.01) {
            assertThat(fit.predict(5).estimate()[4])
                    .isCloseTo(forecast, within(0.05 * fit.predict(5).deviation(4)));
        }
    }

    /** Reference values: src/test/r/airline.R. */
    @Test
    void aRegressorAgreesWithR() {
        History history = new History(
                Airline.passengers(),
                12,
                List.of(new History.Regressor("x", Vectors.of(147, t -> Math.sin((t + 1) / 3.0)))));
        Fit fit = Sarima.fit(history, new Order(1, 1, 0));
        assertThat(new double[] {
                    fit.estimates().get("ar1").value(),
                    fit.estimates().get("x").value(),
                    fit.likelihood().orElseThrow().log(),
                    fit.predict(3).estimate()[2]
                })
                .containsExactly(new double[] {0.30649168, 1.2503064, -698.92322, 449.9304}, within(0.03));
        assertThatThrownBy(() -> fit.predict(4)).isInstanceOf(Unfit.class).hasMessageContaining("regressors end");
    }

    @Test
    void theSearchRecoversAPlantedOrder() {
        Random random = new Random(4);
        double[] values = new double[600];
        for (int t = 2; t < values.length; t++) {
            values[t] = 0.5 * values[t - 1] - 0.6 * values[t - 2] + random.nextGaussian();
        }
        Estimates found = new AutoArima().fit(History.of(values, 1)).estimates();
        assertThat(new double[] {found.get("ar1").value(), found.get("ar2").value()})
                .containsExactly(new double[] {0.5, -0.6}, within(0.1));
        assertThat(new AutoArima().fit(History.of(Airline.logs(), 12)).name()).isEqualTo("sarima(0,1,1)(0,1,1)");
    }

    @Property(tries = 100, seed = "7")
    void autocovariancesAreThoseOfTheImpulseResponse(
            @ForAll @DoubleRange(min = -0.8, max = 0.8) double first,
            @ForAll @DoubleRange(min = -0.8, max = 0.8) double second,
            @ForAll @DoubleRange(min = -2, max = 2) double theta) {
        double[] ar = Polynomials.multiply(new double[] {1, -first}, new double[] {1, 0, 0, 0, -second});
        double[] ma = {1, theta, 0.3};
        double[] impulse = Polynomials.divide(ma, ar, 800);
        assertThat(ArmaFilter.autocovariances(ar, ma, 7))
                .containsExactly(
                        Vectors.of(
                                8,
                                lag -> IntStream.range(0, 790)
                                        .mapToDouble(j -> impulse[j] * impulse[j + lag])
                                        .sum()),
                        within(1e-8));
    }
}
