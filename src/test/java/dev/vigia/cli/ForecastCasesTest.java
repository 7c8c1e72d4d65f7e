package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Cli;
import dev.vigia.stats.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files with invented figures. The monthly ones have 2% noise around (1000 + 3t) times a fixed season. */
class ForecastCasesTest {

    static Path file(String name) {
        return Path.of("src/test/resources/dev/vigia/cases/forecast", name + ".csv");
    }

    private static Cli forecast(String name, int horizon, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of("forecast", file(name), "--horizon", horizon, "--format", "csv"), Stream.of(options))
                .toArray());
    }

    private static double[] column(Cli run, String name) {
        return run.rows().stream().mapToDouble(row -> row.number(name)).toArray();
    }

    private static void assertLikeClean(Cli run, double level) {
        double[] clean = column(forecast("clean", 12), "estimate");
        double[] estimates = column(run, "estimate");
        assertThat(Vectors.of(12, step -> estimates[step] / clean[step] / level))
                .containsExactly(Vectors.of(12, step -> 1), within(0.05));
    }

    private static double[] halfWidths(Cli run) {
        return run.rows().stream()
                .mapToDouble(row -> (row.number("hi95") - row.number("lo95")) / 2 / row.number("estimate"))
                .toArray();
    }

    @Test
    void aCleanSeriesHasTheRangeOfItsNoiseAndNoRemark() {
        Cli run = forecast("clean", 12);
        assertThat(halfWidths(run)).containsExactly(Vectors.of(12, step -> 0.045), within(0.011));
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "spike-last-year,1,left August 2024 out",
        "dip-last-year,1,left April 2024 to July 2024 out",
        "shift-down-18-ago,0.5,a new level from July 2023"
    })
    void aShockThatIsOverNeitherReturnsNorWidensTheForecast(String name, double level, String note) {
        Cli run = forecast(name, 12);
        assertLikeClean(run, level);
        assertThat(StatUtils.max(halfWidths(run))).isLessThan(0.08);
        assertThat(run.err()).contains(note).doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource({"partial-last-month,300", "typo-x10-last,'9,780'"})
    void aDoubtfulLastValueIsReportedAndCanBeLeftOut(String name, String value) {
        assertThat(forecast(name, 12).err())
                .contains("warning: ", "the last value, " + value + " for December 2024", "--incomplete last");
        Cli leftOut = forecast(name, 12, "--leave-out", "2024-12");
        assertLikeClean(leftOut, 1);
        assertThat(leftOut.err()).doesNotContain("warning");
        Cli.Row first = forecast(name, 12, "--incomplete", "last").rows().get(0);
        assertThat(first.text("date")).isEqualTo("2024-12-01");
        assertThat(first.number("estimate")).isCloseTo(1001, withinPercentage(5));
    }

    @Test
    void aPercentageStaysUnderAHundredUnlessTheCapIsLifted() {
        Cli run = forecast("percent", 24);
        assertThat(StatUtils.max(column(run, "hi95"))).isLessThanOrEqualTo(1);
        assertThat(column(run, "estimate")[23]).isBetween(0.96, 0.995);
        assertThat(run.err()).contains("kept between 0 and 1");
        assertThat(StatUtils.max(column(forecast("percent", 24, "--cap", "none"), "estimate")))
                .isGreaterThan(1);
        assertThat(forecast("percent", 24, "--cap", "100").refusal()).contains("percent sign");
    }

    @Test
    void partsAddUpToTheirTotal() {
        double[] estimates = column(forecast("parts-total", 12), "estimate");
        assertThat(Vectors.of(12, step -> estimates[step] + estimates[12 + step] + estimates[24 + step]))
                .containsExactly(Arrays.copyOfRange(estimates, 36, 48), within(1e-6));
        double[] alone = column(forecast("parts-total", 12, "--reconcile", "none"), "estimate");
        assertThat(alone[11] + alone[23] + alone[35]).isNotCloseTo(alone[47], within(1.0));
    }

    @Test
    void hoursAreRefusedUntilTheyAreAddedUpByDay() throws IOException {
        assertThat(forecast("hourly", 1).refusal()).contains("--per day");
        List<String> lines = Files.readAllLines(file("hourly"));
        double lastDay = lines.subList(lines.size() - 24, lines.size()).stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                .sum();
        assertThat(column(forecast("hourly", 1, "--per", "day", "--model", "naive"), "estimate"))
                .containsExactly(new double[] {lastDay}, within(1e-6));
    }
}
