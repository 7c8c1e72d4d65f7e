package dev.vigia.rules.prices;

import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Asks the tables of price, balance and shipment alerts, and the one that recommends a policy. */
public final class PriceRules {
    public static final TableKind BALANCE = TableKind.ofAlerts("balance-alerts", BalanceFact.class);
    public static final TableKind PRICES = TableKind.ofAlerts("price-alerts", ProductFact.class);
    public static final TableKind SHIPMENTS = TableKind.ofAlerts("shipment-alerts", FigureFact.class);
    public static final TableKind CHOICES = new TableKind(
            "policy-choices",
            PolicyFact.class,
            TableKind.withTranslated(
                    List.of(TableKind.Result.oneOf(
                            "lowest",
                            "cost",
                            "worst_debt",
                            "chance",
                            "changes",
                            "largest_change",
                            "volatility",
                            "shock_chance",
                            "shock_debt")),
                    true,
                    "message"),
            TableKind.Hits.FIRST);

    public static final List<TableKind> TABLES = List.of(BALANCE, PRICES, SHIPMENTS, CHOICES);

    private final RuleSet alerting;
    private final RuleSet choosing;

    public PriceRules(RuleFiles files) {
        alerting = RuleSet.load(files, List.of(BALANCE, PRICES, SHIPMENTS), List.of(Ranking.LOGIC));
        choosing = RuleSet.load(files, List.of(CHOICES), List.of("recommendation"));
    }

    /** {@code balance} has a fact for each span of months; a row that fires on several counts once, for the shortest. */
    public Ranking alerts(List<BalanceFact> balance, List<ProductFact> products, List<FigureFact> figures) {
        Set<RuleRow> seen = new HashSet<>();
        List<Alert> alerts = new ArrayList<>();
        decide(balance)
                .filter(decision -> seen.add(decision.row()))
                .forEach(decision -> alerts.add(new Alert(decision, "balance", 0)));
        decide(products)
                .forEach(decision ->
                        alerts.add(new Alert(decision, "price " + ((ProductFact) decision.fact()).product(), 1)));
        decide(figures)
                .forEach(decision -> alerts.add(new Alert(decision, ((FigureFact) decision.fact()).subject(), 2)));
        return Ranking.of(alerting, alerts);
    }

    private Stream<Decision> decide(List<? extends Fact> facts) {
        return alerting
                .fire(facts)
                .all(
                        Decision.class,
                        Comparator.comparingInt((Decision decision) -> facts.indexOf(decision.fact()))
                                .thenComparingInt(decision -> decision.row().position()))
                .stream();
    }

    /** Returns the decision that recommends a policy, or nothing if no row accepts any. */
    public Optional<Decision> recommend(List<PolicyFact> facts) {
        return choosing
                .fire(facts)
                .all(
                        Eligible.Recommended.class,
                        Comparator.comparingInt(pick ->
                                facts.indexOf((PolicyFact) pick.decision().fact())))
                .stream()
                .map(Eligible.Recommended::decision)
                .findFirst();
    }
}
