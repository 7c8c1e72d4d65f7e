package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.Airline;
import dev.vigia.Cli;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Timeline;
import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Outputs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastCommandsTest {
    @TempDir
    Path folder;

    private Path write(String lines) {
        return Outputs.write(
                folder.resolve("data.csv"), lines.replace('|', '\n').getBytes(UTF_8));
    }

    private Cli forecast(String lines, Object... options) {
        return Cli.run(Stream.concat(Stream.of("forecast", write(lines), "--format", "csv"), Stream.of(options))
                .toArray());
    }

    private static String monthlyAirline() {
        return IntStream.range(0, 144)
                .mapToObj(t -> YearMonth.of(1949, 1).plusMonths(t) + "," + Airline.passengers()[t])
                .collect(Collectors.joining("|", "month,passengers|", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,v|2021-01-03,3|2021-01-01,1|2021-01-02,2|2021-01-02,2#2021-01-04",
                "week,v|2020-W51,1|2020-W52,2|2020-W53,3#2021-01-04",
                "date,v|2020-11-30,1|2020-12-31,2|2021-01-31,3#2021-02-28",
                "quarter,v|2020Q2,1|2020Q3,2|2020Q4,3#2021-01-01",
                "ano;mês;v|2020;out;1|2020;nov;2|2020;dez;3#2021-01-01",
                "year,v|2000,1|2005,2|2010,3#2015",
                "v|1|2|3#4"
            })
    void theNextStepIsFoundFromTheDates(String lines, String next) {
        Cli run = forecast(lines, "--horizon", 1, "--model", "drift");
        assertThat(run.rows())
                .extracting(row -> row.text("date"), row -> row.number("estimate"))
                .containsExactly(tuple(next, 4.0));
        assertThat(run.out()).startsWith("series,date,model,estimate,lo95,lo80,hi80,hi95\n");
    }

    @Test
    void spreadsheetSerialsAreNotTakenForSteps() {
        Cli run = forecast("date,v|45001,1|45002,2", "--horizon", 1, "--model", "naive");
        assertThat(run.rows().get(0).text("date")).isEqualTo("2023-03-18");
        assertThat(run.err()).contains("45001 is 2023-03-16");
    }

    @Test
    void aSeriesOfWorkingDaysSkipsTheWeekend() {
        String lines = new DateRange(LocalDate.of(2021, 3, 1), LocalDate.of(2021, 3, 19))
                .dates().stream()
                        .filter(HolidayCalendar.NONE::isWorkingDay)
                        .map(date -> date + "," + date.getDayOfWeek().getValue())
                        .collect(Collectors.joining("|", "date,v|", ""));
        assertThat(forecast(lines, "--horizon", 1, "--model", "snaive").rows())
                .extracting(row -> row.text("date"), row -> row.number("estimate"))
                .containsExactly(tuple("2021-03-22", 1.0));
    }

    @Test
    void runningTotalsAreSpreadOverGapsAndCorrections() {
        History daily = new Indicator(
                        "",
                        new Timeline.Numbered(1, 1),
                        History.of(new double[] {100, 110, Double.NaN, Double.NaN, 140, 175, 160, 170}, 1),
                        true)
                .history();
        assertThat(daily.values()).containsOnly(10);
        assertThat(forecast("date,total|2021-01-01,100|2021-01-02,110|2021-01-09,180", "--cumulative", "--horizon", 1)
                        .rows()
                        .get(0)
                        .number("estimate"))
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void oneBadSeriesIsReportedAndTheOthersAreForecast() {
        Cli run = forecast(
                "series,t,value|a,1,1|a,2,2|a,3,3|b,1,5|b,1,6|b,2,1|c,1,oops|c,2,1|d,1,4|e,1,2|e,2,2", "--horizon", 1);
        assertThat(run.rows()).extracting(row -> row.text("series")).containsExactly("a", "e");
        assertThat(run.err())
                .contains(
                        "series \"b\"",
                        "row 6, column \"t\": \"1\" is repeated with another value",
                        "\"oops\" is not a number",
                        "series \"d\"",
                        "too few values");
    }

    @Test
    void theHoldOutIsUnseenAndCompared() {
        List<Cli.Row> rows = forecast("t,v|1,5|2,6|3,7|4,100", "--horizon", 2, "--holdout", 1, "--model", "naive")
                .rows();
        assertThat(rows)
                .extracting(row -> row.text("date"), row -> row.text("estimate"), row -> row.text("actual"))
                .containsExactly(tuple("4", "7", "100"), tuple("5", "7", ""));
    }

    @Test
    void aRegressorsFutureComesFromTheRowsAfterTheLastValue() {
        Random random = new Random(5);
        String lines = IntStream.rangeClosed(1, 60)
                .mapToObj(t -> {
                    int rate = random.nextInt(20);
                    return t + "," + (50 + 3 * rate + random.nextGaussian() / 10) + "," + rate;
                })
                .collect(Collectors.joining("|", "t,price,rate|", "|61,,40"));
        assertThat(forecast(lines, "--regressor", "rate", "--horizon", 1)
                        .rows()
                        .get(0)
                        .number("estimate"))
                .isCloseTo(170, within(0.5));
        assertThat(forecast(lines, "--regressor", "rate", "--horizon", 2).refusal())
                .contains("regressors end before the horizon");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "--model holt-winters(multiplicative)#has zeros or negative values",
                "--model holt-winters --season 12#two whole seasons",
                "--model box-jenkin#Did you mean \"box-jenkins\"?",
                "--holdout 9#leaves none",
                "--season 0#from 1 to 1000",
                "--value w#there is no column \"w\"",
                "--holidays PT#daily series"
            })
    void whatCannotBeDoneIsNamed(String options, String message) {
        assertThat(forecast(
                                "t,v|1,1|2,0|3,2|4,1|5,3",
                                Stream.concat(Stream.of("--horizon", "1"), Stream.of(options.split(" ")))
                                        .toArray())
                        .refusal())
                .contains(message);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameOutput() throws Exception {
        Random random = new Random(6);
        String lines = IntStream.range(0, 40 * 30)
                .mapToObj(i -> "s" + i / 30 + "," + i % 30 + "," + (50 + random.nextInt(30)))
                .collect(Collectors.joining("|", "series,t,value|", ""));
        List<String> outputs = new ArrayList<>();
        for (int threads : new int[] {1, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            outputs.add(pool.submit(() -> forecast(lines, "--horizon", 3, "--season", 4)
                            .succeeded()
                            .out())
                    .get());
            pool.shutdown();
        }
        assertThat(outputs.get(0)).hasLineCount(121).isEqualTo(outputs.get(1));
    }

    @Test
    void describeGivesItsFiguresAndPages() throws IOException {
        Path pdf = folder.resolve("out.pdf");
        Map<String, Double> figures =
                Cli.run("describe", write(monthlyAirline()), "--format", "csv", "--pdf", pdf).rows().stream()
                        .collect(Collectors.toMap(
                                row -> row.text("topic") + " " + row.text("name") + " " + row.text("at"),
                                row -> row.number("value")));
        assertThat(figures)
                .containsEntry("series season ", 12.0)
                .containsEntry("summary median 1949", 125.0)
                .containsEntry("summary iqr all", 180.5);
        assertThat(figures.get("seasonal_index multiplicative 1949-07-01")).isCloseTo(1.2265555, within(1e-6));
        assertThat(figures.get("cycle period 1")).isCloseTo(12, within(0.2));
        assertThat(Cli.pdfText(pdf)).contains("Multiplicative indices", "Dickey-Fuller", "Periodogram", "wavelet");
    }

    @Test
    void theBulletinRaisesAlertsFromItsTableAndSeesNothingAfterItsDate() throws IOException {
        write(monthlyAirline());
        Outputs.write(
                folder.resolve("config/reports/air.yaml"),
                "kind: forecast\ndata: data.csv\nhorizon: 12\nmodel: box-jenkins\n".getBytes(UTF_8));
        Outputs.write(folder.resolve("rules/forecast-alerts.csv"), """
                rule,level,within,chance_above >,growth >=,severity,message_pt,message_en
                Summer,560,8,50%,,high,Passa {level},Passes {level} within {within}
                Spring,560,3,50%,,critical,Cedo,Too early
                Growth,,,,3%,low,Cresce,It grows
                """.getBytes(UTF_8));
        Cli.run("run", "--workspace", folder, "--as-of", "1959-12-31").succeeded();
        assertThat(Cli.pdfText(folder.resolve("out/air-1959-12-31-en.pdf")))
                .contains(
                        "Passes 560 within 8",
                        "It grows",
                        "From 405 (December 1959)",
                        "how earlier forecasts fared",
                        "out: ",
                        "Shapiro-Wilk")
                .doesNotContain("Too early");
        assertThat(Cli.pdfText(folder.resolve("out/air-1959-12-31-pt.pdf"))).contains("Passa 560", "dezembro de 1959");
    }

    @Test
    void aValueOutsideItsEarlierIntervalIsAnAlert() throws IOException {
        Path pdf = folder.resolve("out.pdf");
        forecast(monthlyAirline() + "|1961-01,700", "--horizon", 3, "--pdf", pdf)
                .succeeded();
        assertThat(Cli.pdfText(pdf)).contains("the latest value, 700, fell outside");
    }
}
