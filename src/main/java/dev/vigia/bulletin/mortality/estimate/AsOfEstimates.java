package dev.vigia.bulletin.mortality.estimate;

import static java.util.Objects.requireNonNull;

import dev.vigia.bulletin.mortality.settings.MortalityInputs;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.IncompletePeriods;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.rules.mortality.BulletinFigures;
import dev.vigia.rules.mortality.StratumFigures;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The statistics of one as-of date, before any rule has seen them. A live run and a replay both make them here.
 *
 * @param feed the feed as it was known on that date
 * @param assessed the days whose periods are set against the baselines
 * @param recent the last periods, which page one shows and the table of alerts sees
 * @param lead the newest seven days, week or month that is over and does not look incomplete
 * @param strata every stratum that has not stopped, the total first
 */
public record AsOfEstimates(
        Feed feed,
        Nowcast nowcast,
        DateRange assessed,
        DateRange recent,
        DateRange lead,
        Map<Stratum, StratumEstimates> strata,
        FeedState feedState) {

    /** A week or month can be judged once this part of its deaths has been reported. */
    private static final double JUDGED_SHARE = 0.5;

    /** Estimates the total and the strata that are {@code wanted}, using only what had been reported by {@code asOf}. */
    public static AsOfEstimates on(
            LocalDate asOf, MortalityInputs inputs, Baselines baselines, Predicate<Stratum> wanted) {
        MortalitySettings settings = inputs.settings();
        MortalityData known = inputs.data().only(wanted).asOf(asOf);
        Feed feed = known.feed();
        Periods periods = feed.periods();
        boolean countsOnly = PeriodLayout.countsOnly(feed);
        Nowcast nowcast =
                countsOnly ? new Nowcast(asOf, Map.of(), 0) : inputs.nowcaster().on(asOf, wanted);

        LocalDate lastOver =
                periods.holding(countsOnly ? feed.lastDelivery() : asOf).from().minusDays(1);
        boolean hasCurrent = !periods.areDays()
                && nowcast.days().getOrDefault(Stratum.TOTAL, List.of()).stream()
                        .anyMatch(day -> day.date().isAfter(lastOver));
        DateRange last = periods.ending(hasCurrent ? asOf : lastOver, settings.layout().recentPeriods);
        LocalDate lastCounted =
                feed.hasReportDates() ? last.to() : feed.lastDelivery().minusDays(1);

        Optional<DateRange> incomplete = baselines
                .of(Stratum.TOTAL)
                .filter(unused -> !feed.hasReportDates())
                .flatMap(baseline -> IncompletePeriods.of(known.counts(Stratum.TOTAL, lastCounted), baseline));
        DateRange lead = periods.ending(
                incomplete.map(range -> range.from().minusDays(1)).orElse(lastOver), settings.layout().leadPeriods);
        DateRange recent = new DateRange(Collections.min(List.of(last.from(), lead.from())), last.to());
        DateRange assessed = new DateRange(baselines.assessedFrom(), recent.to());

        Map<Stratum, StratumEstimates> strata = new LinkedHashMap<>();
        feed.strata().parallelStream()
                .filter(stratum -> stratum.isTotal() || !feed.hasStopped(stratum))
                .map(stratum -> {
                    TimeSeries counts = known.counts(stratum, lastCounted);
                    Optional<Baseline> baseline = baselines.of(stratum);
                    StratumEstimates own = new StratumEstimates(
                            stratum,
                            counts,
                            nowcast.days().getOrDefault(stratum, List.of()),
                            feed.hasReportDates() || baseline.isEmpty()
                                    ? incomplete
                                    : IncompleteTails.of(counts, baseline.get(), incomplete),
                            Optional.empty());
                    return baseline.map(fit -> own.assessed(fit, stratum.isGridCell() ? recent : assessed))
                            .orElse(own);
                })
                .toList()
                .forEach(own -> strata.put(own.stratum(), own));
        return new AsOfEstimates(
                feed,
                nowcast,
                assessed,
                recent,
                lead,
                strata,
                FeedState.of(feed, nowcast, inputs.setAside(), settings));
    }

    LocalDate asOf() {
        return nowcast.asOf();
    }

    public StratumEstimates of(Stratum stratum) {
        return requireNonNull(strata.get(stratum));
    }

    /** Returns the strata that can raise alerts. The cells of the region by age grid cannot. */
    List<StratumEstimates> watched() {
        return strata.values().stream()
                .filter(own -> own.assessment().isPresent() && !own.stratum().isGridCell())
                .toList();
    }

    /** Returns how many strata are watched besides the total. */
    int compared() {
        return (int) watched().stream().filter(own -> !own.stratum().isTotal()).count();
    }

    /** Returns what the rules are told. */
    public BulletinFigures forRules() {
        return forRules(watched(), compared());
    }

    /** Returns what the rules are told about some strata, in a bulletin that watches {@code compared} of them. */
    BulletinFigures forRules(List<StratumEstimates> some, int compared) {
        return new BulletinFigures(
                feedState.fact(),
                recent,
                some.parallelStream()
                        .map(own -> StratumFigures.of(own.assessment().orElseThrow(), recent.from(), present(own)))
                        .toList(),
                compared);
    }

    /** See {@link StratumFigures#present}. Each overdue delivery moves it on, so that an alert lapses when data stop. */
    private LocalDate present(StratumEstimates own) {
        LocalDate current = feed.periods().holding(asOf()).from();
        Optional<LocalDate> firstNotJudged = own.incomplete()
                .map(DateRange::from)
                .or(() -> {
                    if (PeriodLayout.countsOnly(feed)) {
                        return Optional.of(feed.lastDelivery());
                    }
                    return feed.periods().areDays()
                            ? Optional.empty()
                            : of(Stratum.TOTAL).nowcast().stream()
                                    .filter(day -> day.reported() < JUDGED_SHARE * day.estimate())
                                    .map(DayEstimate::date)
                                    .findFirst();
                });
        return firstNotJudged
                .map(date -> feed.frequency().plus(date, feedState.fact().daysLate()))
                .filter(current::isAfter)
                .orElse(current);
    }

    /** Returns a stratum as it would be assessed if the final counts of its nowcast periods were {@code finalCounts}. */
    StratumEstimates supposing(Stratum stratum, double[] finalCounts) {
        StratumEstimates own = of(stratum);
        List<DayEstimate> complete = IntStream.range(0, finalCounts.length)
                .mapToObj(i -> DayEstimate.complete(own.nowcast().get(i).date(), finalCounts[i]))
                .toList();
        return new StratumEstimates(stratum, own.counts(), complete, own.incomplete(), Optional.empty())
                .assessed(own.assessment().orElseThrow().baseline(), assessed);
    }
}
