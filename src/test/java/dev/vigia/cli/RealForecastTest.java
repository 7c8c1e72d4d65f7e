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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accuracy targets on the M3 competition (Makridakis and Hibon, 2000), and the COVID study on data from DGS. */
@Tag("slow")
class RealForecastTest {
    private static Map<String, List<Cli.Row>> bySeries(List<Cli.Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(row -> row.text("series")));
    }

    @ParameterizedTest
    @CsvSource({
        "m3-yearly,1,6,16.2,2.52",
        "m3-quarterly,4,8,8.85,1.034",
        "m3-monthly,12,18,13.9,0.839",
        "m3-other,1,8,4.1,1.7",
        "tourism-yearly,1,4,20.6,2.78",
        "tourism-quarterly,4,8,13.6,1.426",
        "tourism-monthly,12,24,18.2,1.43",
        "hospital,12,12,17.3,0.757",
        "m4-hourly,24,48,9.3,1.02"
    })
    void theDefaultMeetsItsTargets(String group, int season, int horizon, double smape, double mase)
            throws IOException {
        Path train = SharedData.file("forecast/" + group + "-train.csv");
        Map<String, List<Cli.Row>> past = bySeries(Cli.Row.parse(Files.readString(train)));
        Map<String, List<Cli.Row>> future =
                bySeries(Cli.Row.parse(Files.readString(SharedData.file("forecast/" + group + "-test.csv"))));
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
        assertThat(accuracy.cases()).isPositive().isEqualTo(past.size() * horizon);
        long within80 = future.keySet().stream()
                .mapToLong(name -> IntStream.range(0, horizon)
                        .filter(step -> {
                            double actual = future.get(name).get(step).number("value");
                            Cli.Row row = forecasts.get(name).get(step);
                            return row.number("lo80") <= actual && actual <= row.number("hi80");
                        })
                        .count())
                .sum();
        assertThat((double) within80 / accuracy.cases()).isBetween(0.76, 0.85);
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
