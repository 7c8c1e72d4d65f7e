package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.Cli;
import dev.vigia.Names;
import dev.vigia.SharedData;
import dev.vigia.input.DateText;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.baseline.Expectation;
import dev.vigia.mortality.evaluation.Scores;
import dev.vigia.mortality.evaluation.Trial;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accuracy targets, on data from DGS, SSI, the Robert Koch Institute and Antunes (2014). */
@Tag("slow")
class RealMortalityTest {
    private static Path data(String name) {
        return SharedData.file("mortality/" + name);
    }

    @ParameterizedTest
    @CsvSource({
        "pt-notifications.csv, 2021-01-01, 2021-12-15, 14, 3.04, 2.2, true",
        "registry-notifications.csv, 2012-01-01, 2013-12-31, 14, 5.01, 4.5, true",
        "de-admissions.csv, 2021-06-10, 2021-07-05, 40, 3.98, 16, false",
        "se-covid-notifications.csv, 2020-05-01, 2020-09-15, 14, 2.7, 50, false",
        "pr-dengue-weekly-notifications.csv, 2005-01-03, 2009-12-28, 10, 3.9, 25, true"
    })
    void theNowcastMeetsItsTargets(
            String file,
            LocalDate from,
            LocalDate to,
            int maxDelay,
            double score,
            double lagOneError,
            boolean calibrated) {
        Feed feed = MortalityReader.AUTOMATIC.read(data(file)).feed();
        NowcastOptions options = new NowcastOptions(
                NowcastMethod.DEFAULT,
                maxDelay,
                Workspace.DEFAULTS.holidays(file.matches("(pt|registry)-.*") ? "PT" : "none"));
        List<Trial> trials = Trial.of(
                Nowcast.replay(feed, new DateRange(from, to), options), feed, options.holidays(), date -> Double.NaN);
        Scores scores = Scores.of(trials.stream()
                .filter(trial -> feed.periods().areDays() ? trial.lag() >= 1 && trial.lag() <= 5 : trial.lag() <= 3)
                .toList());
        assertThat(scores.intervalScore()).isLessThanOrEqualTo(score);
        assertThat(100
                        * Scores.of(trials.stream()
                                        .filter(trial -> trial.lag() == 1)
                                        .toList())
                                .medianError())
                .isLessThanOrEqualTo(lagOneError);
        assertThat(scores.cover95()).isBetween(0.92, 0.98);
        assertThat(scores.cover80()).isBetween(0.74, calibrated ? 0.86 : 0.9);
    }

    @ParameterizedTest
    @CsvSource({"2012-01-01, 2012-02-04, 2012-03-16, 374", "2013-01-01, 2013-06-28, 2013-07-14, 284"})
    void findsThePublishedEpisodesAndAlertsAsEarlyAsTheLogisticMethod(
            LocalDate year, LocalDate start, LocalDate end, double publishedLimit) {
        List<Cli.Row> days = Cli.run(
                        "excess",
                        data("pt-daily-deaths.csv"),
                        "--value",
                        "geral_pais",
                        "--from",
                        year,
                        "--to",
                        end.plusDays(20),
                        "--format",
                        "csv")
                .rows();
        DateRange found = DateRange.runsOf(days.stream()
                        .filter(day -> day.text("in_excess").equals("true"))
                        .map(day -> day.date("date"))
                        .toList())
                .stream()
                .filter(run -> run.contains(start.plusDays(10)))
                .findFirst()
                .orElseThrow();
        assertThat(found.from()).isCloseTo(start, within(3, ChronoUnit.DAYS));
        assertThat(found.to()).isCloseTo(end, within(3, ChronoUnit.DAYS));
        assertThat(days.stream()
                        .filter(day -> day.date("date").equals(start))
                        .findFirst()
                        .orElseThrow()
                        .number("hi95"))
                .isCloseTo(publishedLimit, withinPercentage(5));

        Map<String, Double> daysToAlert = Cli.run(
                        "evaluate",
                        data("registry-notifications.csv"),
                        "--from",
                        start.minusDays(21),
                        "--to",
                        start.plusDays(14),
                        "--episodes",
                        "--format",
                        "csv")
                .rows()
                .stream()
                .filter(row -> new DateRange(start.minusDays(3), start.plusDays(3)).contains(row.date("from")))
                .collect(Collectors.toMap(row -> row.text("method"), row -> row.number("days_to_alert")));
        assertThat(daysToAlert.get("default"))
                .isLessThanOrEqualTo(daysToAlert.get("logistic"))
                .isLessThan(daysToAlert.get("uncorrected"));
    }

