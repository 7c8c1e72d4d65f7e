package dev.vigia.bulletin.mortality.analysis;

import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** How soon the rules, seeing each day's nowcast, would have spoken of the episodes that the final counts show. */
final class Timeliness {
    /** The days from an episode's start to its first alert, and to its being declared; NaN for never. */
    record Detection(DateRange episode, NowcastMethod method, double daysToAlert, double daysToDeclare) {}

    /** What one day's bulletin would have said of the whole population. */
    private record Reading(LocalDate asOf, List<LocalDate> alerted, List<Episode> declared) {}

    private final List<Detection> detections = new ArrayList<>();
    private final Map<NowcastMethod, Long> falseAlertDays = new EnumMap<>(NowcastMethod.class);

    Timeliness(
            TimeSeries finalCounts,
            DateRange period,
            Baseline baseline,
            Map<NowcastMethod, List<Nowcast>> replays,
            MortalityRules rules) {
        List<Episode> episodes = rules.episodes()
                .decide(Assessment.of(Stratum.TOTAL, baseline, finalCounts, period, List.of()))
                .episodes();
        replays.forEach((method, replay) -> {
            List<Reading> readings = replay.parallelStream()
                    .map(nowcast -> read(nowcast, finalCounts.frequency(), baseline, rules))
                    .toList();
            for (Episode episode : episodes) {
                DateRange days = episode.period();
                detections.add(new Detection(
                        days,
                        method,
                        daysUntil(
                                days,
                                readings,
                                reading -> reading.alerted.stream().anyMatch(days::contains)),
                        daysUntil(
                                days,
                                readings,
                                reading -> reading.declared.stream()
                                        .anyMatch(found -> found.period().overlaps(days)))));
            }
            falseAlertDays.put(
                    method,
                    readings.stream()
                            .filter(reading -> !reading.alerted.isEmpty()
                                    && episodes.stream()
                                            .noneMatch(real ->
                                                    reading.alerted.stream().anyMatch(real.period()::contains)))
                            .count());
        });
        detections.sort(Comparator.comparing(detection -> detection.episode.from()));
    }

    private static Reading read(Nowcast nowcast, Frequency frequency, Baseline baseline, MortalityRules rules) {
        List<DayEstimate> days = nowcast.of(Stratum.TOTAL);
        DateRange seen =
                new DateRange(days.get(0).date(), days.get(days.size() - 1).date());
        EpisodeRules.Verdict verdict = rules.episodes()
                .decide(Assessment.of(Stratum.TOTAL, baseline, new TimeSeries(seen.from(), frequency), seen, days));
        LocalDate present =
                Periods.of(frequency, seen.from()).holding(nowcast.asOf()).from();
        return new Reading(nowcast.asOf(), rules.alerts().daysAlerted(verdict, seen, present, 0), verdict.episodes());
    }

    private static double daysUntil(DateRange episode, List<Reading> readings, Predicate<Reading> speaks) {
        return readings.stream()
                .filter(speaks)
                .mapToDouble(reading -> (double) ChronoUnit.DAYS.between(episode.from(), reading.asOf))
                .findFirst()
                .orElse(Double.NaN);
    }

    List<Detection> detections() {
        return List.copyOf(detections);
    }

    /** The as-of days with an alert that was about no day of any true episode. */
    Map<NowcastMethod, Long> falseAlertDays() {
        return Collections.unmodifiableMap(falseAlertDays);
    }
}
