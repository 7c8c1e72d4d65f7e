package dev.vigia.bulletin.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.evaluation.Trial;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.rules.mortality.AlertRules;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.rules.mortality.FeedFact;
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
import java.util.concurrent.ConcurrentHashMap;

/** Analyses and decides: from the data as they stood on a day to that day's episodes and alerts. Nothing is withheld yet. */
final class Surveillance {
    static final int RECENT_DAYS = 14;
    private static final int FEED_DAYS = 28;
    private static final int SETTLING_DAYS = 14;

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
    private final Map<Stratum, Baseline> baselines = new ConcurrentHashMap<>();

    /** Fits the baselines on the months that were complete well before {@code asOf}, so they change once a month. */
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
        LocalDate cut = asOf.minusDays((long) settings.nowcast().maxDelay() + SETTLING_DAYS)
                .withDayOfMonth(1);
        try {
            baselines.put(
                    Stratum.TOTAL,
                    Baseline.fit(data.counts(Stratum.TOTAL, cut), cut, Stratum.TOTAL, settings.baseline()));
        } catch (InputException e) {
            throw InputException.all(List.of(
                    e.at(settings.history().orElse(settings.feed()).path().toString()),
                    new InputException(
                            "A report's \"history\" key names a file of earlier daily counts",
                            "See docs/configuration.md")));
        }
        // How many deaths lack a region or an age says more about the paperwork than about mortality.
        List<Stratum> known = data.feed().strata().stream()
                .filter(stratum -> !stratum.isTotal() && !isUnknown(stratum))
                .toList();
        known.parallelStream()
                .filter(stratum -> !stratum.isGridCell())
                .forEach(stratum -> fit(stratum, cut, settings.baseline()));
        known.parallelStream()
                .filter(Stratum::isGridCell)
                .forEach(cell -> Optional.ofNullable(baselines.get(cell.whole()))
                        .ifPresent(region -> fit(
                                cell,
                                cut,
                                new BaselineOptions(
                                        BaselineMethod.SERFLING,
                                        region.leftOut(),
                                        false,
                                        settings.baseline().years()))));
    }

    static boolean isUnknown(Stratum stratum) {
        return stratum.key().equals(Stratum.UNKNOWN) || stratum.whole().key().equals(Stratum.UNKNOWN);
    }

    private void fit(Stratum stratum, LocalDate cut, BaselineOptions options) {
        TimeSeries counts = data.counts(stratum, cut);
        if (Baseline.hasHistory(counts, cut, options)) {
            baselines.put(stratum, Baseline.fit(counts, cut, stratum, options));
        }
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
        DateRange period = new DateRange(last.minusDays(FEED_DAYS - 1L), last);
        boolean oldEnough = period.from()
                .isAfter(feed.deliveries()
                        .first()
                        .plusDays((long) settings.nowcast().maxDelay() + SETTLING_DAYS));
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
            Baseline baseline = baselines.get(stratum);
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
        DateRange feedDays = new DateRange(asOf.minusDays(FEED_DAYS - 1L), asOf);
        DeliveryRecord deliveries =
                DeliveryRecord.of(feed, feedDays, settings.nowcast().holidays());
        List<SetAside> rejected = setAside.stream()
                .filter(row -> feedDays.contains(row.delivered()))
                .toList();
        FeedFact fact = new FeedFact(
                asOf,
                deliveries.lastDelivery(),
                deliveries.daysLate(),
                deliveries.missed(),
                nowcast.shortDeliveryChance(),
                rejected.size());
        List<EpisodeRules.Verdict> watched = verdicts.values().stream()
                .filter(verdict -> !verdict.assessment().stratum().isGridCell())
                .toList();
        return new Situation(
                asOf,
                recentDays,
                feed,
                recent,
                verdicts,
                deliveries,
                rejected,
                alertRules.decide(watched, recentDays.from(), fact));
    }
}
