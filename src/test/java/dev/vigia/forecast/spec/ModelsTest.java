package dev.vigia.forecast.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Airline;
import dev.vigia.InputException;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Paths;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference values: the published ones where named, and otherwise R's, by src/test/r/airline.R. */
class ModelsTest {
    private static final History AIRLINE = History.of(Airline.passengers(), 12);

    private static Fit fit(String specification) {
        return Models.parse(specification).fit(AIRLINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ewma(12)", "ses(alpha=0.153846153846, level=112)"})
    void simpleSmoothingGivesThePublishedValues(String specification) {
        assertThat(Arrays.copyOfRange(fit(specification).fitted(), 2, 6))
                .containsExactly(new double[] {112.923077, 115.857988, 117.879836, 118.359861}, within(1e-6));
    }

    @Test
    void holtWintersMeetsThePublishedHoldOutError() {
        ToDoubleFunction<String> error = model -> Accuracy.of(Accuracy.cases(
                        AIRLINE, 108, Models.parse(model).fit(AIRLINE.head(108)).predict(36)))
                .mae();
        assertThat(error.applyAsDouble("holt-winters(multiplicative)")).isLessThanOrEqualTo(22.31);
        assertThat(error.applyAsDouble("holt")).isCloseTo(62.8, withinPercentage(3));
    }

    @Test
    void trendsHaveThePublishedCoefficients() {
        History sales = History.of(
                new double[] {
                    100, 110, 125, 140, 160, 185, 215, 250, 290, 340, 400, 470, 550, 640, 750, 880, 1020, 1180, 1360,
                    1560
                },
                1);
        Function<String, double[]> coefficients =
                model -> Models.parse(model).fit(sales).estimates().parameters().stream()
                        .mapToDouble(Estimates.Parameter::value)
                        .toArray();
        assertThat(coefficients.apply("trend(1)")).containsExactly(new double[] {-208.5, 70.92857}, within(1e-4));
        assertThat(coefficients.apply("trend(2)"))
                .containsExactly(new double[] {184.4605, -36.24248, 5.103383}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "naive; 5; 432; 579.73966; 0.001",
                "snaive; 14; 391; 491.66026; 0.001",
                "drift; 5; 443.18881; 593.68476; 0.001",
                "theta; 12; 447.64491; 509.89816; 1.5",
                "log(SARIMA(0, 1, 1)(0, 1, 1)[12]); 12; 477.24256; 560.74815; 0.2"
            })
    void forecastsAgreeWithR(String model, int horizon, double estimate, double high, double percent) {
        Prediction prediction = fit(model).predict(horizon);
        assertThat(prediction.estimate()[horizon - 1]).isCloseTo(estimate, withinPercentage(Math.min(percent, 0.1)));
        assertThat(prediction.high95()[horizon - 1]).isCloseTo(high, withinPercentage(percent));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"ets(A,N,N); -710.39397; 0.05", "ets(AAN); -710.14789; 0.2", "ets(M,A,M); -528.90421; 10"})
    void smoothingIsAtLeastAsLikelyAsRsFit(String model, double logLikelihood, double mostBetter) {
        assertThat(fit(model).likelihood().orElseThrow().log())
                .isBetween(logLikelihood - 0.05, logLikelihood + mostBetter);
    }

    @Test
    void autoregressionsAgreeWithR() {
        History differenced = History.of(Vectors.difference(Vectors.difference(Airline.logs(), 12), 1), 1);
        assertThat(Models.parse("ar(2,yule-walker)")
                        .fit(differenced)
                        .estimates()
                        .get("ar1")
                        .value())
                .isCloseTo(-0.34549334, within(1e-7));
        assertThat(Models.parse("ar(2,least-squares)")
                        .fit(differenced)
                        .estimates()
                        .get("ar2")
                        .value())
                .isCloseTo(-0.014443145, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sma(3); 427.6666667",
                "wma(3); 422.8333333",
                "arima(1,0,0,ar1=0.5,zero-mean); 216",
                "holt(alpha=1,beta=1); 474"
            })
    void givenParametersAreObeyed(String model, double next) {
        assertThat(fit(model).predict(1).estimate()[0]).isCloseTo(next, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "multiplicative(trend(1))",
                "holt-winters(multiplicative)",
                "ets",
                "arima",
                "ets(M,Md,M)",
                "log(fourier(6,degree=3))",
                "log(arima(0,1,1,drift,fourier=6))"
            })
    void seasonalModelsRecoverAPlantedSeries(String model) {
        Random random = new Random(2);
        IntToDoubleFunction truth = t -> (200 + 2 * t) * (1 + 0.3 * Math.sin(2 * Math.PI * t / 12));
        Prediction prediction = Models.parse(model)
                .fit(History.of(Vectors.of(120, t -> truth.applyAsDouble(t) + random.nextGaussian()), 12))
                .predict(6);
        IntStream.range(0, 6)
                .forEach(step -> assertThat(prediction.estimate()[step])
                        .isCloseTo(truth.applyAsDouble(120 + step), withinPercentage(3)));
    }

    @Property(tries = 150, seed = "8")
    void everyModelScalesWithItsDataOrNamesItsReason(
            @ForAll("models") String model, @ForAll @IntRange(min = 2, max = 60) int size, @ForAll boolean huge) {
        double unit = Math.scalb(1.0, huge ? 32 : -36);
        double[] values = Arrays.copyOf(Airline.passengers(), size);
        Prediction plain;
        try {
            plain = Models.parse(model).fit(History.of(values, 12)).predict(4);
        } catch (Unfit unfit) {
            assertThat(size).isLessThan(36);
            assertThat(unfit.reason()).isIn(Unfit.Reason.TOO_SHORT, Unfit.Reason.NEEDS_TWO_SEASONS);
            return;
        }
        Prediction scaled = Models.parse(model)
                .fit(History.of(Vectors.of(size, t -> values[t] * unit), 12))
                .predict(4);
        assertThat(scaled.estimate()[3] / unit).isCloseTo(plain.estimate()[3], withinPercentage(0.5));
        assertThat(new double[] {
                    plain.low95()[3], plain.low80()[3], plain.estimate()[3], plain.high80()[3], plain.high95()[3]
                })
                .isSorted();
    }

    @Provide
    Arbitrary<String> models() {
        return Arbitraries.of(
                "naive",
                "snaive",
                "drift",
                "mean",
                "sma(4)",
                "ses",
                "damped",
                "holt(exponential)",
                "holt-winters",
                "ets(weighted)",
                "theta",
                "dynamic-theta",
                "ces",
                "arima",
                "ma(1)",
                "sarima(0,1,1)(0,1,1)",
                "trend(3)",
                "additive(trend(2))",
                "fourier(2)",
                "boxcox(ses)",
                "aggregated(3,damped)",
                "median(naive,ses,drift)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sarma(1,1); Did you mean", "arima(1,1); the order q is missing",
                        "arima(1,9,1); the order d cannot be \"9\"", "ses(beta=0.1); there is no parameter \"beta\"",
                "ses(alpha=2); alpha cannot be 2.0", "log(ses; cannot be read from character 8",
                        "naive(3); one argument too many", "ets(X,N,N); is no form"
            })
    void aWrongSpecificationIsExplained(String model, String message) {
        assertThatThrownBy(() -> Models.parse(model))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 1000, seed = "9")
    void anyTextIsAModelOrAClearError(@ForAll("scribbles") String text) {
        Throwable thrown = catchThrowable(() -> Models.expand(text).forEach(Models::parse));
        assertThat(thrown == null || thrown instanceof InputException)
                .as("%s gave %s", text, thrown)
                .isTrue();
    }

    @Provide
    Arbitrary<String> scribbles() {
        return Arbitraries.of(
                        "arima", "ets", "log", "mean", "(", "(", ")", ")", ",", "=", "1", "0-2", "d", "alpha", " ", "İ",
                        ".")
                .list()
                .ofMaxSize(9)
                .map(parts -> String.join("", parts));
    }

    @Test
    void theChanceOfPassingALevelIsThatOfARandomWalk() {
        // A symmetric walk stays below its start for n steps with probability C(2n, n) / 4^n (Sparre Andersen).
        Prediction walk = Prediction.linear(new double[4], 1, new double[] {1, 1, 1, 1});
        assertThat(new Paths(walk, 4).chanceOfAny(4, value -> value > 0)).isCloseTo(1 - 70.0 / 256, within(0.02));
    }
}
