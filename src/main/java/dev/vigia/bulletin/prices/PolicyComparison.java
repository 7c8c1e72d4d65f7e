package dev.vigia.bulletin.prices;

import static java.util.Objects.requireNonNull;

import dev.vigia.Names;
import dev.vigia.prices.PriceFormula;
import dev.vigia.prices.policy.Outcome;
import dev.vigia.prices.policy.Policy;
import dev.vigia.render.ResultTable;
import dev.vigia.rules.Decision;
import dev.vigia.rules.prices.PolicyFact;
import dev.vigia.rules.prices.PriceRules;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The pricing policies side by side, in the future, under each shock and in history, with the rules' recommendation.
 *
 * @param ahead the outcomes of each scenario but the past, in the order of the policies
 * @param facts what the rules were told of each policy
 * @param closingBeforeCost the balance at the end of the outlook, before a policy's cost
 */
public record PolicyComparison(
        Map<Scenario, List<Outcome>> ahead,
        Optional<PolicyHistory> history,
        List<PolicyFact> facts,
        Optional<Decision> recommendation,
        double closingBeforeCost,
        boolean perLitre) {
    /** Which real prices the policies face. */
    public enum Scenario {
        FUTURE,
        WORLD_SHOCK,
        CURRENCY_SHOCK,
        HISTORY
    }

    /** The row of what happened has the figures of an outcome, and is no policy. */
    private record Row(Scenario scenario, Outcome outcome, boolean isPolicy) {}

    /** Returns nothing if the past is too short to simulate. With no volumes, money is for one litre of each product a month. */
    public static Optional<PolicyComparison> of(PriceData data, PriceSimulator simulator, PriceRules rules) {
        Assumptions assumed = simulator.assumed();
        return simulator.compare(PriceFormula.Shock.NONE).map(future -> {
            List<Outcome> world = simulator
                    .compare(new PriceFormula.Shock(1 + assumed.worldShock(), 1))
                    .orElseThrow();
            List<Outcome> currency = simulator
                    .compare(new PriceFormula.Shock(1, 1 / (1 - assumed.currencyShock())))
                    .orElseThrow();
            List<PolicyFact> facts = PolicyFact.of(data.ledger().period().to(), future, List.of(world, currency));
            return new PolicyComparison(
                    new EnumMap<>(Map.of(
                            Scenario.FUTURE, future, Scenario.WORLD_SHOCK, world, Scenario.CURRENCY_SHOCK, currency)),
                    PolicyHistory.of(data, simulator),
                    facts,
                    rules.recommend(facts),
                    simulator.closingBeforeCost(),
                    simulator.position().perLitre());
        });
    }

    List<Outcome> in(Scenario scenario) {
        return scenario == Scenario.HISTORY
                ? history.map(PolicyHistory::outcomes).orElse(List.of())
                : requireNonNull(ahead.get(scenario));
    }

    Outcome of(Policy policy, Scenario scenario) {
        return in(scenario).stream()
                .filter(outcome -> outcome.policy() == policy)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the expected balance at the end of the outlook. */
    double closing(Outcome outcome) {
        return closingBeforeCost - outcome.cost();
    }

    Optional<Policy> recommended() {
        return recommendation.map(
                decision -> Names.choose(Policy.class, ((PolicyFact) decision.fact()).policy(), "policy"));
    }

    public ResultTable table() {
        List<Row> rows = Stream.concat(
                        Stream.of(Scenario.values())
                                .flatMap(scenario ->
                                        in(scenario).stream().map(outcome -> new Row(scenario, outcome, true))),
                        history.stream()
                                .map(past ->
                                        new Row(Scenario.HISTORY, past.actual().outcomeOf(Policy.FROZEN), false)))
                .toList();
        return ResultTable.of("policies", rows)
                .column("scenario", row -> Names.of(row.scenario))
                .column("policy", row -> row.isPolicy ? Names.of(row.outcome.policy()) : PolicyHistory.ACTUAL)
                .number("cost", 2, row -> row.outcome.cost())
                .number("worst_balance", 2, row -> row.outcome.worstBalance())
                .number("chance_over_limit", 3, row -> row.outcome.chance())
                .number("price_changes", 1, row -> row.outcome.changes())
                .number("largest_change", 4, row -> row.outcome.largestChange())
                .number("volatility", 4, row -> row.outcome.volatility())
                .column("unbeaten", row -> row.outcome.isUnbeatenAmong(in(row.scenario)))
                .column("recommended", row -> row.isPolicy && recommended().equals(Optional.of(row.outcome.policy())))
                .number(
                        "closing_balance",
                        2,
                        row -> row.scenario == Scenario.HISTORY ? -row.outcome.cost() : closing(row.outcome))
                .build();
    }
}
