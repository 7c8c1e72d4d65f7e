package dev.vigia.rules.prices;

import dev.vigia.Names;
import dev.vigia.prices.policy.Outcome;
import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import dev.vigia.rules.Unit;
import java.time.LocalDate;
import java.util.List;

/** One pricing policy's simulated future, for the table of choices. */
public record PolicyFact(
        LocalDate date,

        @OneOf({"frozen", "pass-through", "moving-average", "cap", "trigger", "band", "levy"})
        String policy,

        boolean unbeaten,
        @Unit(Unit.Kind.MONEY) double cost,
        @Unit(Unit.Kind.MONEY) double worstDebt,
        @Unit(Unit.Kind.PROBABILITY) double chance,
        double changes,
        @Unit(Unit.Kind.SHARE) double largestChange,
        @Unit(Unit.Kind.SHARE) double volatility)
        implements Fact {

    static PolicyFact of(LocalDate date, Outcome outcome, List<Outcome> all) {
        return new PolicyFact(
                date,
                Names.of(outcome.policy()),
                outcome.isUnbeatenAmong(all),
                outcome.cost(),
                -outcome.worstBalance(),
                outcome.chance(),
                outcome.changes(),
                outcome.largestChange(),
                outcome.volatility());
    }
}
