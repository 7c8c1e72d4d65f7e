package dev.vigia.bulletin.mortality.estimate;

import static java.util.Objects.requireNonNull;

import dev.vigia.bulletin.mortality.settings.MortalityInputs;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.rules.Alert;
import dev.vigia.rules.mortality.AlertRules;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.rules.mortality.RecentDay;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out {@link AlertTrust} with the rules in force, by firing them on possible and on past final counts. */
final class TrustAnalysis {

    /** This many draws give a chance to within about five points. */
    private static final int SCENARIOS = 100;

    /** With more of a period than this reported, the rest hardly matters. */
    private static final double COMPLETE_SHARE = 0.995;

    /** A bulletin quotes this many alerts at most, and each costs time. */
    static final int MOST_ALERTS = 20;

    /** The past is replayed for the total and for the strata of this many other alerts. */
    private static final int MOST_STRATA_REPLAYED = 2;

    private static final int REPLAYED_DAYS = 182;
    private static final int REPLAYED_WEEKS_OR_MONTHS = 104;

    /** One past alert on incomplete data. */
    private record Outcome(String rule, boolean held) {}

    private final MortalityInputs inputs;
    private final MortalityRules rules;
    private final Situation now;

    TrustAnalysis(MortalityInputs inputs, MortalityRules rules, Situation now) {
        this.inputs = inputs;
        this.rules = rules;
        this.now = now;
    }

    /** Returns the trust in the first alert on each stratum, if its data are incomplete. */
    Map<Alert, AlertTrust> byAlert() {
        List<Alert> alerts = onIncompleteData(now.alerts()).limit(MOST_ALERTS).toList();
        if (alerts.isEmpty()) {
            return Map.of();
        }
        Set<Stratum> replayed = alerts.stream()
                .map(alert -> stratumOf(alert, now.alerts()))
                .filter(stratum -> !stratum.isTotal())
                .limit(MOST_STRATA_REPLAYED)
                .collect(Collectors.toSet());
        List<List<LocalDate>> months = pastDatesByMonth();
        List<Outcome> outcomes = months.parallelStream()
                .flatMap(dates -> outcomes(dates, replayed).stream())
                .toList();
        return alerts.parallelStream().collect(Collectors.toMap(alert -> alert, alert -> {
            List<Outcome> same = outcomes.stream()
                    .filter(outcome ->
                            outcome.rule.equals(alert.decision().row().name()))
                    .toList();
            return new AlertTrust(
                    chance(alert),
                    same.size(),
                    (int) same.stream().filter(Outcome::held).count(),
                    months.stream().findFirst().map(dates -> dates.get(0)));
        }));
    }

    private static Stream<Alert> onIncompleteData(AlertRules.Raised raised) {
        return raised.ranking().leading().stream()
                .filter(alert ->
                        alert.decision().fact() instanceof RecentDay day && day.reportedShare() < COMPLETE_SHARE);
    }

    private static Stratum stratumOf(Alert alert, AlertRules.Raised raised) {
        return requireNonNull(raised.strata().get(alert));
    }

    private double chance(Alert alert) {
        Stratum stratum = stratumOf(alert, now.alerts());
        AsOfEstimates estimates = now.estimates();
        if (estimates.of(stratum).nowcast().stream().allMatch(day -> day.pending() == null)) {
            return Double.NaN;
        }
        return (double) estimates.nowcast().scenarios(stratum, SCENARIOS).parallelStream()
                        .filter(counts -> holds(alert, stratum, estimates, counts))
                        .count()
                / SCENARIOS;
    }

    private boolean holds(Alert alert, Stratum stratum, AsOfEstimates estimates, double[] finalCounts) {
        return decide(estimates, List.of(estimates.supposing(stratum, finalCounts))).strata().keySet().stream()
                .anyMatch(confirmed -> confirmed.severity().compareTo(alert.severity()) >= 0);
    }

    private AlertRules.Raised decide(AsOfEstimates estimates, List<StratumEstimates> strata) {
        return rules.decide(estimates.forRules(strata, now.estimates().compared()))
                .alerts();
    }

    /** Returns the past as-of dates whose counts are final by now and that had a baseline, grouped by that baseline. */
    private List<List<LocalDate>> pastDatesByMonth() {
        Feed feed = now.feed();
        if (!feed.hasReportDates()) {
            return List.of();
        }
        int maxDelay = inputs.settings().nowcast().maxDelay();
        LocalDate earliest = feed.frequency().plus(feed.deliveries().first(), 2L * maxDelay);
        DateRange past = feed.periods()
                .ending(
                        feed.frequency().plus(feed.lastDelivery(), -maxDelay),
                        feed.periods().areDays() ? REPLAYED_DAYS : REPLAYED_WEEKS_OR_MONTHS);
        BaselineOptions options = inputs.settings().baseline().forAlerts(feed.frequency());
        TimeSeries counts = now.estimates().of(Stratum.TOTAL).counts();
        return Nowcast.asOfDates(feed, past).stream()
                .filter(date -> date.isAfter(earliest)
                        && Baseline.hasHistory(
                                counts, feed.frequency().plus(date, -maxDelay).minusMonths(2), options))
                .collect(Collectors.groupingBy(
                        date -> Baselines.fitDay(inputs.settings(), date), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .toList();
    }

    private List<Outcome> outcomes(List<LocalDate> dates, Set<Stratum> replayed) {
        Baselines baselines = new Baselines(inputs, dates.get(0));
        List<Outcome> outcomes = new ArrayList<>();
        for (LocalDate date : dates) {
            AsOfEstimates then = AsOfEstimates.on(date, inputs, baselines, replayed::contains);
            AlertRules.Raised raised = decide(then, then.watched());
            onIncompleteData(raised).forEach(alert -> {
                Stratum stratum = stratumOf(alert, raised);
                TimeSeries known = now.estimates().of(stratum).counts();
                double[] finalCounts = then.of(stratum).nowcast().stream()
                        .mapToDouble(day -> known.valueOn(day.date()))
                        .toArray();
                outcomes.add(new Outcome(alert.decision().row().name(), holds(alert, stratum, then, finalCounts)));
            });
        }
        return outcomes;
    }
}
