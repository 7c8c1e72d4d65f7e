package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One straight line of 48 invented values, written as different offices would write it. The next value is 1480. */
class IndicatorSpellingsTest {
    private static final int STEPS = 48;
    private static final String NEXT_MONTH = "2024-01-01";

    @TempDir
    Path folder;

    private static int value(int t) {
        return 1000 + 10 * t;
    }

    private static YearMonth month(int t) {
        return YearMonth.of(2020, 1).plusMonths(t);
    }

    private Path write(String header, IntFunction<String> row, String... lastRows) throws IOException {
        return Files.writeString(
                folder.resolve("series.csv"),
                Stream.concat(IntStream.range(0, STEPS).mapToObj(row), Stream.of(lastRows))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private static Cli forecast(Path file, String... options) {
        return Cli.run(Stream.concat(Stream.of("forecast", file, "--horizon", 1, "--format", "csv"), Stream.of(options))
                .toArray());
    }

    private static void assertNext(Cli run, String date, double value) {
        assertThat(run.rows()).hasSize(1);
        assertThat(run.rows().get(0).text("date")).isEqualTo(date);
        assertThat(run.rows().get(0).number("estimate")).isCloseTo(value, withinPercentage(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-999", "-99.9", "99999"})
    void aCodeForAMissingValueIsAskedAbout(String code) throws IOException {
        Path file = write("month,revenue", t -> month(t) + "," + value(t), "2024-01," + code, "2024-02," + code);
        assertThat(forecast(file).refusal()).contains("row 50", "--missing=" + code, "--missing none");
        assertNext(forecast(file, "--missing=" + code), NEXT_MONTH, 1480);
        assertThat(forecast(file, "--missing", "none").rows().get(0).text("date"))
                .isEqualTo("2024-03-01");
    }

    @Test
    void ninesAmongFiguresOfTheirSizeAreAFigure() throws IOException {
        assertNext(forecast(write("month,balance", t -> month(t) + "," + (1 - value(t)))), NEXT_MONTH, -1479);
    }

    @Test
    void zerosOfMonthsStillToComeAreWarnedOf() throws IOException {
        Path file = write("month,revenue", t -> month(t) + "," + value(t), "2024-01,0", "2024-02,0", "2024-03,0");
        assertThat(forecast(file).succeeded().err()).contains("warning", "ends with 3 zeros", "--missing 0");
        assertNext(forecast(file, "--missing", "0"), NEXT_MONTH, 1480);
    }

    @Test
    void totalsForTheYearToDateStartAgainEachYear() throws IOException {
        Path file = write(
                "month,revenue",
                t -> month(t) + ","
                        + IntStream.rangeClosed(t - t % 12, t)
                                .map(IndicatorSpellingsTest::value)
                                .sum());
        assertThat(forecast(file).succeeded().err()).contains("year to date", "--cumulative");
        assertNext(forecast(file, "--cumulative"), NEXT_MONTH, 1480);
    }

    @Test
    void aUnitThatChangesWithinASeriesIsRefused() throws IOException {
        Path file = write("month,revenue,unit", t -> month(t) + "," + value(t) + (t < 40 ? ",thousands" : ",millions"));
        assertThat(forecast(file).refusal()).contains("row 42", "from \"thousands\" to \"millions\"");
        assertNext(forecast(file, "--ignore", "unit"), NEXT_MONTH, 1480);
    }

    @Test
    void digitsMayBeGroupedInLakhs() throws IOException {
        assertNext(
                forecast(write(
                        "month,revenue",
                        t -> "%s,\"%d,%02d,000\"".formatted(month(t), value(t) / 100, value(t) % 100))),
                NEXT_MONTH,
                1_480_000);
    }

    @Test
    void monthsMayBeRomanNumerals() throws IOException {
        List<String> numerals = List.of("I II III IV V VI VII VIII IX X XI XII".split(" "));
        assertNext(
                forecast(write("okres;suma", t -> numerals.get(t % 12) + " " + month(t).getYear() + ";" + value(t))),
                NEXT_MONTH,
                1480);
    }

    @ParameterizedTest
    @CsvSource({"dd/MM/yyyy, ' a '", "MM/dd/yyyy, ' - '", "yyyy-MM-dd, /", "dd.MM.yyyy, –"})
    void aWeekMayBeNamedByItsFirstAndLastDays(String pattern, String joint) throws IOException {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern);
        LocalDate sunday = LocalDate.of(2023, 1, 1);
        Path file = write(
                "week ending,visits",
                t -> format.format(sunday.plusWeeks(t)) + joint + format.format(sunday.plusDays(7L * t + 6)) + ","
                        + value(t));
        assertNext(forecast(file), "2023-12-03", 1480);
    }

    @Test
    void aRangeThatIsNoPeriodOfTheCalendarIsRefused() throws IOException {
        Path file = write("period,visits", t -> month(t).atDay(1) + " to " + month(t).atDay(10) + "," + value(t));
        assertThat(forecast(file).refusal()).contains("row 2", "is not a date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ddMMyyyy", "dMMyyyy", "MMddyyyy"})
    void digitsUnderADateHeadingMayEndWithTheYear(String pattern) throws IOException {
        LocalDate first = LocalDate.of(2011, 12, 1);
        Path file = write(
                "data,visitas", t -> DateTimeFormatter.ofPattern(pattern).format(first.plusDays(t)) + "," + value(t));
        assertNext(forecast(file), "2012-01-18", 1480);
    }

    @Test
    void aHeadingThatStartsWithDtDoesNotMakeFiguresIntoDates() throws IOException {
        assertNext(forecast(write("DTP3,year", t -> 30 * value(t) + "," + (1976 + t))), "2024", 30 * 1480);
    }

    @Test
    void aTotalRowIsFoundBelowYearsAndTheirMonths() throws IOException {
        IntFunction<String> year = t -> month(t).getYear() + ","
                + IntStream.range(t, t + 12).map(IndicatorSpellingsTest::value).sum() + "\n";
        Path file = write(
                "period,admissions",
                t -> (t % 12 == 0 ? year.apply(t) : "") + month(t) + "," + value(t),
                "Total,"
                        + IntStream.range(0, STEPS)
                                .map(IndicatorSpellingsTest::value)
                                .sum());
        assertNext(forecast(file, "--period", "month"), NEXT_MONTH, 1480);
    }
}
