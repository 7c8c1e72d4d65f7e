package dev.vigia.rules.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Asks the tables of mortality and feed alerts, and ranks what they raise. */
public final class AlertRules {
    public static final TableKind MORTALITY = TableKind.ofAlerts("mortality-alerts", RecentDay.class);
    public static final TableKind FEED = TableKind.ofAlerts("feed-alerts", FeedFact.class);

    public static final String FEED_SUBJECT = "feed";

    /** The alerts, and the stratum that each one on mortality is about. */
    public record Raised(Ranking ranking, Map<Alert, Stratum> strata) {}

    private final RuleSet rules;

    public AlertRules(RuleFiles files) {
        rules = RuleSet.read(files, List.of(MORTALITY, FEED), List.of(Ranking.LOGIC));
    }

    /** The rules see the days from {@code since} on. A row that fires on several of them counts once, for the newest that a
     * delivery has covered, so that an alert quotes a projection only when it has nothing else. */
    public Raised decide(List<EpisodeRules.Verdict> verdicts, LocalDate since, FeedFact feed) {
        List<Alert> alerts = new ArrayList<>();
        Map<Alert, Stratum> strata = new HashMap<>();
        for (int i = 0; i < verdicts.size(); i++) {
            EpisodeRules.Verdict verdict = verdicts.get(i);
            for (Decision decision : newestOfEachRow(
                    verdict.facts(new DateRange(since, feed.date()), feed.date()), feed.lastDelivery())) {
                // Strata are listed from the whole population down; the feed comes straight after the whole.
                Alert alert = new Alert(decision, subject(verdict.assessment().stratum()), 2 * i);
                alerts.add(alert);
                strata.put(alert, verdict.assessment().stratum());
            }
        }
        newestOfEachRow(List.of(feed), feed.lastDelivery())
                .forEach(decision -> alerts.add(new Alert(decision, FEED_SUBJECT, 1)));
        return new Raised(Ranking.of(rules, alerts), Map.copyOf(strata));
    }

    /** What an alert on {@code stratum} is about, the same from one day to the next. */
    public static String subject(Stratum stratum) {
        return stratum.isTotal() ? stratum.key() : stratum.dimension() + " " + stratum.key();
    }

    /** Each row that matches each fact, unranked. */
    public List<Decision> match(List<? extends Fact> facts) {
        return rules.match(facts);
    }

    /** The days of {@code period} on which any row of the mortality table fires, seen from {@code asOf}. */
    public List<LocalDate> daysAlerted(EpisodeRules.Verdict verdict, DateRange period, LocalDate asOf) {
        return match(verdict.facts(period, asOf)).stream()
                .map(decision -> decision.fact().date())
                .distinct()
                .sorted()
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
}
