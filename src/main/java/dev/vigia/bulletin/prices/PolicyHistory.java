package dev.vigia.bulletin.prices;

import dev.vigia.Names;
import dev.vigia.prices.outlook.PastMarket;
import dev.vigia.prices.policy.Financing;
import dev.vigia.prices.policy.Outcome;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.Projection;
import dev.vigia.prices.policy.Simulation;
import dev.vigia.render.ResultTable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What each policy would have done on the real prices and volumes of the past, beside what happened. */
public record PolicyHistory(PastMarket past, Projection actual, Map<Policy, Projection> policies) {
    /** The name of the row that shows the prices that were really set. */
    static final String ACTUAL = "what-happened";

    private record Month(String policy, Projection projection, int product, int month) {}

    /** Returns nothing unless a product has data for eight months, and for one month in four. */
    static Optional<PolicyHistory> of(PriceData data, PriceSimulator simulator) {
        return PastMarket.of(data.ledger(), data.worth()).map(past -> {
            Simulation simulation = simulator.simulation(past.market(), Financing.NONE);
            Map<Policy, Projection> policies = new EnumMap<>(Policy.class);
            Stream.of(Policy.values()).forEach(policy -> policies.put(policy, simulation.replay(policy, past.other())));
            return new PolicyHistory(past, simulation.actual(past.other()), policies);
        });
    }

    List<Outcome> outcomes() {
        return policies.entrySet().stream()
                .map(each -> each.getValue().outcomeOf(each.getKey()))
                .toList();
    }

    /** Returns a month's taxes less its subsidy, for all products. It is NaN without a price structure. */
    double netTax(Projection projection, int month) {
        return past.taxes()[month] + projection.differentials()[month];
    }

    /** Returns a row for each policy, month and product. The money is that of all products together. */
    public ResultTable months() {
        Map<String, Projection> all = new LinkedHashMap<>(Map.of(ACTUAL, actual));
        policies.forEach((policy, projection) -> all.put(Names.of(policy), projection));
        List<Month> rows = new ArrayList<>();
        all.forEach((name, projection) -> {
            for (int month = 0; month < past.market().months(); month++) {
                for (int product = 0; product < past.products().size(); product++) {
                    rows.add(new Month(name, projection, product, month));
                }
            }
        });
        return ResultTable.of("policy_months", rows)
                .column("policy", Month::policy)
                .column("date", row -> past.first().plusMonths(row.month).atDay(1))
                .column("product", row -> past.products().get(row.product))
                .number(
                        "real_price",
                        4,
                        row -> past.market().products().get(row.product).realPrices()[row.month])
                .number("selling_price", 4, row -> row.projection.meanPrices()[row.product][row.month])
                .number("total_net_tax", 2, row -> netTax(row.projection, row.month))
                .number("total_balance", 2, row -> row.projection.balances().balances()[row.month][0])
                .build();
    }
}
