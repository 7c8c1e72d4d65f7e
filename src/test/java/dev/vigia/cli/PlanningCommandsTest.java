package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Cli;
import dev.vigia.stats.Vectors;
import dev.vigia.workspace.Outputs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What planners ask of a forecast, on simulated series whose right answers are known. */
class PlanningCommandsTest {
    private static final YearMonth START = YearMonth.of(2015, 1);

    @TempDir
    Path folder;

    private Path write(String name, String lines) {
        return Outputs.write(folder.resolve(name), lines.replace('|', '\n').getBytes(UTF_8));
    }

    private Path months(String header, int count, IntFunction<Object> cells) {
        return write(
                "data.csv",
                IntStream.range(0, count)
                        .mapToObj(t -> START.plusMonths(t) + "," + cells.apply(t))
                        .collect(Collectors.joining("|", "month," + header + "|", "")));
    }

    /** Runs from January 2015 to October 2022, and goes up and down by 10 each month from 100. */
    private Path zigzag() {
        return months("sales", 94, t -> 100 + 10 * (t % 2));
    }

    /** In the options, a word that starts with @ is a file of the folder. */
    private Cli forecast(Path data, String options) {
        return Cli.run(Stream.concat(
                        Stream.of("forecast", data, "--format", "csv"),
                        Stream.of(options.split(" "))
                                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word))
                .toArray());
    }

    private static List<Double> numbers(Cli run, String column) {
        return run.rows().stream().map(row -> row.number(column)).toList();
    }

    @Test
    void aTotalIsTheActualPartPlusTheForecastAndReachesTheEndOfItsPeriod() {
        Cli run = forecast(zigzag(), "--horizon 3 --model naive --totals year,quarter,next-12-months");
        assertThat(run.rows())
                .extracting(row -> row.text("period"), row -> row.number("so_far"), row -> row.number("estimate"))
                .containsExactly(
                        tuple("2022", 1050.0, 1270.0),
                        tuple("2023", 0.0, 1320.0),
                        tuple("2022-Q4", 110.0, 330.0),
                        tuple("2023-Q1", 0.0, 330.0),
                        tuple("next-12-months", 0.0, 1320.0));
        // The sum of twelve steps of a random walk has the variance 10² × (1² + 2² + ... + 12²).
        assertThat(run.rows().get(4).number("hi80") - 1320)
                .isCloseTo(1.2816 * 10 * Math.sqrt(650), withinPercentage(6));
    }

    @Test
    void aBudgetGetsTheChanceOfBeingPassedInAYearThatStartsInAnyMonth() {
        // November and December add 220 with a standard deviation of 10 × √5, and the budget is one of those away.
        assertThat(numbers(forecast(zigzag(), "--horizon 1 --model naive --budget 2022=1292.36"), "chance_over_budget"))
                .singleElement()
                .satisfies(chance -> assertThat(chance).isCloseTo(0.159, within(0.02)));
        assertThat(forecast(zigzag(), "--horizon 1 --model naive --year-starts 7 --budget year=1 --budget 2019/20=1")
                        .rows())
                .extracting(
                        row -> row.text("period"), row -> row.number("so_far"), row -> row.number("chance_over_budget"))
                .containsExactly(tuple("2022/23", 420.0, 1.0));
    }

    @Test
    void declaredEventsAreAllowedForAndAValueThatIsLeftOutStillCountsInItsYear() {
        Path data = months("sales", 94, t -> t == 86 ? 900 : t < 12 ? 7 : t < 60 ? 50 : 100);
        write(
                "events.csv",
                "evento;período;até;nota|excluir;2015-01;2015-12;|shift;2020-01;;New tax|leave-out;2022-03;;Fair|shift;2030;;");
        Cli run = forecast(data, "--horizon 2 --model mean --season 1 --events @events.csv --totals year");
        assertThat(run.rows().get(0).number("so_far")).isEqualTo(1800);
        assertThat(run.rows().get(0).number("estimate")).isCloseTo(2000, within(1e-6));
        assertThat(run.err()).contains("a new level from January 2020 (New tax)", "\"shift 2030\" has no effect");
    }

    @Test
    void anIncompletePeriodThatLaterValuesFollowIsUsed() {
        Cli run = forecast(zigzag(), "--horizon 1 --model naive --incomplete 2022-09");
        assertThat(run.rows().get(0).text("date")).isEqualTo("2022-11-01");
        assertThat(run.err()).contains("does not end in that period");
    }

    @Test
    void aFloorAndACapHoldEveryBound() {
        Cli run = forecast(zigzag(), "--horizon 12 --model naive --floor 95 --cap sales=120");
        assertThat(numbers(run, "lo95")).containsOnly(95.0);
        assertThat(numbers(run, "hi95")).containsOnly(120.0);
    }

    @Test
    void anAdjustmentStandsBesideTheModelsFigureAndEntersTheTotal() {
        write(
                "experts.csv",
                "period,value,change,reason,author|2022-11,150,,Fair,Sales|2022-12,,-20,Strike,Sales|2023-Q1,,10%,Tax,Finance|2020-01,1,,Past,Sales");
        String options = "--horizon 3 --model naive --adjustments @experts.csv";
        assertThat(forecast(zigzag(), options).rows())
                .extracting(row -> row.number("estimate"), row -> row.number("model_estimate"))
                .containsExactly(tuple(150.0, 110.0), tuple(90.0, 110.0), tuple(121.0, 110.0));
        assertThat(numbers(forecast(zigzag(), options + " --totals quarter"), "estimate"))
                .containsExactly(350.0, 363.0);
    }

    @Test
    void adjustedPartsAndTotalsStillAddUp() {
        Random random = new Random(1);
        Path data = months("north,south,total", 36, t -> {
            int north = t == 35 ? 100 : 90 + random.nextInt(20);
            int south = t == 35 ? 300 : 290 + random.nextInt(20);
            return north + "," + south + "," + (north + south);
        });
        write(
                "experts.csv",
                "series,period,change,reason,author|north,2018-01,20,Fair,Sales|total,2018-02,40,Tax,Finance");
        double[] estimates = forecast(data, "--horizon 2 --model naive --adjustments @experts.csv").rows().stream()
                .mapToDouble(row -> row.number("estimate"))
                .toArray();
        assertThat(estimates).containsExactly(new double[] {120, 110, 300, 330, 420, 440}, within(1e-4));
    }

    private Path dependingOnAnEarlierRate() {
        Random random = new Random(2);
        int[] rates = random.ints(60, 0, 20).toArray();
        rates[58] = 5;
        rates[59] = 7;
        return months(
                "cost,rate",
                60,
                t -> (50 + 3 * rates[Math.max(0, t - 2)] + random.nextGaussian() / 10) + "," + rates[t]);
    }

    @Test
    void scenariosActThroughLaggedRegressors() {
        write("futures.csv", "scenario,period,rate|Low,2020,10|High,2020-01,30|High,2020-02..2020-12,40");
        Cli run = forecast(
                dependingOnAnEarlierRate(), "--horizon 4 --regressor rate --lag rate=2 --scenarios @futures.csv");
        assertThat(run.rows().stream()
                        .mapToDouble(row -> row.number("estimate"))
                        .toArray())
                .containsExactly(new double[] {65, 71, 80, 80, 65, 71, 140, 170}, within(0.5));
        assertThat(run.rows().get(4).text("scenario")).isEqualTo("High");
        assertThat(run.err()).contains("assumes the scenario", "Low");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "--leave-out 2020-13##--leave-out: \"2020-13\" is not a period",
                "--leave-out 2021..2020##ends before it starts",
                "--shift 03/04/2020##day or the month first",
                "--shift 17##not a period of this series",
                "--cap sale=5##Did you mean \"sales\"?",
                "--cap 50##not on the scale of its values",
                "--budget 5000##which total the budget is for",
                "--budget 2023/24=5##Write it like 2023",
                "--budget 2123=5##totals can look 800 steps ahead",
                "--lag rate=1##does not name a regressor",
                "--holidays PT##calendar effect of working days",
                "--events @t.csv#event,period|jump,2020#row 2",
                "--events @t.csv#event,period,untill|shift,2020,2021#Did you mean \"until\"?",
                "--adjustments @t.csv#period,value,reason,author|2023,5,Why,Sales#each of them or for their total",
                "--adjustments @t.csv#period,value,reason,author|2022-11,5,,Sales#column \"reason\"",
                "--adjustments @t.csv#period,value,change,reason,author|2022-11,5,5,Why,Sales#both a value and a change",
                "--adjustments @t.csv#period,change,reason,author|2022-11,-500,Why,Sales#below the floor",
                "--adjustments @t.csv#period,change,reason,author|2022-11,5,Why,Sales|2022,5%,Why,Sales#also adjusted",
                "--scenarios @t.csv#scenario,period,rate|Low,2023,1#there are none"
            })
    void whatCannotBeUnderstoodIsRefused(String options, String table, String message) {
        write("t.csv", String.valueOf(table));
        assertThat(forecast(zigzag(), "--horizon 2 --model naive " + options).refusal())
                .contains(message);
    }

    @Test
    void describeGivesTheSeriesWithoutItsSeasonAndWithItsShock() {
        Path data = months(
                "sales",
                72,
                t -> 100
                        * Math.pow(1.005, t)
                        * (1 + 0.3 * Math.sin(t * Math.PI / 6))
                        * (t == 40 ? 0.2 : 1)
                        * (1 + 0.002 * Math.sin(t * t)));
        List<Double> adjusted =
                numbers(Cli.run("describe", data, "--adjusted", "--format", "csv"), "seasonally_adjusted");
        assertThat(Vectors.of(72, t -> adjusted.get(t) / (100 * Math.pow(1.005, t))))
                .containsExactly(Vectors.of(72, t -> t == 40 ? 0.2 : 1), within(0.015));
    }

    @Test
    void theBulletinComparesWhatItSentWithWhatHappenedAndCanBeReproduced() throws IOException {
        zigzag();
        write("experts.csv", "period,value,reason,author|2022-09,103,A <b>fair</b>,Sales|2022-12,150,Christmas,Sales");
        write(
                "config/reports/sales.yaml",
                "kind: forecast|data: data.csv|horizon: 3|model: naive|adjustments: experts.csv|leave-out: 2020-03..2020-06|budget: {2022: 1200}");
        Cli.run("run", "--workspace", folder, "--as-of", "2022-08-31").succeeded();
        Cli.run("run", "--workspace", folder, "--as-of", "2022-10-31").succeeded();
        // August's bulletin said 103 and 110 for September and October, which came to 100 and 110.
        assertThat(Cli.pdfText(folder.resolve("out/sales-2022-10-31-en.pdf")).replaceAll("[\\s\\u00a0]+", " "))
                .contains(
                        "the total for 2022 is forecast at 1,310, and the chance of passing the budget of 1,200 is",
                        "leaves out March 2020 to June 2020",
                        "December 2022 110 150 Christmas Sales",
                        "the last bulletin (2022-08-31)",
                        "can now be checked: 2. They missed by 1.50 on average",
                        "These missed by 3, where the model alone would have missed by 10");
        String run = Cli.run("runs", "--workspace", folder, "--format", "csv").rows().stream()
                .filter(row -> row.text("as_of").equals("2022-10-31"))
                .map(row -> row.text("run"))
                .findFirst()
                .orElseThrow();
        Cli.run("reproduce", run, "--workspace", folder).succeeded();
    }
}
