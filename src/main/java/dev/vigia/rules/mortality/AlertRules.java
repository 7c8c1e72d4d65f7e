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
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Fires the tables of mortality and feed alerts, and ranks what they raise. */
public final class AlertRules {

    public static final TableKind MORTALITY = TableKind.ofAlerts("mortality-alerts", RecentDay.class);
    public static final TableKind FEED = TableKind.ofAlerts("feed-alerts", FeedFact.class);
    public static final String FEED_SUBJECT = "feed";

    /** The alerts, and the stratum of each one that is about mortality. */
    public record Raised(Ranking ranking, Map<Alert, Stratum> strata) {}

    private final RuleSet rules;

    AlertRules(RuleFiles files) {
        rules = RuleSet.read(files, List.of(MORTALITY, FEED), List.of(Ranking.LOGIC));
    }

    /** Returns the subject of an alert on {@code stratum}, which is the same from one day to the next. */
    public static String subject(Stratum stratum) {
        return stratum.isTotal() ? stratum.key() : stratum.dimension() + " " + stratum.key();
    }

    /**
     * Raises and ranks the alerts. A row that fires on several periods of a stratum counts once, for the newest period
     * that a delivery has covered. An alert thus quotes a projection only when it has nothing else.
     *
     * @param recent the facts of each stratum, from the widest dimension to the narrowest
     */
    Raised decide(Map<Stratum, List<RecentDay>> recent, FeedFact feed) {
        List<Fact> facts = new ArrayList<>(List.of(feed));
        recent.values().forEach(facts::addAll);
        Map<String, NavigableMap<Integer, Decision>> newest = new HashMap<>();
        fire(facts, feed.lastDelivery())
                .forEach(decision -> newest.computeIfAbsent(subjectOf(decision.fact()), unused -> new TreeMap<>())
                        .put(decision.row().position(), decision));

        List<Alert> alerts = new ArrayList<>();
        Map<Alert, Stratum> strata = new HashMap<>();
        // The total gets the tie-break 0, the feed 1, and the other strata 2, 4, 6 and so on.
        int tieBreak = 0;
        for (Stratum stratum : byRank(recent.keySet(), newest)) {
            for (Decision decision : newest.getOrDefault(subject(stratum), Collections.emptyNavigableMap())
                    .values()) {
                Alert alert = new Alert(decision, subject(stratum), tieBreak);
                alerts.add(alert);
                strata.put(alert, stratum);
            }
            tieBreak += 2;
        }
        newest.getOrDefault(FEED_SUBJECT, Collections.emptyNavigableMap())
                .values()
                .forEach(decision -> alerts.add(new Alert(decision, FEED_SUBJECT, 1)));
        Ranking ranking = Ranking.of(rules, alerts);
        strata.keySet().retainAll(new HashSet<>(ranking.all()));
        return new Raised(ranking, Map.copyOf(strata));
    }

    /** Keeps the order of the dimensions, and within each puts first the stratum that is furthest above its baseline. */
    private static List<Stratum> byRank(Set<Stratum> strata, Map<String, NavigableMap<Integer, Decision>> decisions) {
        List<String> dimensions =
                strata.stream().map(Stratum::dimension).distinct().toList();
        ToDoubleFunction<Stratum> highestZ =
                stratum -> decisions.getOrDefault(subject(stratum), Collections.emptyNavigableMap()).values().stream()
                        .mapToDouble(decision -> ((RecentDay) decision.fact()).z())
                        .max()
                        .orElse(0);
        return strata.stream()
                .filter(stratum -> stratum.isTotal() || decisions.containsKey(subject(stratum)))
                .sorted(Comparator.comparingInt((Stratum stratum) -> dimensions.indexOf(stratum.dimension()))
                        .thenComparing(Comparator.comparingDouble(highestZ).reversed()))
                .toList();
    }

    private static String subjectOf(Fact fact) {
        return fact instanceof RecentDay day ? subject(new Stratum(day.dimension(), day.stratum(), "")) : FEED_SUBJECT;
    }

    /**
     * Returns the periods of {@code range} on which any row of the mortality table fires.
     *
     * @param present see {@link StratumFigures#present}
     * @param compared see {@link BulletinFigures#compared}
     */
    public List<LocalDate> daysAlerted(EpisodeRules.Verdict verdict, DateRange range, LocalDate present, int compared) {
        return fire(
                        RecentDays.of(
                                StratumFigures.of(verdict.assessment(), range.from(), present),
                                verdict.findings().spans(),
                                range,
                                compared),
                        present)
                .stream()
                .map(decision -> decision.fact().date())
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the decisions in order of date, but with those on periods that are mostly projected first. */
    private List<Decision> fire(List<? extends Fact> facts, LocalDate lastDelivery) {
        return rules.fire(facts)
                .all(
                        Decision.class,
                        Comparator.comparing((Decision decision) -> isCovered(decision.fact(), lastDelivery))
                                .thenComparing(decision -> decision.fact().date()));
    }

    private static boolean isCovered(Fact fact, LocalDate lastDelivery) {
        return fact.date().isBefore(lastDelivery) && !(fact instanceof RecentDay day && day.daysAgo() == 0);
    }
}
