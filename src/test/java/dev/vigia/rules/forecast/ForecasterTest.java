package dev.vigia.rules.forecast;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.Airline;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Timeline;
import dev.vigia.forecast.simple.Benchmark;
import dev.vigia.stats.Vectors;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecasterTest {
    private static final Forecaster DEFAULT = new Forecaster(Workspace.DEFAULTS);

    private static Indicator series(int season, double... values) {
        return new Indicator("test", new Timeline.Numbered(1, 1), History.of(values, season), false);
    }

    private static double[] noisy(int size, IntToDoubleFunction signal) {
        Random random = new Random(3);
        return Vectors.of(size, t -> signal.applyAsDouble(t) + random.nextGaussian());
    }

    private static Prediction forecast(Indicator indicator, int horizon) {
        return DEFAULT.forecast(indicator, horizon, "auto", false).prediction();
    }

    private static Forecaster with(Path folder, String table, String content) {
        Outputs.write(folder.resolve("rules/" + table + ".csv"), content.getBytes(UTF_8));
        return new Forecaster(Workspace.at(folder));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 7, -3e12})
    void aConstantStaysConstant(double value) {
        assertThat(forecast(series(12, Vectors.of(40, t -> value)), 3).estimate())
                .containsOnly(value);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 58})
    void oneHugeOutlierIsLeftOut(int at) {
        Prediction prediction = forecast(series(12, noisy(60, t -> t == at ? 1e6 : 50)), 12);
        assertThat(DoubleStream.of(prediction.estimate())).allMatch(value -> Math.abs(value - 50) < 3);
        assertThat(prediction.high95()[11]).isLessThan(60);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 300})
    void aLevelShiftIsNoTrend(double after) {
        assertThat(forecast(series(1, noisy(60, t -> t < 45 ? 100 : after)), 12).estimate()[11])
                .isCloseTo(after, within(2.0));
    }

    @ParameterizedTest
    @ValueSource(ints = {52, 365})
    void aLongSeasonIsForecastByFourierTerms(int season) {
        IntToDoubleFunction truth = t -> 100 + 30 * Math.sin(2 * Math.PI * t / season);
        Selection selection = DEFAULT.forecast(series(season, noisy(3 * season, truth)), season, "auto", false);
        assertThat(selection.preparations())
                .extracting(step -> step.result("prepare"))
                .containsExactly("remove-cycle");
        assertThat(selection.prediction().estimate()).containsExactly(Vectors.of(season, truth), within(3.0));
    }

    @Test
    void gapsKeepTheSeasonInStep() {
        IntToDoubleFunction truth = t -> 100 + 20 * Math.sin(2 * Math.PI * t / 12);
        double[] values = noisy(96, t -> t % 7 == 3 || (t > 40 && t < 55) ? Double.NaN : truth.applyAsDouble(t));
        assertThat(forecast(series(12, values), 12).estimate()).containsExactly(Vectors.of(12, truth), within(3.0));
    }

    @Property(tries = 150, seed = "10")
    void anySeriesGetsOrderedFiniteBoundsAndKeepsItsSign(
            @ForAll @Size(min = 2, max = 50) List<@IntRange(min = -2, max = 12) Integer> counts,
            @ForAll boolean neverNegative,
            @ForAll @IntRange(min = 1, max = 13) int season,
            @ForAll @IntRange(min = -9, max = 12) int exponent,
            @ForAll @IntRange(max = 2) int policy) {
        double[] values = counts.stream()
                .mapToDouble(count -> (neverNegative ? Math.max(0, count) : count) * Math.pow(10, exponent))
                .toArray();
        Prediction prediction = DEFAULT.forecast(
                        series(season, values), 6, DEFAULT.policies().get(policy), false)
                .prediction();
        for (int step = 0; step < 6; step++) {
            double[] bounds = {
                prediction.low95()[step],
                prediction.low80()[step],
                prediction.estimate()[step],
                prediction.high80()[step],
                prediction.high95()[step]
            };
            assertThat(bounds).isSorted();
            assertThat(DoubleStream.of(bounds))
                    .allMatch(bound -> Double.isFinite(bound) && (bound >= 0 || !neverNegative));
            assertThat(Math.abs(bounds[2])).isLessThan(100 * Math.pow(10, exponent));
        }
    }

    @Test
    void boxJenkinsFindsTheAirlineModelAndSaysWhyOthersLost() {
        Selection selection = DEFAULT.forecast(series(12, Airline.logs()), 12, "box-jenkins", false);
        assertThat(selection.fit().name()).isEqualTo("sarima(0,1,1)(0,1,1)");
        assertThat(selection.candidates())
                .hasSize(36)
                .filteredOn(candidate -> candidate.name().equals("arima(0,1,0)")
                        || candidate.name().equals("sarima(0,1,0)(0,1,0)"))
                .singleElement()
                .satisfies(walk -> assertThat(walk.objections())
                        .extracting(objection -> objection.row().name())
                        .contains("Correlated residuals"));
    }

    @Test
    void theTablesAloneDecide(@TempDir Path folder) {
        Indicator rising = series(1, noisy(40, t -> 50 + 3 * t));
        with(folder, "forecast-decisions", "rule,policy,decide,by\nMine,mine,best,mae\n");
        assertThat(with(folder, "forecast-candidates", "rule,model\nA,naive\nB,drift\n")
                        .forecast(rising, 5, "mine", false)
                        .fit()
                        .name())
                .isEqualTo("drift");
        assertThat(with(folder, "forecast-objections", "rule,model,message_pt,message_en\nNo drift,drift,não,no\n")
                        .forecast(rising, 5, "mine", false)
                        .fit()
                        .name())
                .isEqualTo("naive");
    }

    @Test
    void aTieGoesToFewerParametersAndCriteriaDoNotCrossBases(@TempDir Path folder) {
        with(folder, "forecast-decisions", "rule,policy,decide,by\nA,tie,best,\nB,criterion,best,aic\n");
        Forecaster rules =
                with(folder, "forecast-candidates", "rule,policy,model\nA,,holt\nB,tie,ses\nC,criterion,log(holt)\n");
        assertThat(rules.forecast(series(1, Airline.passengers()), 3, "tie", false)
                        .fit()
                        .name())
                .isEqualTo("ets(A,N,N)");
        assertThat(rules.forecast(series(1, Airline.passengers()), 3, "criterion", false)
                        .fit()
                        .name())
                .isEqualTo("ets(A,A,N)");
    }

    @Test
    void aMisspeltModelIsRefusedWithItsRow(@TempDir Path folder) {
        assertThatThrownBy(() -> with(folder, "forecast-candidates", "rule,model\nA,naive\nB,thetta\n"))
                .hasMessageContainingAll("row 3, column \"model\"", "Did you mean \"theta\"?");
    }

    @Test
    void aBacktestNeverSeesTheFuture() {
        List<Integer> seen = new ArrayList<>();
        List<Accuracy.Case> cases = Accuracy.backtest(History.of(Vectors.of(30, t -> t), 1), 4, 2, (known, steps) -> {
            seen.add(known.size());
            return Benchmark.NAIVE.fit(known).predict(steps);
        });
        assertThat(seen).containsExactly(22, 26);
        assertThat(Accuracy.of(cases).mase()).isEqualTo(2.5);
    }
}
