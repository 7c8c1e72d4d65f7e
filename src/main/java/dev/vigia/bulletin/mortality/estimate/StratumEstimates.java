package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What is known of one stratum on one as-of date.
 *
 * @param counts the deaths reported so far
 * @param nowcast the estimates of the last periods; none for weeks and months without report dates
 * @param incomplete the last periods, if they look incomplete; they are left out of the assessment
 * @param assessment the periods against the baseline; empty if the history is too short for one
 */
public record StratumEstimates(
        Stratum stratum,
        TimeSeries counts,
        List<DayEstimate> nowcast,
        Optional<DateRange> incomplete,
        Optional<Assessment> assessment) {

    /** Returns the periods of {@code range} against {@code baseline}, without those that look incomplete. */
    public Assessment against(Baseline baseline, DateRange range) {
        Assessment all = Assessment.of(stratum, baseline, counts, range, nowcast);
        return incomplete.map(all::without).orElse(all);
    }

    StratumEstimates assessed(Baseline baseline, DateRange range) {
        return new StratumEstimates(stratum, counts, nowcast, incomplete, Optional.of(against(baseline, range)));
    }

    public boolean isIncomplete(LocalDate date) {
        return incomplete.filter(range -> !date.isBefore(range.from())).isPresent();
    }

    public boolean hasCountIn(DateRange range) {
        return nowcast.stream().anyMatch(day -> range.contains(day.date()))
                || IntStream.rangeClosed(
                                counts.frequency().periodsBetween(counts.start(), range.from()),
                                counts.frequency().periodsBetween(counts.start(), range.to()))
                        .anyMatch(i -> !Double.isNaN(counts.value(i)));
    }

    /** Returns the estimate, or else the count, of each period that starts in {@code range} and has one. */
    public List<DayEstimate> within(DateRange range) {
        Map<LocalDate, DayEstimate> periods = new TreeMap<>();
        Periods.of(counts.frequency(), counts.start()).starts(range).stream()
                .filter(date -> !Double.isNaN(counts.valueOn(date)))
                .forEach(date -> periods.put(date, DayEstimate.complete(date, counts.valueOn(date))));
        nowcast.stream()
                .filter(day -> range.contains(day.date()) && !isIncomplete(day.date()))
                .forEach(day -> periods.put(day.date(), day));
        return List.copyOf(periods.values());
    }
}
