package dev.vigia.mortality.baseline;

import static dev.vigia.mortality.SimulatedCounts.START;
import static dev.vigia.mortality.SimulatedCounts.mean;
import static dev.vigia.mortality.SimulatedCounts.season;
import static dev.vigia.mortality.SimulatedCounts.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated pandemic is in 2012 and 2013, so nothing can depend on the dates of a real one. */
class DisturbedHistoryTest {
    private static final LocalDate CUT = LocalDate.of(2013, 7, 1);
    private static final DateRange PANDEMIC = new DateRange(LocalDate.of(2012, 3, 1), CUT);
    private static final BaselineOptions USUAL = new BaselineOptions(BaselineMethod.USUAL, List.of());
    private static final Stratum NORTH = new Stratum(Stratum.REGION, "north", "North");

    private static double calm(LocalDate date) {
        return 150 * season(date);
    }

    private static double waves(LocalDate date) {
        return PANDEMIC.contains(date) ? 1.35 + 0.25 * Math.sin(date.toEpochDay() / 30.0) : 1;
    }

    private static Baseline usual(TimeSeries counts) {
        return Baseline.fit(counts, CUT, Stratum.TOTAL, USUAL);
    }

    @ParameterizedTest
    @CsvSource({
        "DAILY,SERFLING",
        "DAILY,USUAL",
        "WEEKLY,SERFLING",
        "WEEKLY,EUROMOMO",
        "WEEKLY,USUAL",
        "MONTHLY,SERFLING",
        "MONTHLY,USUAL"
    })
    void everyBaselineNamesAPandemicAndLeavesItOut(Frequency frequency, BaselineMethod method) {
        TimeSeries counts = until(CUT, frequency, 1, date -> calm(date) * waves(date));
        // Listing another event must not turn the search off.
        DateRange listed = new DateRange(LocalDate.of(2009, 1, 5), LocalDate.of(2009, 2, 1));

        Baseline baseline = Baseline.fit(counts, CUT, Stratum.TOTAL, new BaselineOptions(method, List.of(listed)));

        assertThat(baseline.on(CUT).mean())
                .isCloseTo(mean(frequency, CUT, DisturbedHistoryTest::calm), withinPercentage(3));
        assertThat(baseline.disturbances()).singleElement().satisfies(found -> {
            assertThat(found.from()).isCloseTo(PANDEMIC.from(), within(31, ChronoUnit.DAYS));
            assertThat(found.to()).isEqualTo(CUT.minusDays(1));
        });
        assertThat(baseline.leftOut()).containsAll(baseline.disturbances()).contains(listed);
        assertThat(baseline.quality()).isEqualTo(HistoryQuality.ADEQUATE);
    }

    @Test
    void theUsualYearIncludesOrdinaryWinters() {
        ToDoubleFunction<LocalDate> rate =
                date -> calm(date) * (date.getMonthValue() == 1 + date.getYear() % 2 ? 1.3 : 1);
        Baseline baseline = usual(until(CUT, Frequency.MONTHLY, 2, rate));

        assertThat(baseline.disturbances()).isEmpty();
        assertThat(LongStream.range(0, 12)
                        .mapToDouble(month -> baseline.on(CUT.plusMonths(month)).mean())
                        .sum())
                .isCloseTo(CUT.datesUntil(CUT.plusYears(1)).mapToDouble(rate).sum(), withinPercentage(1.5));
    }

    @Test
    void theIntervalOfAYearsTotalHoldsIt() {
        List<LocalDate> months =
                LongStream.range(0, 12).mapToObj(CUT::plusMonths).toList();
        long held = LongStream.range(0, 40)
                .filter(seed -> {
                    TimeSeries counts = until(CUT.plusYears(1), Frequency.MONTHLY, seed, date -> 20 * season(date));
                    Baseline baseline = usual(counts);
                    double excess = months.stream()
                            .mapToDouble(month ->
                                    counts.valueOn(month) - baseline.on(month).mean())
                            .sum();
                    double margin = 1.96 * Math.sqrt(baseline.varianceOfSum(months));
                    return Math.abs(excess) < margin && margin < 0.06 * 20 * 365;
                })
                .count();

        assertThat(held).isGreaterThanOrEqualTo(36);
    }

