package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Cli;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of invented figures, each of which stands for a way in which deaths or indicators can be misread. */
class ReadingCasesTest {
    private static Cli run(String command, String file, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of(
                                command,
                                Path.of("src/test/resources/dev/vigia/cases/reading", file),
                                "--format",
                                "csv"),
                        Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "totals-coded-b-tot.csv, 1000, \"b\" is the sum",
        "totals-named-country.csv, 1000, \"Freedonia\" is the sum",
        "wmd-layout.csv, 1087, ISO 8601",
        "eurostat-22-years.tsv, 1025, ISO 8601"
    })
    void eachDeathOfAWeekCountsOnce(String file, double deaths, String note) {
        Cli run = run("excess", file, "--from", "2020-03-02", "--to", "2020-03-08");
        assertThat(run.totals())
                .extracting(row -> row.text("date"), row -> row.number("observed"))
                .containsExactly(tuple("2020-03-02", deaths));
        assertThat(run.err()).contains(note);
    }

    @ParameterizedTest
    @CsvSource({"cumulative-confirm.csv, 7, 100", "momo-dod-dor.csv, 5, 10", "linelist-no-id.csv, 5, 10"})
    void eachDeathOfAFeedCountsOnce(String file, int delay, double deaths) {
        Cli.Row oldest = run("nowcast", file, "--max-delay", delay).totals().get(0);
        assertThat(oldest.number("reported")).isEqualTo(deaths);
    }

    @Test
    void runningTotalsCanBeOverruled() {
        assertThat(run("nowcast", "cumulative-confirm.csv", "--max-delay", 7, "--no-cumulative")
                        .totals()
                        .get(0)
                        .number("reported"))
                .isEqualTo(700);
    }

    @Test
    void labelsThatDifferInASignStayApart() {
        assertThat(run("nowcast", "signs-in-labels.csv", "--max-delay", 1).rows())
                .extracting(row -> row.text("stratum"), row -> row.number("reported"))
                .containsExactly(tuple("total", 150.0), tuple("≤65", 20.0), tuple("≥65", 130.0));
    }

    @ParameterizedTest
    @CsvSource({
        "school-years-long.csv, 2024/2025, 1320, 1",
        "pt-semesters.csv, 2024-01-01, 180, 1",
        "semesters.csv, 2024-01-01, 180, 1",
        "fiscal-years.csv, 2012/13, 277, 3",
        "yyyymm.csv, 2024-01-01, 8.9, 4",
        "year-dot-month.csv, 2024-01-01, 890, 4"
    })
    void theForecastIsForTheNextPeriod(String file, String period, double estimate, double percent) {
        Cli.Row first = run("forecast", file, "--horizon", 2).rows().get(0);
        assertThat(first.text("date")).isEqualTo(period);
        assertThat(first.number("estimate")).isCloseTo(estimate, withinPercentage(percent));
    }

    @Test
    void aWeekThatIsDatedByItsEndStartsSixDaysEarlier() {
        assertThat(run("excess", "week-ending.csv", "--from", "2020-02-24", "--to", "2020-03-29", "--episodes")
                        .rows())
                .extracting(row -> row.text("from"), row -> row.text("to"))
                .containsExactly(tuple("2020-03-02", "2020-03-15"));
    }

    @Test
    void aWeek53ThatOnlySundayWeeksHaveProvesThem() {
        assertThat(run("excess", "mmwr-week53-2025.csv", "--from", "2026-01-05", "--to", "2026-01-25")
                        .rows())
                .extracting(row -> row.text("date"))
                .contains("2026-01-11", "2026-01-18");
        assertThat(run("excess", "mmwr-week53-2025.csv", "--from", "2026-01-05", "--to", "2026-01-25", "--weeks", "iso")
                        .refusal())
                .contains("no week 53", "--weeks sunday");
    }

    @Test
    void eachFrequencyIsASeriesOfItsOwn() {
        assertThat(run("forecast", "annual-and-quarterly.csv", "--horizon", 1, "--model", "naive")
                        .rows())
                .extracting(row -> row.text("series"), row -> row.text("date"), row -> row.number("estimate"))
                .containsExactly(
                        tuple("value (yearly)", "2022", 61.5), tuple("value (quarterly)", "2022-01-01", 61.75));
    }

    @Test
    void nothingIsSoldOnADayThatNeverHasARow() {
        assertThat(run("forecast", "closed-sundays.csv", "--horizon", 8).rows())
                .hasSize(8)
                .noneMatch(row -> row.date("date").getDayOfWeek() == DayOfWeek.SUNDAY);
    }

    @Test
    void manyAbsentRowsAreAWarningUntilTheyAreCalledZero() {
        assertThat(run("forecast", "intermittent-no-zero-rows.csv", "--horizon", 2)
                        .succeeded()
                        .err())
                .contains("warning:", "30 of its 48", "--absent zero");
        Cli told = run("forecast", "intermittent-no-zero-rows.csv", "--horizon", 2, "--absent", "zero");
        assertThat(told.rows().get(0).number("estimate")).isBetween(1.1, 1.9);
        assertThat(told.err()).doesNotContain("--absent");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bracket-years.csv", "preamble-wide.csv", "name-and-code.csv"})
    void eachCountryIsASeriesUnderItsName(String file) {
        List<Cli.Row> rows =
                run("forecast", file, "--horizon", 1, "--model", "naive").rows();
        assertThat(rows)
                .hasSize(file.startsWith("bracket") ? 10 : 2)
                .allMatch(row -> row.text("date").equals("2024"));
        assertThat(rows.get(0).text("series")).isIn("Land A", "Aland");
        assertThat(rows.get(0).number("estimate")).isEqualTo(339.1);
    }
}
