package dev.vigia.mortality.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.series.TimeSeries;
import dev.vigia.simulation.SimulatedCountry;
import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
    private static final LocalDate START = LocalDate.of(2010, 1, 1);
    private static final LocalDate CUT = LocalDate.of(2016, 1, 1);
    private static final DateRange AFTER = new DateRange(CUT, CUT.plusYears(3));
    private static final BaselineOptions AUTOMATIC = new BaselineOptions(BaselineMethod.SERFLING, List.of());
    private static final EpisodeRules RULES = new EpisodeRules(Workspace.DEFAULTS);

    private static TimeSeries simulate(double dailyDeaths, long seed, SimulatedCountry.Event... events) {
        DateRange period = new DateRange(START, AFTER.to());
        double[] counts = new double[period.days()];
        new SimulatedCountry(dailyDeaths, List.of(events), Set.of(), HolidayCalendar.NONE, seed)
                .simulate(period, death -> counts[Feed.day(death.date()) - Feed.day(START)]++);
        return new TimeSeries(START, Frequency.DAILY, counts);
    }

    private static SimulatedCountry.Event event(String from, String to, double peak) {
        return new SimulatedCountry.Event(new DateRange(LocalDate.parse(from), LocalDate.parse(to)), peak);
    }

    private static List<Episode> episodes(TimeSeries counts, BaselineOptions options) {
        return RULES.decide(Assessment.of(
                        Stratum.TOTAL, Baseline.fit(counts, CUT, Stratum.TOTAL, options), counts, AFTER, List.of()))
                .episodes();
    }

    @ParameterizedTest
    @CsvSource({"300,1", "300,2", "30,3", "2,4", "0.2,5"})
    void withNoExcessPlantedFewDaysAreInExcess(double dailyDeaths, long seed) {
        assertThat(episodes(simulate(dailyDeaths, seed), AUTOMATIC).stream()
                        .mapToInt(episode -> episode.period().days())
                        .sum())
                .isLessThan(AFTER.days() / 20);
    }

    @Test
    void aPandemicAtTheEndOfTheHistoryDoesNotHideTheNextHeatWave() {
        TimeSeries counts = simulate(
                300,
                6,
                event("2014-03-01", "2014-12-01", 0.3),
                event("2014-10-01", "2015-12-20", 0.45),
                event("2016-07-10", "2016-07-24", 0.3));
        LocalDate peak = LocalDate.of(2016, 7, 17);
        assertThat(Baseline.fit(counts, CUT, Stratum.TOTAL, AUTOMATIC).on(peak).mean())
                .isCloseTo(
                        Baseline.fit(simulate(300, 6), CUT, Stratum.TOTAL, AUTOMATIC)
                                .on(peak)
                                .mean(),
                        withinPercentage(3));
        assertThat(episodes(counts, AUTOMATIC))
                .anyMatch(episode ->
                        episode.period().contains(peak) && episode.period().days() >= 7);
    }

    @Test
    void aListedPeriodHasNoInfluence() {
        BaselineOptions listed = new BaselineOptions(
                BaselineMethod.SERFLING, List.of(new DateRange(LocalDate.of(2015, 1, 1), LocalDate.of(2015, 3, 1))));
        TimeSeries calm = simulate(50, 7);
        TimeSeries struck = TimeSeries.daily(
                new DateRange(START, CUT),
                date -> calm.valueOn(date) * (listed.excluded().get(0).contains(date) ? 5 : 1));
        assertThat(Baseline.fit(struck, CUT, Stratum.TOTAL, listed).on(CUT))
                .isEqualTo(Baseline.fit(calm, CUT, Stratum.TOTAL, listed).on(CUT));
    }

    @Test
    void anEpisodesIntervalHoldsThePlantedExcess() {
        TimeSeries calm = simulate(300, 8);
        DateRange wave = new DateRange(LocalDate.of(2016, 8, 1), LocalDate.of(2016, 8, 10));
        TimeSeries struck = TimeSeries.daily(
                new DateRange(START, AFTER.to()), date -> calm.valueOn(date) + (wave.contains(date) ? 150 : 0));
        Episode found = episodes(struck, AUTOMATIC).stream()
                .filter(episode -> episode.period().overlaps(wave))
                .findFirst()
                .orElseThrow();
        assertThat(found.period()).isEqualTo(wave);
        assertThat(1500.0).isBetween(found.low(), found.high());
        assertThat(found.margin()).isLessThan(200);
    }

    @Test
    void aShortHistoryIsRefused() {
        assertThatThrownBy(() -> Baseline.fit(simulate(5, 9), START.plusDays(200), Stratum.TOTAL, AUTOMATIC))
                .hasMessageContaining("needs a year of history")
                .hasMessageContaining("200 days");
    }
}
