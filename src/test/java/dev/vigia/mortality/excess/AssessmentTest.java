package dev.vigia.mortality.excess;

import static dev.vigia.mortality.SimulatedCounts.season;
import static dev.vigia.mortality.SimulatedCounts.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessmentTest {
    private static final LocalDate CUT = LocalDate.of(2011, 1, 3);
    private static final BaselineOptions SERFLING = new BaselineOptions(BaselineMethod.SERFLING, List.of());
    private static final Baseline WEEKLY =
            Baseline.fit(until(CUT, Frequency.WEEKLY, 1, date -> 150 * season(date)), CUT, Stratum.TOTAL, SERFLING);

    /** Returns weeks from the cut on, each the given multiple of its baseline. */
    private static TimeSeries weeks(String ratios) {
        double[] values = Arrays.stream(ratios.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Arrays.setAll(
                values, i -> Math.rint(values[i] * WEEKLY.on(CUT.plusWeeks(i)).mean()));
        return new TimeSeries(CUT, Frequency.WEEKLY, values);
    }

    @ParameterizedTest
    @CsvSource({
        "1 1 1 1 0.97, 0",
        "1 1 1 1 0.5, 1",
        "1 1 0.92 0.75 0.3, 3",
        // A count above the limit stands, and a sudden return to normal is doubted for one week.
        "1.3 1.3 1.15 0.95 0.45, 2",
        "2 2 2 2 1, 1",
        "2 2 2 1 1, 0",
        "1.2 1.2 1.2 1.1 1, 0",
        // A real fall shows as soon as it levels off.
        "1 1 1 0.7 0.7, 2",
        "1 1 0.7 0.7 0.7, 0",
        "1 1 0.7 0.7 0.7 0.7 0.7 0.7 0.7 0.7, 0",
        "1 1 0.7 0.7 0.7 0.7 0.7 0.7 0.7 0.3, 1"
    })
    void lastWeeksThatKeepFallingAreIncomplete(String ratios, int incomplete) {
        TimeSeries counts = weeks(ratios);

        assertThat(IncompletePeriods.of(counts, WEEKLY)
                        .map(range -> range.days() / 7)
                        .orElse(0))
                .isEqualTo(incomplete);
    }

    @Test
    void aSumLeavesOutIncompleteWeeksAndGivesItsPercentageAndRate() {
        TimeSeries counts = weeks("1.25 1.25 1.25 1.25 0.4");
        DateRange all = new DateRange(CUT, counts.lastDay(4));

        Episode sum = Assessment.of(Stratum.TOTAL, WEEKLY, counts, all, List.of())
                .without(IncompletePeriods.of(counts, WEEKLY).orElseThrow())
                .sum(all)
                .orElseThrow();

        assertThat(sum.period()).isEqualTo(new DateRange(CUT, counts.lastDay(3)));
        assertThat(sum.percent().value()).isCloseTo(25, within(0.1));
        assertThat(sum.per100k(5e6).value()).isCloseTo(sum.deaths() / 5 / 50, within(0.1));
        // Poisson counts of about 4,700 have a 95% margin of 2.9%, and the fit adds a little.
        assertThat(sum.percent().high() - sum.percent().value()).isBetween(2.8, 4.0);
    }

    @Test
    void chanceSeldomNamesOneOfManyRegionsAndADoublingIsStillFound() {
        Baseline baseline = Baseline.fit(until(CUT, Frequency.DAILY, 2, date -> 20), CUT, Stratum.TOTAL, SERFLING);
        DateRange recent = new DateRange(CUT, CUT.plusDays(13));
        PoissonDistribution deaths = new PoissonDistribution(20);
        deaths.reseedRandomGenerator(3);

        long named = LongStream.range(0, 3000)
                .mapToObj(region -> TimeSeries.daily(recent, date -> deaths.sample()))
                .filter(counts ->
                        UnusualRun.chanceAmong(highest(baseline, counts, recent).chance(), 300) < 0.05)
                .count();
        UnusualRun doubled =
                highest(baseline, TimeSeries.daily(recent, date -> date.isAfter(CUT.plusDays(8)) ? 40 : 20), recent);

        assertThat(named).as("in ten bulletins of 300 regions").isLessThanOrEqualTo(1);
        assertThat(UnusualRun.chanceAmong(doubled.chance(), 300)).isLessThan(0.001);
        assertThat(doubled.period()).isEqualTo(new DateRange(CUT.plusDays(9), recent.to()));
    }

    private static UnusualRun highest(Baseline baseline, TimeSeries counts, DateRange range) {
        return Assessment.of(Stratum.TOTAL, baseline, counts, range, List.of())
                .highestRun(range)
                .orElseThrow();
    }
}
