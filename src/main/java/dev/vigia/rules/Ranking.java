package dev.vigia.rules;

import dev.vigia.Names;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Puts alerts in order by {@code ranking.drl}.
 *
 * @param all every alert, the first in rank first
 * @param leading the first on each subject, in the same order
 */
public record Ranking(List<Alert> all, List<Alert> leading) {
    public static final String LOGIC = "ranking";

    /** An alert's rank: the higher the score, the earlier it comes. */
    public record Score(Alert alert, double value) {}

    /** Ranks the alerts. {@code rules} must include {@link #LOGIC}, and ties keep the order of {@code alerts}. */
    public static Ranking of(RuleSet rules, List<Alert> alerts) {
        if (alerts.isEmpty()) {
            return new Ranking(List.of(), List.of());
        }
        IdentityHashMap<Alert, Integer> places = new IdentityHashMap<>();
        alerts.forEach(alert -> places.put(alert, places.size()));
        RuleSet.Conclusions ranked = rules.fire(alerts);
        List<Alert> all = ranked
                .all(
                        Score.class,
                        Comparator.comparingDouble((Score score) -> -score.value)
                                .thenComparingInt(score -> places.getOrDefault(score.alert, 0)))
                .stream()
                .map(Score::alert)
                .toList();
        Set<String> seen = new HashSet<>();
        return new Ranking(
                all, all.stream().filter(alert -> seen.add(alert.subject())).toList());
    }

    /** The severity of the first alert as users write it, or "normal" with none. */
    public String status() {
        return headline().map(alert -> Names.of(alert.severity())).orElse("normal");
    }

    public Optional<Alert> headline() {
        return all.stream().findFirst();
    }
}
