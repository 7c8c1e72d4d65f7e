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

/** One stratum's days or weeks against its baseline. A period with no count is left out, and breaks a run. */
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

    /** Sums the periods numbered {@code first} to {@code last}. */
    public Episode episode(int first, int last, boolean ongoing) {
        return sum(
                days.stream()
                        .filter(day -> day.period() >= first && day.period() <= last)
                        .toList(),
                ongoing);
    }

    /** Sums the periods that start within {@code range}, if there are any. */
    public Optional<Episode> sum(DateRange range) {
        return Optional.of(
                        days.stream().filter(day -> range.contains(day.date())).toList())
                .filter(some -> !some.isEmpty())
                .map(some -> sum(some, false));
    }

    private Episode sum(List<AssessedDay> span, boolean ongoing) {
        List<LocalDate> dates = span.stream().map(AssessedDay::date).toList();
        // The errors of neighbouring nowcasts go together, so their deviations add up, not their variances.
        double lateDeviation =
                span.stream().mapToDouble(day -> day.count().deviation()).sum();
        return new Episode(
                new DateRange(
                        dates.get(0),
                        frequency.plus(dates.get(dates.size() - 1), 1).minusDays(1)),
                ongoing,
                span.stream().mapToDouble(AssessedDay::estimate).sum(),
                span.stream().mapToDouble(AssessedDay::expected).sum(),
                Z_95 * Math.sqrt(baseline.varianceOfSum(dates) + lateDeviation * lateDeviation));
    }
}
