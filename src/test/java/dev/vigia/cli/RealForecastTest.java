package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Cli;
import dev.vigia.SharedData;
import dev.vigia.forecast.Accuracy;
import dev.vigia.stats.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accuracy targets on the M3 competition (Makridakis and Hibon, 2000), and the COVID study on data from DGS. */
class RealForecastTest {
    private static Map<String, List<Cli.Row>> bySeries(List<Cli.Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(row -> row.text("series")));
    }

    @ParameterizedTest
    @CsvSource({"yearly,1,6,16.2,2.59", "quarterly,4,8,8.85,1.04", "monthly,12,18,13.9,0.85", "other,1,8,4.1,1.71"})
    void theDefaultMeetsItsTargetsOnM3(String group, int season, int horizon, double smape, double mase)
            throws IOException {
        Path train = SharedData.file("forecast/m3-" + group + "-train.csv");
        Map<String, List<Cli.Row>> past = bySeries(Cli.Row.parse(Files.readString(train)));
        Map<String, List<Cli.Row>> future =
                bySeries(Cli.Row.parse(Files.readString(SharedData.file("forecast/m3-" + group + "-test.csv"))));
        Map<String, List<Cli.Row>> forecasts =
                bySeries(Cli.run("forecast", train, "--season", season, "--horizon", horizon, "--format", "csv")
                        .rows());
        Accuracy accuracy = Accuracy.of(future.keySet().stream()
                .flatMap(name -> {
                    double naive = Arrays.stream(Vectors.difference(
                                    past.get(name).stream()
                                            .mapToDouble(row -> row.number("value"))
                                            .toArray(),
                                    season))
                            .map(Math::abs)
                            .average()
                            .orElseThrow();
                    return IntStream.range(0, horizon).mapToObj(step -> {
                        Cli.Row row = forecasts.get(name).get(step);
                        return new Accuracy.Case(
                                0,
                                step,
                                future.get(name).get(step).number("value"),
                                row.number("estimate"),
                                row.number("lo95"),
                                row.number("hi95"),
                                naive);
                    });
                })
                .toList());
        assertThat(100 * accuracy.smape()).isLessThanOrEqualTo(smape);
        assertThat(accuracy.mase()).isLessThanOrEqualTo(mase);
        assertThat(accuracy.cover95()).isBetween(0.9, 0.98);
    }

    /** The reference is statsmodels, whose diffuse start shifts the likelihood slightly. */
    @ParameterizedTest
    @CsvSource({"confirmados_novos,false,12796.6", "obitos,true,5126.2"})
    void theAirlineModelOnCovidHasTheReferenceAic(String column, boolean cumulative, double aic) {
        Stream<Object> arguments = Stream.of(
                "forecast",
                SharedData.file("forecast/pt-covid.csv"),
                "--value",
                column,
                "--as-of",
                "2022-03-13",
                "--horizon",
                7,
                "--model",
                "sarima(0,1,1)(0,1,1)",
                "--explain",
                "--format",
                "csv",
                "--cumulative=" + cumulative);
        assertThat(Cli.run(arguments.toArray()).rows().get(0).number("aic")).isCloseTo(aic, withinPercentage(0.2));
    }

    @Test
    void casesLeadDeaths() {
        List<Cli.Row> rows = Cli.run(
                        "describe",
                        SharedData.file("forecast/pt-covid.csv"),
                        "--value",
                        "confirmados",
                        "--value",
                        "obitos",
                        "--cumulative",
                        "--as-of",
                        "2021-06-30",
                        "--format",
                        "csv")
                .rows();
        assertThat(rows)
                .filteredOn(row -> row.text("topic").equals("cross_correlation"))
                .singleElement()
                .satisfies(row -> assertThat(row.number("at")).isBetween(3.0, 21.0));
    }
}
