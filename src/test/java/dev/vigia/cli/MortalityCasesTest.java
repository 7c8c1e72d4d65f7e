package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small files of invented weekly and monthly deaths, whose usual level is known. */
class MortalityCasesTest {
    private static Path file(String name) {
        return Path.of("src/test/resources/dev/vigia/cases/mortality", name + ".csv");
    }

    private static Cli excess(String name, String from, String to, Object... options) {
        return Cli.run(Stream.concat(
                        Stream.of("excess", file(name), "--from", from, "--to", to, "--format", "csv"),
                        Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "pandemic-in-history,euromomo",
        "pandemic-in-history,serfling",
        "pandemic-in-history,usual",
        "region-split,serfling"
    })
    void everyBaselineLeavesOutAPandemicAndSaysSo(String name, String baseline) {
        Cli run = excess(name, "2021-03-01", "2021-03-14", "--baseline", baseline);
        assertThat(run.err()).contains("leaves out these periods of unusual mortality: 2020-01");
        assertThat(run.totals()).hasSize(2).allSatisfy(week -> {
            assertThat(week.number("expected")).isCloseTo(1055, withinPercentage(3));
            assertThat(week.text("in_excess")).isEqualTo("true");
        });
    }

    @Test
    void theTotalKeepsItsHistoryWhenAgeGroupsChange() {
        assertThat(excess("age-bands-change", "2020-03-02", "2020-03-15").totals())
                .hasSize(2)
                .allSatisfy(week -> assertThat(week.number("observed") / week.number("expected"))
                        .isCloseTo(1.3, within(0.05)));
    }

    @Test
    void incompleteLastWeeksAreMarkedAndEndNoEpisode() {
        assertThat(excess("incomplete-tail", "2020-05-11", "2020-05-31").rows())
                .extracting(
                        week -> week.text("incomplete"), week -> week.text("z").isEmpty())
                .containsExactly(tuple("false", false), tuple("true", true), tuple("true", true));
        assertThat(excess("incomplete-tail", "2020-04-27", "2020-05-31", "--episodes")
                        .rows())
                .extracting(episode -> episode.text("from"), episode -> episode.text("ongoing"))
                .containsExactly(tuple("2020-05-04", "true"));
    }

    @Test
    void aWeeklyFeedIsNowcastUpToItsCurrentWeek() {
        List<Cli.Row> weeks =
                Cli.run("nowcast", file("weekly-triangle"), "--format", "csv").rows();
        assertThat(weeks)
                .hasSize(11)
                .allSatisfy(week -> assertThat(week.number("estimate")).isCloseTo(1000, within(5.0)));
        assertThat(weeks.get(10).text("date")).isEqualTo(weeks.get(10).text("as_of"));
    }

    @Test
    void aNormalMonthAfterASingleSpikeIsComplete() {
        List<Cli.Row> months = excess("monthly", "2020-11-01", "2020-12-31").rows();
        assertThat(months.get(0).number("observed") - months.get(0).number("expected"))
                .isCloseTo(1000, withinPercentage(20));
        assertThat(months)
                .extracting(month -> month.text("in_excess"), month -> month.text("incomplete"))
                .containsExactly(tuple("true", "false"), tuple("false", "false"));
    }

    @Test
    void theSummaryAddsUpTheMonthsAndGivesARate() {
        List<Cli.Row> months = excess("monthly", "2020-01-01", "2020-12-31").rows();
        double deaths =
                months.stream().mapToDouble(month -> month.number("observed")).sum();
        double expected =
                months.stream().mapToDouble(month -> month.number("expected")).sum();
        assertThat(excess("monthly", "2020-01-01", "2020-12-31", "--summary", "--population", 4_000_000)
                        .rows())
                .singleElement()
                .satisfies(year -> {
                    assertThat(year.number("deaths")).isEqualTo(deaths);
                    assertThat(year.number("excess"))
                            .isCloseTo(deaths - expected, within(1.0))
                            .isStrictlyBetween(year.number("lo95"), year.number("hi95"));
                    assertThat(year.number("percent")).isCloseTo(100 * (deaths / expected - 1), within(0.06));
                    assertThat(year.number("per_100k")).isCloseTo((deaths - expected) / 40, within(0.06));
                });
    }
}
