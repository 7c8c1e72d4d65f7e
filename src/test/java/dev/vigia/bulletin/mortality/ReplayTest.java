package dev.vigia.bulletin.mortality;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.mortality.estimate.Surveillance;
import dev.vigia.bulletin.mortality.settings.MortalityInputs;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.simulation.SimulatedCountry;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A replay and a live run raise the same alerts on every day, whatever the rules. */
class ReplayTest {

    /** These days span two monthly fits of the baseline, two short excesses and a missed delivery. */
    private static final DateRange DAYS = new DateRange(LocalDate.of(2021, 6, 20), LocalDate.of(2021, 7, 6));

    @TempDir
    Path folder;

    private void write(String path, String text) {
        Outputs.write(folder.resolve(path), text.getBytes(UTF_8));
    }

    private void edit(String path, UnaryOperator<String> change) {
        String shipped = Defaults.get(path).text();
        assertThat(change.apply(shipped)).isNotEqualTo(shipped);
        write(path, change.apply(shipped));
    }

    private MortalityBulletin bulletin() {
        return (MortalityBulletin) new Catalogue(WorkspaceSettings.of(Workspace.at(folder))).open("deaths");
    }

    private void simulate(long seed) {
        List<SimulatedCountry.Event> events = Stream.of(
                        DAYS.from().minusDays(3), DAYS.from().plusDays(8))
                .map(start -> new SimulatedCountry.Event(new DateRange(start, start.plusDays(5)), 0.7))
                .toList();
        Map<String, Integer> counts = new TreeMap<>();
        new SimulatedCountry(80, events, Set.of(DAYS.from().plusDays(4)), HolidayCalendar.NONE, seed)
                .simulate(
                        new DateRange(LocalDate.of(2020, 2, 1), DAYS.to()),
                        death -> counts.merge(
                                death.date() + "," + death.reported() + ","
                                        + (death.region().equals("LVT") ? "South" : "North") + ","
                                        + (death.age() < 85 ? "0-84" : "85+"),
                                1,
                                Integer::sum));
        write(
                "deaths.csv",
                counts.entrySet().stream()
                        .map(row -> row.getKey() + "," + row.getValue() + "\n")
                        .collect(Collectors.joining("", "event_date,report_date,region,age,count\n", "")));
        write(
                "config/reports/deaths.yaml",
                "kind: mortality\nfeed: deaths.csv\nmethod: " + (seed % 2 == 0 ? "default" : "chain-ladder"));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    @Tag("slow")
    void aReplayRaisesTheAlertsOfEachLiveRun(long seed) {
        Random random = new Random(seed);
        simulate(seed);
        edit(
                "rules/mortality-alerts.csv",
                table -> table.replace("33%", 5 + random.nextInt(60) + "%")
                        .replace(",4,", "," + (1 + random.nextInt(9)) + ","));
        edit(
                "rules/mortality-signals.csv",
                table -> table.replace("50%", 20 + random.nextInt(70) + "%")
                        .replace(",2,", "," + (1 + random.nextInt(3)) + ","));
        List<Replay.Day> withShippedLogic = assertSameAlerts();

        // The first edit joins episodes that are days apart, and the second drops the alerts on the feed.
        edit("rules/episodes.drl", logic -> logic.replace("$first - 1", "$first - " + (8 + random.nextInt(9))));
        edit("rules/ranking.drl", logic -> logic.replace("Alert()", "Alert(subject() != \"feed\")"));
        assertThat(assertSameAlerts())
                .isNotEqualTo(withShippedLogic)
                .flatMap(Replay.Day::findings)
                .noneMatch(finding -> finding.subject().equals("feed"));
    }

    private List<Replay.Day> assertSameAlerts() {
        Workspace workspace = Workspace.at(folder);
        MortalityBulletin bulletin = bulletin();
        MortalityInputs inputs = MortalityInputs.read(bulletin.settings(), workspace.inputs());
        MortalityRules rules = MortalityRules.load(workspace);
        List<Replay.Day> live = DAYS.dates().stream()
                .map(day -> new Replay.Day(
                        day,
                        new Surveillance(inputs, rules, day)
                                .now().alerts().ranking().all().stream()
                                        .map(Replay.Finding::of)
                                        .toList()))
                .toList();
        assertThat(live).anyMatch(day -> !day.findings().isEmpty());
        assertThat(bulletin.replay(DAYS).fire(workspace)).isEqualTo(live);
        return live;
    }

    @Test
    void calendarsWithTheSameHashCodeDoNotShareTheirFits() {
        write("deaths.csv", "date,deaths\n2021-01-01,5\n");
        write("config/reports/deaths.yaml", "kind: mortality\nfeed: deaths.csv\n");
        write("config/vigia.yaml", "holidays: days.csv\n");
        assertThat(Stream.of("2021-03-01\n2021-03-04", "2021-03-02\n2021-03-03").map(days -> {
                    write("days.csv", "date\n" + days + "\n");
                    return bulletin()
                            .settings()
                            .digestOfFits(Workspace.at(folder).inputs());
                }))
                .doesNotHaveDuplicates();
    }
}
