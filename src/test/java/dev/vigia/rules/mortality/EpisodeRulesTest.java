package dev.vigia.rules.mortality;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.rules.RuleFiles;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EpisodeRulesTest {
    private static final LocalDate START = LocalDate.of(2020, 1, 1);
    private static final Baseline FLAT = Baseline.fit(
            TimeSeries.daily(new DateRange(START.minusYears(3), START), date -> 100),
            START,
            Stratum.TOTAL,
            new BaselineOptions(BaselineMethod.SERFLING, List.of()));

    /** In a pattern, "." is an ordinary day, "+" is above the 95% limit, "#" above the 99% limit and "?" missing. */
    private static String inExcess(String pattern, RuleFiles files) {
        TimeSeries counts = new TimeSeries(
                START,
                Frequency.DAILY,
                pattern.chars()
                        .mapToDouble(day -> day == '#' ? 140 : day == '+' ? 123 : day == '.' ? 100 : Double.NaN)
                        .toArray());
        DateRange period = new DateRange(START, START.plusDays(pattern.length() - 1L));
        EpisodeRules.Verdict verdict =
                new EpisodeRules(files).decide(Assessment.of(Stratum.TOTAL, FLAT, counts, period, List.of()));
        return period.dates().stream()
                .map(date -> verdict.episodeOn(date).isPresent() ? "x" : "_")
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "..+.+..., ________", "..++...., __xx____", "..#....., __x_____", ".+#.+..., _xxxx___", ".#..+..., _x______",
        ".#..#..., _xxxx___", ".#...#.., _x___x__", "....#.+., ____xxx_", ".+?+...., ________", ".#.?.+.., _xxxxx__"
    })
    void followsTheWestgardRules(String pattern, String expected) {
        assertThat(inExcess(pattern, Workspace.DEFAULTS)).isEqualTo(expected);
    }

    @Test
    void removingARowRemovesItsDecision(@TempDir Path folder) throws IOException {
        String table = Defaults.get("rules/mortality-signals.csv").text().replaceAll("Westgard 1-3s.*\n", "");
        Outputs.write(folder.resolve("rules/mortality-signals.csv"), table.getBytes(UTF_8));
        assertThat(inExcess("..#...++..", Workspace.at(folder))).isEqualTo("______xx__");
    }

    private static Workspace withLogic(Path folder, String shipped, String edited) {
        Outputs.write(
                folder.resolve("rules/episodes.drl"),
                Defaults.get("rules/episodes.drl")
                        .text()
                        .replace(shipped, edited)
                        .getBytes(UTF_8));
        return Workspace.at(folder);
    }

    @Test
    void anEditToTheLogicSeesAllTheSignals(@TempDir Path folder) {
        assertThat(inExcess(".#......#...", Workspace.DEFAULTS)).isEqualTo("_x______x___");
        assertThat(inExcess(".#......#...", withLogic(folder, "$first - 1", "$first - 7")))
                .isEqualTo("_xxxxxxxx___");
    }

    @Test
    void theShippedLogicFindsTheSameEpisodesWithAndWithoutBreaks(@TempDir Path folder) {
        Workspace renamed = withLogic(folder, "Move to the next period", "Move on");
        assertThat(new EpisodeJoiner(Workspace.DEFAULTS).stopsAtBreaks()).isTrue();
        assertThat(new EpisodeJoiner(renamed).stopsAtBreaks()).isFalse();
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            String pattern = random.ints(60, 0, 10)
                    .mapToObj(i -> "......++#?".substring(i, i + 1))
                    .collect(Collectors.joining());
            assertThat(inExcess(pattern, Workspace.DEFAULTS)).as(pattern).isEqualTo(inExcess(pattern, renamed));
        }
    }
}