    @Test
    void agreesWithEuromomosOwnOutput() throws IOException {
        Map<Stratum, TimeSeries> counts =
                MortalityReader.AUTOMATIC.read(data("dk-weekly-deaths.csv")).counts();
        List<Cli.Row> rows = Cli.Row.parse(Files.readString(data("dk-weekly-deaths.csv")));
        assertThat(counts).hasSize(5);
        counts.forEach((stratum, series) -> {
            Baseline baseline = Baseline.fit(
                    series,
                    LocalDate.of(2014, 1, 1),
                    stratum,
                    new BaselineOptions(BaselineMethod.EUROMOMO, List.of(), false, 6));
            assertThat(rows)
                    .filteredOn(row -> Names.same(row.text("group"), stratum.name()))
                    .hasSize(rows.size() / counts.size())
                    .allSatisfy(row -> {
                        Expectation expected = baseline.on(DateText.unambiguous(row.text("week")));
                        assertThat(expected.mean())
                                .as(stratum.name())
                                .isCloseTo(row.number("euromomo_expected"), withinPercentage(3));
                        assertThat(expected.z(row.number("deaths")))
                                .as(stratum.name())
                                .isCloseTo(row.number("euromomo_z"), within(0.5));
                    });
        });
    }

    @Test
    void theCopiesGiveTheCountsOfTheFeedAndRegionsLeftBlankAreNotZero() {
        Function<String, List<Cli.Row>> nowcast =
                name -> Cli.run("nowcast", data(name), "--as-of", "2020-12-31", "--format", "csv")
                        .rows();
        List<Cli.Row> copies = nowcast.apply("pt-snapshots");
        assertThat(copies.stream()
                        .filter(row -> row.text("stratum").equals("total"))
                        .map(row -> row.text("reported")))
                .hasSize(14)
                .containsExactlyElementsOf(nowcast.apply("pt-notifications.csv").stream()
                        .map(row -> row.text("reported"))
                        .toList());
        assertThat(copies)
                .filteredOn(row -> row.text("stratum").equals("ars_arsnorte"))
                .allMatch(row -> row.number("estimate") > 100)
                .hasSize(14);
    }

    @ParameterizedTest
    @CsvSource({
        "2021-01-20, Mortality is far above normal",
        "2021-05-20, There is no mortality alert",
        "2020-12-28, The feed is late"
    })
    void theBulletinRunsOnThePortugueseFeed(String asOf, String sentence, @TempDir Path workspace) throws IOException {
        String yaml = "kind: mortality\nfeed: '" + data("pt-notifications-by-region.csv") + "'\nhistory: '"
                + data("pt-daily-deaths.csv") + "'\n";
        Cli.run("init", workspace).succeeded();
        Outputs.write(workspace.resolve("config/reports/pt.yaml"), yaml.getBytes(UTF_8));
        Cli.run("run", "--workspace", workspace, "--as-of", asOf).succeeded();
        assertThat(Cli.pdfText(workspace.resolve("out/pt-" + asOf + "-en.pdf")))
                .contains(sentence, "Mainland", "Lisbon and Tagus Valley")
                .doesNotContain("SIMULATED");
    }
}