    @Test
    void aShortOrDisturbedHistoryIsSaidToBeSo() {
        TimeSeries struck = until(CUT, Frequency.WEEKLY, 3, date -> calm(date) * waves(date));

        assertThat(usual(struck.from(CUT.minusYears(3))).quality()).isEqualTo(HistoryQuality.DISTURBED);
        assertThat(usual(until(CUT, Frequency.WEEKLY, 3, DisturbedHistoryTest::calm)
                                .from(CUT.minusYears(2)))
                        .quality())
                .isEqualTo(HistoryQuality.SHORT);
    }

    @ParameterizedTest
    @CsvSource({"2009-06-01, 1.4", "2011-06-01, 0.6"})
    void aLastingChangeOfLevelBecomesTheNewNormal(LocalDate change, double factor) {
        ToDoubleFunction<LocalDate> rate = date -> calm(date) * (date.isBefore(change) ? 1 : factor);

        Baseline baseline = usual(until(CUT, Frequency.WEEKLY, 4, rate));

        assertThat(baseline.on(CUT).mean()).isCloseTo(mean(Frequency.WEEKLY, CUT, rate), withinPercentage(3));
        assertThat(baseline.disturbances()).isEmpty();
    }

    @Test
    void aTinyStratumLeavesOutThePandemicOfTheTotal() {
        Map<Stratum, TimeSeries> all = Map.of(
                Stratum.TOTAL,
                until(CUT, Frequency.WEEKLY, 5, date -> 150 * waves(date)),
                NORTH,
                until(CUT, Frequency.WEEKLY, 6, date -> 0.2 * waves(date)));

        assertThat(Baseline.fit(all, CUT, NORTH, USUAL, Population.NONE).disturbances())
                .isNotEmpty()
                .isEqualTo(usual(all.get(Stratum.TOTAL)).disturbances());
    }

    @Test
    void aRegionThatWasSplitIsJudgedByItsNewBorders() {
        LocalDate split = CUT.minusWeeks(20);
        Map<Stratum, TimeSeries> all = Map.of(
                Stratum.TOTAL,
                until(CUT, Frequency.WEEKLY, 7, date -> 300),
                NORTH,
                until(CUT, Frequency.WEEKLY, 8, date -> date.isBefore(split) ? 150 : 90),
                new Stratum(Stratum.REGION, "coast", "Coast"),
                until(CUT, Frequency.WEEKLY, 9, date -> date.isBefore(split) ? 0 : 60));

        assertThat(Baseline.fit(all, CUT, NORTH, USUAL, Population.NONE).on(CUT).mean())
                .isCloseTo(7 * 90, withinPercentage(4));
    }

    @Test
    void theTotalFollowsTheAgeStructure() {
        Stratum young = new Stratum(Stratum.AGE, "0-64", "0-64");
        Stratum old = new Stratum(Stratum.AGE, "65+", "65+");
        // The old grow by a fifth in the year after the history, and the whole population does not change.
        Population population = new Population(Map.of(
                young, Map.of(2007, 4.1e6, 2013, 4e6, 2014, 3.8e6), old, Map.of(2007, 0.9e6, 2013, 1e6, 2014, 1.2e6)));
        ToDoubleFunction<LocalDate> youngRate =
                date -> 5e-6 * population.on(young, date).orElseThrow();
        ToDoubleFunction<LocalDate> oldRate =
                date -> 1.2e-4 * population.on(old, date).orElseThrow();
        TimeSeries youngDeaths = until(CUT, Frequency.MONTHLY, 10, youngRate);
        TimeSeries oldDeaths = until(CUT, Frequency.MONTHLY, 11, oldRate);
        Map<Stratum, TimeSeries> all = Map.of(
                Stratum.TOTAL, TimeSeries.sum(List.of(youngDeaths, oldDeaths)), young, youngDeaths, old, oldDeaths);

        Baseline baseline = Baseline.fit(all, CUT, Stratum.TOTAL, USUAL, population);

        assertThat(baseline.modelsRates()).isTrue();
        assertThat(baseline.on(CUT.plusYears(1)).mean())
                .isCloseTo(31 * (5e-6 * 3.8e6 + 1.2e-4 * 1.2e6), withinPercentage(3));
        assertThat(population.on(Stratum.TOTAL, START.plusMonths(6)).orElseThrow())
                .isCloseTo(5e6, withinPercentage(0.01));
    }
}
