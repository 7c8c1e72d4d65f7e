package dev.vigia.bulletin.prices;

import static java.util.Objects.requireNonNull;

import dev.vigia.Names;
import dev.vigia.prices.BuildUp;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.policy.Market;
import dev.vigia.prices.policy.Outcome;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.Simulation;
import dev.vigia.render.ResultTable;
import dev.vigia.rules.Decision;
import dev.vigia.rules.prices.PolicyFact;
import dev.vigia.rules.prices.PriceRules;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The pricing policies side by side, in history, in the future and under each shock, with the rules' recommendation. */
public record PolicyComparison(Map<Scenario, List<Outcome>> outcomes, Optional<Decision> recommendation, boolean perLitre) {
    /** Which real prices the policies face. */
    public enum Scenario {
        FUTURE,
        WORLD_SHOCK,
        CURRENCY_SHOCK,
        HISTORY
    }

    private record Row(Scenario scenario, Outcome outcome) {}

    private static final int FEWEST_MONTHS = 8;
    private static final int RECENT_MONTHS = 12;

    /** Empty without real and selling prices for eight months. With no volumes, money is for one litre of each product a month. */
    public static Optional<PolicyComparison> of(Ledger ledger, BigDecimal priceUnit, Assumptions assumed, PriceRules rules) {
        YearMonth last = ledger.lastMonth();
        List<MonthlySeries> series = ledger.products().stream()
                .map(product -> MonthlySeries.of(ledger.general(product), last))
                .toList();
        int months =
                series.stream().mapToInt(each -> each.months().size()).min().orElseThrow();
        if (months < FEWEST_MONTHS
                || !series.stream()
                        .allMatch(each -> each.isMonthly()
                                && !Double.isNaN(
                                        each.last().realPrice() + each.last().sellingPrice()))) {
            return Optional.empty();
        }
        boolean perLitre = ledger.shipments().stream()
                .anyMatch(shipment -> shipment.volume().isEmpty());
        List<Market.Product> products = series.stream()
                .map(each -> {
                    Function<ToDoubleFunction<MonthlySeries.Row>, double[]> common = figure -> Arrays.copyOfRange(
                            each.values(figure),
                            each.months().size() - months,
                            each.months().size());
                    return new Market.Product(
                            common.apply(MonthlySeries.Row::realPrice),
                            common.apply(MonthlySeries.Row::sellingPrice),
                            common.apply(month -> perLitre ? 1 : month.volume() * priceUnit.doubleValue()),
                            perLitre ? 1 : each.usualVolume() * priceUnit.doubleValue(),
                            ledger.latest(each.product())
                                    .buildUp()
                                    .map(BuildUp::exposure)
                                    .orElse(1.0));
                })
                .toList();
        Simulation simulation = new Simulation(
                new Market(
                        products,
                        perLitre ? 0 : ledger.balance().doubleValue(),
                        specialPrices(ledger, last, Math.min(months, RECENT_MONTHS))),
                assumed.terms(),
                perLitre ? Double.NaN : assumed.debtLimit(),
                assumed.elasticity());
        DoubleFunction<List<Outcome>> future =
                shock -> simulation.future(assumed.months(), assumed.paths(), assumed.seed(), shock);
        List<Outcome> ahead = future.apply(1);
        return Optional.of(new PolicyComparison(
                new EnumMap<>(Map.of(
                        Scenario.FUTURE,
                        ahead,
                        Scenario.WORLD_SHOCK,
                        future.apply(1 + assumed.worldShock()),
                        Scenario.CURRENCY_SHOCK,
                        future.apply(1 / (1 - assumed.currencyShock())),
                        Scenario.HISTORY,
                        simulation.replay())),
                rules.recommend(ledger.period().to(), ahead),
                perLitre));
    }

    private static double specialPrices(Ledger ledger, YearMonth last, int months) {
        Set<String> soldToPublic = ledger.shipments().stream()
                .filter(Shipment::isGeneral)
                .map(Shipment::product)
                .collect(Collectors.toSet());
        return Money.sum(ledger.shipments().stream()
                                .filter(each -> !each.isGeneral()
                                        && soldToPublic.contains(each.product())
                                        && YearMonth.from(each.date()).isAfter(last.minusMonths(months)))
                                .flatMap(each -> each.amount().stream()))
                        .doubleValue()
                / months;
    }

    List<Outcome> in(Scenario scenario) {
        return requireNonNull(outcomes.get(scenario));
    }

    boolean isRecommended(Policy policy) {
        return recommendation
                .filter(decision -> ((PolicyFact) decision.fact()).policy().equals(Names.of(policy)))
                .isPresent();
    }

    public ResultTable table() {
        return ResultTable.of(
                        "policies",
                        outcomes.entrySet().stream()
                                .flatMap(entry ->
                                        entry.getValue().stream().map(outcome -> new Row(entry.getKey(), outcome)))
                                .toList())
                .column("scenario", row -> Names.of(row.scenario))
                .column("policy", row -> Names.of(row.outcome.policy()))
                .number("cost", 2, row -> row.outcome.cost())
                .number("worst_balance", 2, row -> row.outcome.worstBalance())
                .number("chance_over_limit", 3, row -> row.outcome.chance())
                .number("price_changes", 1, row -> row.outcome.changes())
                .number("largest_change", 4, row -> row.outcome.largestChange())
                .number("volatility", 4, row -> row.outcome.volatility())
                .column("unbeaten", row -> row.outcome.isUnbeatenAmong(in(row.scenario)))
                .column("recommended", row -> isRecommended(row.outcome.policy()))
                .build();
    }
}
