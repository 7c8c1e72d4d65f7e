package dev.vigia.bulletin.prices;

import dev.vigia.forecast.Prediction;
import dev.vigia.prices.policy.BalancePaths;
import dev.vigia.render.ResultTable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.IntStream;

/**
 * The balance in the months ahead. A negative balance is owed by the State.
 *
 * @param balance expected at the end of each month, with its ranges
 * @param chances that the debt has passed its limit by the end of each month; NaN without a limit
 */
public record Outlook(YearMonth first, Prediction balance, double[] chances) {
    static Outlook of(YearMonth first, BalancePaths paths, double debtLimit) {
        return new Outlook(first, paths.expected(), paths.chancesOfPassing(debtLimit));
    }

    int months() {
        return balance.horizon();
    }

    /** Returns the last day of the month at {@code step}, which counts from 0. */
    LocalDate endOf(int step) {
        return first.plusMonths(step).atEndOfMonth();
    }

    ResultTable table() {
        return ResultTable.of("outlook", IntStream.range(0, months()).boxed().toList())
                .column("date", this::endOf)
                .number("estimate", 0, step -> balance.estimate()[step])
                .number("lo80", 0, step -> balance.low80()[step])
                .number("hi80", 0, step -> balance.high80()[step])
                .number("lo95", 0, step -> balance.low95()[step])
                .number("hi95", 0, step -> balance.high95()[step])
                .number("chance_over_limit", 3, step -> chances[step])
                .build();
    }

    double closing() {
        return balance.estimate()[months() - 1];
    }
}
