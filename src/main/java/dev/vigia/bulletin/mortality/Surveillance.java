package dev.vigia.bulletin.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.evaluation.Trial;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.rules.mortality.AlertRules;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Analyses and decides: from the data as they stood on a day to that day's episodes and alerts. Nothing is withheld yet. */
final class Surveillance {
    static final int RECENT_DAYS = 14;

    /**
     * One day's conclusions.
     *
     * @param recent each stratum's last days, whether or not it has a baseline
     * @param verdicts the last twelve months of each stratum that has a baseline
     */
    record Situation(
            LocalDate asOf,
            DateRange recentDays,
            Feed feed,
            Map<Stratum, List<DayEstimate>> recent,
            Map<Stratum, EpisodeRules.Verdict> verdicts,
            DeliveryRecord deliveries,
            List<SetAside> setAside,
            AlertRules.Raised alerts) {
        EpisodeRules.Verdict total() {
            return requireNonNull(verdicts.get(Stratum.TOTAL));
        }
    }

    private final MortalitySettings settings;
    private final EpisodeRules episodeRules;
    private final AlertRules alertRules;
    private final MortalityData data;
    private final List<SetAside> setAside;
    private final Baselines baselines;

    Surveillance(
            MortalitySettings settings,
            MortalityRules rules,
            MortalityData all,
            List<SetAside> setAside,
            LocalDate asOf) {
        this.settings = settings;
        this.setAside = setAside;
        episodeRules = rules.episodes();
        alertRules = rules.alerts();
        data = all.asOf(asOf);
        baselines = new Baselines(settings, data, asOf);
    }

    /** An alert on deaths is withdrawn if no day that raised it would do so on the counts as they stand {@code now}. */
    AlertEndClassifier hindsight(Situation now) {
        return (subject, raised) -> now.verdicts.values().stream()
                .filter(verdict -> !verdict.assessment().stratum().isGridCell()
                        && AlertRules.subject(verdict.assessment().stratum()).equals(subject))
                .findFirst()
                .map(verdict -> {
                    if (now.deliveries.daysLate() > 0) {
                        return AlertEndClassifier.Ending.UNKNOWN;
                    }
                    boolean stands = raised.dates().stream()
                            .anyMatch(then -> !alertRules
                                    .daysAlerted(
                                            verdict,
                                            new DateRange(then.minusDays(RECENT_DAYS), then.minusDays(1)),
                                            then)
                                    .isEmpty());
                    return stands ? AlertEndClassifier.Ending.CLOSED : AlertEndClassifier.Ending.WITHDRAWN;
                })
                .orElse(AlertEndClassifier.Ending.CLOSED);
    }

    /** The situation on the working day before, if the feed had begun. The grid is left out: no rule reads it. */
    Optional<Situation> before(LocalDate asOf) {
        LocalDate previous = settings.nowcast().holidays().previousWorkingDay(asOf);
        return previous.isBefore(data.feed().deliveries().first())
                ? Optional.empty()
                : Optional.of(assess(data.only(stratum -> !stratum.isGridCell()).asOf(previous), previous));
    }

    /** The national estimates of four weeks that are complete by now, each made with only the data of its day. */
    List<Trial> trackRecord() {
        Feed feed = data.feed().only(stratum -> false);
        LocalDate last = feed.lastDelivery().minusDays(settings.nowcast().maxDelay());
        DateRange period = new DateRange(last.minusDays(FeedState.DAYS - 1L), last);
        boolean oldEnough = period.from()
                .isAfter(feed.deliveries()
                        .first()
                        .plusDays((long) settings.nowcast().maxDelay() + Baselines.SETTLING_DAYS));
        return oldEnough
                ? Trial.of(
                        Nowcast.replay(feed, period, settings.nowcast()),
                        feed,
                        settings.nowcast().holidays(),
                        date -> Double.NaN)
                : List.of();
    }

    Situation on(LocalDate asOf) {
        return assess(data, asOf);
    }

    private Situation assess(MortalityData known, LocalDate asOf) {
        Feed feed = known.feed();

        Nowcast nowcast = Nowcast.of(feed, asOf, settings.nowcast());
        LocalDate last = asOf.minusDays(1);
        DateRange recentDays = new DateRange(asOf.minusDays(RECENT_DAYS), last);
        Map<Stratum, List<DayEstimate>> recent = new LinkedHashMap<>();
        Map<Stratum, EpisodeRules.Verdict> verdicts = new LinkedHashMap<>();
        for (Stratum stratum : feed.strata()) {
            TimeSeries counts = known.counts(stratum, last);
            Map<LocalDate, DayEstimate> days = new TreeMap<>();
            recentDays.dates().stream()
                    .filter(date -> !Double.isNaN(counts.valueOn(date)))
                    .forEach(date -> days.put(date, DayEstimate.complete(date, counts.valueOn(date))));
            nowcast.of(stratum).stream()
                    .filter(day -> recentDays.contains(day.date()))
                    .forEach(day -> days.put(day.date(), day));
            recent.put(stratum, List.copyOf(days.values()));
            Baseline baseline = baselines.of(stratum).orElse(null);
            if (baseline != null) {
                Assessment assessment = Assessment.of(
                        stratum,
                        baseline,
                        counts,
                        stratum.isGridCell() ? recentDays : new DateRange(asOf.minusYears(1), last),
                        nowcast.of(stratum));
                verdicts.put(
                        stratum,
                        stratum.isGridCell()
                                ? new EpisodeRules.Verdict(assessment, List.of(), List.of(), Set.of())
                                : episodeRules.decide(assessment));
            }
        }
        FeedState state = FeedState.of(feed, nowcast, setAside, settings);
        List<EpisodeRules.Verdict> watched = verdicts.values().stream()
                .filter(verdict -> !verdict.assessment().stratum().isGridCell())
                .toList();
        return new Situation(
                asOf,
                recentDays,
                feed,
                recent,
                verdicts,
                state.deliveries(),
                state.rejected(),
                alertRules.decide(watched, recentDays.from(), state.fact()));
    }
}
