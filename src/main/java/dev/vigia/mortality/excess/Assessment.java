package dev.vigia.mortality.excess;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.Expectation;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import dev.vigia.stats.Normal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One stratum's days, weeks or months against its baseline. A period with no count is left out, and breaks a run. */
public record Assessment(Stratum stratum, Baseline baseline, Frequency frequency, List<AssessedDay> days) {
    private static final double Z_95 = Normal.quantile(0.975);

    /** Assesses the periods of {@code counts} that touch {@code range}; {@code nowcast} replaces the days it has. */
    public static Assessment of(
            Stratum stratum, Baseline baseline, TimeSeries counts, DateRange range, List<DayEstimate> nowcast) {
        Map<LocalDate, DayEstimate> estimated =
                nowcast.stream().collect(Collectors.toMap(DayEstimate::date, day -> day));
        Frequency frequency = counts.frequency();
        int first = frequency.periodsBetween(counts.start(), range.from());
        List<AssessedDay> days = new ArrayList<>();
        int above = 0;
        int below = 0;
        for (int i = first; !counts.date(i).isAfter(range.to()); i++) {
            LocalDate date = counts.date(i);
            DayEstimate count = estimated.getOrDefault(date, DayEstimate.complete(date, counts.value(i)));
            Expectation expectation = baseline.on(date);
            above = count.estimate() > expectation.limit95() ? above + 1 : 0;
            below = count.estimate() <= expectation.limit95() ? below + 1 : 0;
            if (!Double.isNaN(count.estimate())) {
                days.add(new AssessedDay(count, expectation, i - first, above, below));
            }
        }
        return new Assessment(stratum, baseline, frequency, List.copyOf(days));
    }

    /** Returns the period that starts on {@code date}, or nothing if it was not assessed. */
    public Optional<AssessedDay> on(LocalDate date) {
        // Gaps can only have moved the day to an earlier place than its distance from the first.
        int index = days.isEmpty()
                ? -1
                : Math.min(days.size() - 1, frequency.periodsBetween(days.get(0).date(), date));
        while (index >= 0 && days.get(index).date().isAfter(date)) {
            index--;
        }
        return index < 0
                ? Optional.empty()
                : Optional.of(days.get(index)).filter(day -> day.date().equals(date));
    }

    /**
     * Sums the periods numbered {@code first} to {@code last}, both included.
     *
     * @throws IndexOutOfBoundsException if none of them has a count
     */
    public Episode episode(int first, int last, boolean ongoing) {
        return sum(
                days.stream()
                        .filter(day -> day.period() >= first && day.period() <= last)
                        .toList(),
                ongoing);
    }

    /** Sums the periods that start within {@code range}, if there are any. */
    public Optional<Episode> sum(DateRange range) {
        return within(range).map(some -> sum(some, false));
    }

    /** Estimates the deaths of the periods that start within {@code range}, with the nowcast's interval alone. */
    public Optional<DayEstimate> deaths(DateRange range) {
        return within(range).map(Assessment::deaths);
    }

    /** Returns the highest run of up to seven of the periods that start within {@code range}, if there are any. */
    public Optional<UnusualRun> highestRun(DateRange range) {
        return within(range).map(some -> RunSearch.highest(this, some));
    }

    /**
     * Returns the assessment without the periods from the start of {@code incomplete} on, so that they end no episode
     * and enter no sum. See {@link IncompletePeriods}.
     */
    public Assessment without(DateRange incomplete) {
        return new Assessment(
                stratum,
                baseline,
                frequency,
                days.stream()
                        .filter(day -> day.date().isBefore(incomplete.from()))
                        .toList());
    }

    private Optional<List<AssessedDay>> within(DateRange range) {
        return Optional.of(
                        days.stream().filter(day -> range.contains(day.date())).toList())
                .filter(some -> !some.isEmpty());
    }

    DateRange span(List<AssessedDay> run) {
        return new DateRange(
                run.get(0).date(),
                frequency.plus(run.get(run.size() - 1).date(), 1).minusDays(1));
    }

    private static DayEstimate deaths(List<AssessedDay> run) {
        return DayEstimate.sum(run.stream().map(AssessedDay::count).toList());
    }

    private Episode sum(List<AssessedDay> run, boolean ongoing) {
        DayEstimate deaths = deaths(run);
        double variance =
                baseline.varianceOfSum(run.stream().map(AssessedDay::date).toList()) + Math.pow(deaths.deviation(), 2);
        return new Episode(
                span(run),
                ongoing,
                deaths.estimate(),
                run.stream().mapToDouble(AssessedDay::expected).sum(),
                Z_95 * Math.sqrt(variance));
    }
}
