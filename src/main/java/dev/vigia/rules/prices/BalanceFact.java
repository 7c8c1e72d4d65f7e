package dev.vigia.rules.prices;

import dev.vigia.rules.Fact;
import dev.vigia.rules.Unit;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** The balance and its outlook over {@code within} months, for the table of balance alerts. */
public record BalanceFact(
        LocalDate date,
        @Unit(Unit.Kind.MONEY) double debt,
        @Unit(Unit.Kind.MONEY) double limit,
        @Unit(Unit.Kind.SHARE) double limitUsed,
        @Unit(Unit.Kind.MONEY) double overLimit,
        int within,
        @Unit(Unit.Kind.PROBABILITY) double chance,
        @Unit(Unit.Kind.MONEY) double expectedRise,
        int daysOld)
        implements Fact {
    /** Returns the same figures as they stand on a later day. */
    public BalanceFact on(LocalDate day) {
        return new BalanceFact(
                day,
                debt,
                limit,
                limitUsed,
                overLimit,
                within,
                chance,
                expectedRise,
                daysOld + (int) ChronoUnit.DAYS.between(date, day));
    }
}
