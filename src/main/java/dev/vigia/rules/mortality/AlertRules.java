package dev.vigia.rules.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.excess.AssessedDay;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Asks the tables of mortality and feed alerts, and ranks what they raise. */
public final class AlertRules {
    public static final TableKind MORTALITY = TableKind.ofAlerts("mortality-alerts", RecentDay.class);
    public static final TableKind FEED = TableKind.ofAlerts("feed-alerts", FeedFact.class);

    /** The alerts, and the stratum that each one on mortality is about. */
    public record Raised(Ranking ranking, Map<Alert, Stratum> strata) {}

    private final RuleSet rules;

    public AlertRules(RuleFiles files) {
        rules = RuleSet.load(files, List.of(MORTALITY, FEED), List.of(Ranking.LOGIC));
    }

    /** The rules see the days from {@code since} on. A row that fires on several of them counts once, for the newest that a
     * delivery has covered, so that an alert quotes a projection only when it has nothing else. */
    public Raised decide(List<EpisodeRules.Verdict> verdicts, LocalDate since, FeedFact feed) {
        List<Alert> alerts = new ArrayList<>();
        Map<Alert, Stratum> strata = new HashMap<>();
        for (int i = 0; i < verdicts.size(); i++) {
            EpisodeRules.Verdict verdict = verdicts.get(i);
            List<RecentDay> days = verdict.assessment().days().stream()
                    .filter(day -> !day.date().isBefore(since))
                    .map(day -> fact(verdict, day, feed.date()))
                    .toList();
            for (Decision decision : newestOfEachRow(days, feed.lastDelivery())) {
                // Strata are listed from the whole population down; the feed comes straight after the whole.
                Alert alert = new Alert(decision, "stratum " + i, 2 * i);
                alerts.add(alert);
                strata.put(alert, verdict.assessment().stratum());
            }
        }
        newestOfEachRow(List.of(feed), feed.lastDelivery())
                .forEach(decision -> alerts.add(new Alert(decision, "feed", 1)));
        return new Raised(Ranking.of(rules, alerts), Map.copyOf(strata));
    }

    /** The days on which any row of the mortality table fires. */
    public List<LocalDate> daysAlerted(EpisodeRules.Verdict verdict, LocalDate asOf) {
        return rules
                .fire(verdict.assessment().days().stream()
                        .map(day -> fact(verdict, day, asOf))
                        .toList())
                .all(
                        Decision.class,
                        Comparator.comparing(decision -> decision.fact().date()))
                .stream()
                .map(decision -> decision.fact().date())
                .distinct()
                .toList();
    }

    private Collection<Decision> newestOfEachRow(List<? extends Fact> facts, LocalDate lastDelivery) {
        NavigableMap<Integer, Decision> newest = new TreeMap<>();
        rules.fire(facts)
                .all(
                        Decision.class,
                        Comparator.comparing((Decision decision) ->
                                        decision.fact().date().isBefore(lastDelivery))
                                .thenComparing(decision -> decision.fact().date()))
                .forEach(decision -> newest.put(decision.row().position(), decision));
        return newest.values();
    }

    private static RecentDay fact(EpisodeRules.Verdict verdict, AssessedDay day, LocalDate asOf) {
        Stratum stratum = verdict.assessment().stratum();
        Optional<LocalDate> start =
                verdict.episodeOn(day.date()).map(episode -> episode.period().from());
        return new RecentDay(
                day.date(),
                stratum.key(),
                stratum.dimension(),
                (int) ChronoUnit.DAYS.between(day.date(), asOf),
                day.count().reported(),
                day.estimate(),
                day.expected(),
                day.estimate() - day.expected(),
                day.estimate() / day.expected() - 1,
                day.z(),
                day.p95(),
                day.p99(),
                day.periodsAbove(),
                day.reportedShare(),
                start.isPresent(),
                start.orElse(day.date()),
                start.map(first -> new DateRange(first, day.date()).days()).orElse(0));
    }
}
