package dev.vigia.rules.prices;

import dev.vigia.rules.Fact;
import dev.vigia.rules.Unit;
import java.time.LocalDate;

/** The balance and its outlook over {@code within} months, for the table of balance alerts. */
public record BalanceFact(
        LocalDate date,
        @Unit(Unit.Kind.MONEY) double debt,
        @Unit(Unit.Kind.MONEY) double limit,
        @Unit(Unit.Kind.SHARE) double limitUsed,
        @Unit(Unit.Kind.MONEY) double overLimit,
        int within,
        @Unit(Unit.Kind.PROBABILITY) double chance,
        @Unit(Unit.Kind.MONEY) double expectedRise)
        implements Fact {
    public BalanceFact on(LocalDate day) {
        return new BalanceFact(day, debt, limit, limitUsed, overLimit, within, chance, expectedRise);
    }
}
