package dev.vigia.rules.prices;

import dev.vigia.Names;
import dev.vigia.prices.policy.Outcome;
import dev.vigia.rules.Fact;
import dev.vigia.rules.OneOf;
import dev.vigia.rules.Unit;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** One pricing policy's simulated future, for the table of choices. */
public record PolicyFact(
        LocalDate date,

        @OneOf({"frozen", "pass-through", "moving-average", "cap", "trigger", "band", "levy", "moving-band"})
        String policy,

        boolean unbeaten,
        @Unit(Unit.Kind.MONEY) double cost,
        @Unit(Unit.Kind.MONEY) double worstDebt,
        @Unit(Unit.Kind.PROBABILITY) double chance,
        double changes,
        @Unit(Unit.Kind.SHARE) double largestChange,
        @Unit(Unit.Kind.SHARE) double volatility,
        boolean hasLimit,
        @Unit(Unit.Kind.PROBABILITY) double shockChance,
        @Unit(Unit.Kind.MONEY) double shockDebt)
        implements Fact {

    /** Describes each of {@code future}. Each list of {@code shocks} has the same policies in the same order. */
    public static List<PolicyFact> of(LocalDate date, List<Outcome> future, List<List<Outcome>> shocks) {
        return IntStream.range(0, future.size())
                .mapToObj(i -> {
                    Outcome outcome = future.get(i);
                    return new PolicyFact(
                            date,
                            Names.of(outcome.policy()),
                            outcome.isUnbeatenAmong(future),
                            outcome.cost(),
                            -outcome.worstBalance(),
                            outcome.chance(),
                            outcome.changes(),
                            outcome.largestChange(),
                            outcome.volatility(),
                            !Double.isNaN(outcome.chance()),
                            shocks.stream()
                                    .mapToDouble(shock -> shock.get(i).chance())
                                    .max()
                                    .orElse(Double.NaN),
                            shocks.stream()
                                    .mapToDouble(shock -> -shock.get(i).worstBalance())
                                    .max()
                                    .orElse(Double.NaN));
                })
                .toList();
    }
}
