package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.mortality.settings.MortalityInputs;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.evaluation.Trial;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.rules.Alert;
import dev.vigia.rules.mortality.AlertRules;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Analyses a live run: its own as-of date, the one before, and how past estimates and alerts turned out. */
public final class Surveillance {

    /** The past as-of days, weeks or months whose estimates the annex scores. */
    private static final int SCORED_PERIODS = 28;

    private final MortalityInputs inputs;
    private final MortalityRules rules;
    private final Baselines baselines;
    private final LocalDate asOf;

    /**
     * Prepares a run. It sees nothing that was reported after {@code asOf}.
     *
     * @throws dev.vigia.InputException if nothing had been reported by then
     */
    public Surveillance(MortalityInputs all, MortalityRules rules, LocalDate asOf) {
        inputs = all.asOf(asOf);
        this.rules = rules;
        this.asOf = asOf;
        baselines = new Baselines(inputs, asOf);
    }

    public Situation now() {
        return Situation.of(AsOfEstimates.on(asOf, inputs, baselines, stratum -> true), rules);
    }

    /** Returns the situation a working day, a week or a month earlier, if the feed had begun. It leaves out the grid. */
    public Optional<Situation> before() {
        Feed feed = inputs.data().feed();
        LocalDate previous = feed.periods().areDays()
                ? inputs.settings().holidays().previousWorkingDay(asOf)
                : feed.frequency().plus(asOf, -1);
        return previous.isBefore(feed.deliveries().first())
                ? Optional.empty()
                : Optional.of(Situation.of(
                        AsOfEstimates.on(previous, inputs, baselines, stratum -> !stratum.isGridCell()), rules));
    }

    /** Returns how far to trust each alert of {@code now} that rests on incomplete data. */
    public Map<Alert, AlertTrust> trust(Situation now) {
        return new TrustAnalysis(inputs, rules, now).byAlert();
    }

    public List<ExcessSum> yearlyExcess(Situation now) {
        return new YearlyExcess(inputs, now.estimates()).sums();
    }

    /** An alert on deaths is withdrawn if no day that raised it would do so on the counts as they stand {@code now}. */
    public AlertEndClassifier endClassifier(Situation now) {
        return (subject, raised) -> now.estimates().watched().stream()
                .filter(own -> AlertRules.subject(own.stratum()).equals(subject))
                .findFirst()
                .map(own -> {
                    if (now.deliveries().daysLate() > 0) {
                        return AlertEndClassifier.Ending.UNKNOWN;
                    }
                    EpisodeRules.Verdict verdict =
                            rules.episodes().decide(own.assessment().orElseThrow());
                    return presents(raised, now.feed())
                                    .anyMatch(then -> !rules.alerts()
                                            .daysAlerted(
                                                    verdict,
                                                    now.feed()
                                                            .periods()
                                                            .ending(then.minusDays(1), now.layout().recentPeriods),
                                                    then,
                                                    now.estimates().compared())
                                            .isEmpty())
                            ? AlertEndClassifier.Ending.CLOSED
                            : AlertEndClassifier.Ending.WITHDRAWN;
                })
                .orElse(AlertEndClassifier.Ending.CLOSED);
    }

    /**
     * Returns the days from which the bulletins of {@code raised} may have counted the age of a period. A weekly or
     * monthly alert may have been about the current period, or about one that took several periods to be counted.
     */
    private Stream<LocalDate> presents(DateRange raised, Feed feed) {
        if (feed.periods().areDays()) {
            return raised.dates().stream();
        }
        int lag = inputs.settings().deliveries().lagFor(feed.frequency());
        return feed
                .periods()
                .starts(new DateRange(
                        feed.frequency().plus(raised.from(), -lag),
                        feed.frequency().plus(raised.to(), 1)))
                .stream();
    }

    /** Returns the national estimates of recent as-of dates whose counts are complete by now. */
    public List<Trial> trackRecord() {
        Feed feed = inputs.data().feed().only(stratum -> false);
        NowcastOptions options = inputs.settings().nowcast();
        DateRange period =
                feed.periods().ending(feed.frequency().plus(feed.lastDelivery(), -options.maxDelay()), SCORED_PERIODS);
        boolean oldEnough = period.from()
                .isAfter(feed.frequency()
                        .plus(feed.deliveries().first(), options.maxDelay())
                        .plusDays(Baselines.SETTLING_DAYS));
        return oldEnough && !PeriodLayout.countsOnly(feed)
                ? Trial.of(inputs.nowcaster().totals(period), feed, options.holidays(), date -> Double.NaN)
                : List.of();
    }
}
