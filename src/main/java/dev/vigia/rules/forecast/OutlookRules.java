package dev.vigia.rules.forecast;

import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Paths;
import dev.vigia.forecast.Prediction;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Asks the table of forecast alerts. Chances are worked out for each level and span that a row names. */
public final class OutlookRules {
    public static final TableKind ALERTS = TableKind.ofAlerts("forecast-alerts", Outlook.class);
    private static final int LONGEST_SPAN = 400;

    /**
     * A budget beside the forecast of its total.
     *
     * @param period the name of the total, such as "2025"
     * @param chance the probability that the total is above the amount
     */
    public record Budget(String period, double amount, double total, double chance) {
        private static final Budget NONE = new Budget("", Double.NaN, Double.NaN, Double.NaN);
    }

    private final RuleSet rules;

    public OutlookRules(RuleFiles files) {
        rules = RuleSet.load(files, List.of(ALERTS), List.of(Ranking.LOGIC));
    }

    /**
     * Returns the alerts of one series.
     *
     * @param latest the last value beside the forecast that was made of it one step before, if there was one
     * @param riskiest the budget that is most likely to be passed, if the series has any
     */
    public List<Alert> alerts(
            Indicator indicator,
            Prediction prediction,
            Optional<Accuracy.Case> latest,
            Optional<Budget> riskiest,
            int place) {
        Budget budget = riskiest.orElse(Budget.NONE);
        int horizon = Math.min(LONGEST_SPAN, prediction.horizon());
        double[] values = indicator.history().filled();
        Optional<Paths> paths = named("level").findAny().map(level -> new Paths(prediction, horizon));
        List<Outlook> facts = new ArrayList<>();
        for (int within : Stream.concat(Stream.of(horizon), named("within").map(Double::intValue))
                .filter(steps -> steps >= 1 && steps <= horizon)
                .distinct()
                .toList()) {
            for (double level : Stream.concat(Stream.of(Double.NaN), named("level"))
                    .distinct()
                    .toList()) {
                boolean hasLevel = !Double.isNaN(level);
                facts.add(new Outlook(
                        indicator.lastDate().orElse(LocalDate.EPOCH),
                        indicator.name(),
                        values[values.length - 1],
                        latest.filter(last -> !last.isCovered()).isPresent(),
                        latest.map(Accuracy.Case::low95).orElse(Double.NaN),
                        latest.map(Accuracy.Case::high95).orElse(Double.NaN),
                        within,
                        prediction.estimate()[within - 1],
                        growth(values, prediction, within, indicator.recorded().season()),
                        level,
                        hasLevel ? paths.orElseThrow().chanceOfAny(within, value -> value > level) : Double.NaN,
                        hasLevel ? paths.orElseThrow().chanceOfAny(within, value -> value < level) : Double.NaN,
                        budget.period,
                        budget.amount,
                        budget.total,
                        budget.chance));
            }
        }
        Map<Integer, Decision> firstOfEachRow = new TreeMap<>();
        rules.fire(facts)
                .all(Decision.class, Comparator.comparingInt(decision -> facts.indexOf((Outlook) decision.fact())))
                .forEach(decision -> firstOfEachRow.putIfAbsent(decision.row().position(), decision));
        return firstOfEachRow.values().stream()
                .map(decision -> new Alert(decision, indicator.name(), place))
                .toList();
    }

    public Ranking rank(List<Alert> alerts) {
        return Ranking.of(rules, alerts);
    }

    /** The spans that rows name but the forecast does not reach, so that those rows cannot fire. */
    public List<Integer> spansBeyond(int horizon) {
        return named("within")
                .map(Double::intValue)
                .filter(steps -> steps > Math.min(LONGEST_SPAN, horizon))
                .distinct()
                .toList();
    }

    private Stream<Double> named(String field) {
        return rules.rows().stream()
                .flatMap(row -> row.conditions().stream())
                .filter(condition -> condition.field().name().equals(field))
                .map(condition -> (Double) condition.value());
    }

    /** Whole seasons are compared, the one that ends {@code within} steps ahead with the last, so a season is no growth. */
    public static double growth(double[] values, Prediction prediction, int within, int season) {
        int span = Math.min(season, values.length);
        double[] joined = DoubleStream.concat(Arrays.stream(values), Arrays.stream(prediction.estimate()))
                .toArray();
        double now = StatUtils.sum(joined, values.length - span, span);
        return now > 0 ? StatUtils.sum(joined, values.length + within - span, span) / now - 1 : Double.NaN;
    }
}
