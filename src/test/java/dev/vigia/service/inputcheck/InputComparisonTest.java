package dev.vigia.service.inputcheck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.SharedData;
import dev.vigia.bulletin.profile.InputProfile;
import dev.vigia.bulletin.profile.InputProfiles;
import dev.vigia.bulletin.profile.ProfileComparison;
import dev.vigia.input.mortality.MortalityReader;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.rules.service.ServiceRules;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the default input checks make of changes to a feed of deaths. */
class InputComparisonTest {
    private record Row(String region, LocalDate death, LocalDate report, int count) {
        Row times(double factor) {
            return new Row(region, death, report, (int) Math.round(count * factor));
        }
    }

    private static final LocalDate START = LocalDate.of(2023, 1, 1);
    private static final LocalDate LAST = START.plusDays(300);
    private static final ServiceRules RULES = new ServiceRules(Workspace.DEFAULTS);
    private static final List<Row> ALL = simulated();

    /** Two regions, whose deaths are reported over the following five days. */
    private static List<Row> simulated() {
        Random random = new Random(4);
        List<Row> rows = new ArrayList<>();
        START.datesUntil(LAST.plusDays(200)).forEach(day -> {
            for (String region : List.of("north", "south")) {
                for (int delay = 1; delay <= 5; delay++) {
                    rows.add(new Row(region, day, day.plusDays(delay), (40 + random.nextInt(20)) / delay));
                }
            }
        });
        return rows;
    }

    private static Stream<Row> until(LocalDate day) {
        return ALL.stream().filter(row -> !row.report.isAfter(day));
    }

    private static Stream<Row> next() {
        return until(LAST.plusDays(1));
    }

    private static Feed feedOf(Stream<Row> rows) {
        Feed.Builder feed = new Feed.Builder();
        rows.forEach(row -> feed.add(
                List.of(Stratum.TOTAL, new Stratum(Stratum.REGION, row.region, row.region)),
                row.death,
                row.report,
                row.count));
        return feed.build();
    }

    private static InputProfile profileOf(Feed feed) {
        return InputProfiles.ofDeaths(new MortalityData(feed), Path.of("feed.csv"), Optional.empty())
                .get(0);
    }

    /** Returns the action and the name of the deciding row, or an empty string if no row matches. */
    private static String verdict(InputProfile before, InputProfile now) {
        RunBuilder.Order order = new RunBuilder.Order("deaths", null, LAST.plusDays(200), false);
        return RULES
                .inputCheck(InputComparison.fact(
                        order, "mortality", "feed", new ProfileComparison(before, now), InputComparison.Layout.SAME))
                .stream()
                .findFirst()
                .map(decision ->
                        decision.result("action") + ": " + decision.row().name())
                .orElse("");
    }

    private static String verdictOn(Stream<Row> rows) {
        return verdict(profileOf(feedOf(until(LAST))), profileOf(feedOf(rows)));
    }

    @Test
    void ordinaryDeliveriesPassWithoutAWarning() {
        assertThat(verdictOn(next())).as("the next day").isEmpty();
        assertThat(verdictOn(until(LAST.plusDays(150)))).as("months later").isEmpty();
        assertThat(verdictOn(next().map(row -> row.death.getDayOfMonth() == 3 ? row.times(1.05) : row)))
                .as("revisions")
                .isEmpty();
        assertThat(verdictOn(next().filter(row -> row.death.isAfter(START.plusDays(20)))))
                .as("a window of deaths")
                .isEmpty();
        assertThat(verdictOn(next().filter(row -> row.report.isAfter(START.plusDays(20)))))
                .as("a window of reports")
                .isEmpty();
        assertThat(verdictOn(until(LAST.plusDays(7)).map(row -> row.report.isAfter(LAST) ? row.times(30) : row)))
                .as("a disaster")
                .isEmpty();
    }

    @Test
    void damagedDeliveriesAreStopped() {
        assertThat(verdictOn(next().map(row -> row.times(10)))).isEqualTo("stop: Level changed");
        assertThat(verdictOn(next().map(row -> row.region.equals("north") ? row.times(0.1) : row)))
                .isEqualTo("stop: Level changed");
        assertThat(verdictOn(Stream.concat(next(), next())))
                .as("each row twice")
                .isEqualTo("stop: History rewritten");
        assertThat(verdictOn(next().map(row -> row.death.getMonthValue() == 3 ? row.times(10) : row)))
                .isEqualTo("stop: History distorted");
        assertThat(verdictOn(next().filter(row -> row.region.equals("north")))).isEqualTo("stop: Strata gone");
        assertThat(verdictOn(until(LAST.minusDays(2)))).isEqualTo("stop: Ends earlier");
        assertThat(verdictOn(next().filter(row -> row.death.isBefore(LAST.minusDays(3)))))
                .isEqualTo("stop: Ends earlier");
        assertThat(verdictOn(next().filter(row -> row.region.equals("north") || row.death.isBefore(LAST.minusDays(9)))))
                .isEqualTo("stop: Ends earlier");
        assertThat(verdictOn(next().filter(row -> row.death.isAfter(START.plusDays(160)))))
                .isEqualTo("stop: Cut short");
        assertThat(verdictOn(next().filter(row -> row.death.getMonthValue() != 5)))
                .isEqualTo("stop: History lost");
        assertThat(verdictOn(next().filter(row -> row.report.getMonthValue() != 5)))
                .isEqualTo("stop: History lost");
        assertThat(verdictOn(
                        Stream.concat(next(), Stream.of(new Row("north", LAST.plusYears(1), LAST.plusYears(1), 50)))))
                .isEqualTo("stop: Dates jumped");
        assertThat(verdictOn(until(LAST)
                        .map(row -> new Row(row.region, row.death.plusDays(35), row.report.plusDays(35), row.count))))
                .startsWith("stop");
    }

    @Test
    void aDeliveryThatIsADayOlderIsOnlyWarnedOf() {
        assertThat(verdictOn(until(LAST.minusDays(1)))).isEqualTo("warn: Newest period gone");
    }

    /** Each delivery is compared with the one before it, through outages, short deliveries and corrections. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pt-notifications.csv",
                "pt-notifications-by-region.csv",
                "de-admissions.csv",
                "se-covid-notifications.csv"
            })
    void noDeliveryOfARealFeedIsStopped(String file) {
        Feed feed = MortalityReader.AUTOMATIC
                .read(SharedData.file("mortality/" + file))
                .feed();
        List<String> findings = new ArrayList<>();
        InputProfile before = profileOf(feed.asOf(feed.deliveries().first()));
        for (LocalDate day : feed.deliveries()) {
            InputProfile now = profileOf(feed.asOf(day));
            String verdict = verdict(before, now);
            if (!verdict.isEmpty()) {
                findings.add(day + " " + verdict);
            }
            before = now;
        }
        assertThat(feed.deliveries()).hasSizeGreaterThan(50);
        assertThat(findings)
                .allMatch(finding -> finding.contains(" warn: "))
                .hasSizeLessThan(feed.deliveries().size() / 25);
    }
}
