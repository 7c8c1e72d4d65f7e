package dev.vigia.prices.outlook;

import dev.vigia.InputException;
import dev.vigia.prices.Money;
import dev.vigia.prices.policy.Financing;
import dev.vigia.prices.policy.Policy;
import dev.vigia.stats.Vectors;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * What the ministry has decided or expects, which no data can show.
 *
 * @param views by the name of the input that each is about
 * @param repayments planned payments from the State to the company, by date
 * @param monthlyRepayment a further payment in every month ahead
 * @param yearlyInterest on the debt: 0.06 is 6%
 */
public record Plans(
        Policy inForce,
        Map<String, View> views,
        NavigableMap<LocalDate, BigDecimal> repayments,
        double monthlyRepayment,
        double yearlyInterest) {
    public static final Plans NONE = new Plans(Policy.FROZEN, Map.of(), new TreeMap<>(), 0, 0);

    /** @throws InputException if the interest is not from 0 up to 100% */
    public Plans {
        interest(yearlyInterest);
    }

    /**
     * Returns {@code yearly}, once it is known to be a rate of interest.
     *
     * @throws InputException if it is not from 0 up to 100%
     */
    public static double interest(double yearly) {
        if (!(yearly >= 0 && yearly < 1)) {
            throw InputException.of("error.interest-not-a-share");
        }
        return yearly;
    }

    /** Returns whether any repayment or interest is planned. */
    public boolean hasFinancing() {
        return !repayments.isEmpty() || monthlyRepayment != 0 || yearlyInterest != 0;
    }

    /**
     * Returns the repayments and interest of the {@code months} that follow the month of {@code day}. A repayment that
     * was planned for {@code day} or earlier is left out, since only the settlements can say whether it was made.
     */
    public Financing financing(LocalDate day, int months) {
        YearMonth current = YearMonth.from(day);
        return new Financing(
                Vectors.of(
                        months,
                        month -> monthlyRepayment
                                + Money.sum(repayments
                                                .subMap(
                                                        month == 0
                                                                ? day
                                                                : current.plusMonths(month)
                                                                        .atEndOfMonth(),
                                                        false,
                                                        current.plusMonths(month + 1L)
                                                                .atEndOfMonth(),
                                                        true)
                                                .values()
                                                .stream())
                                        .doubleValue()),
                yearlyInterest);
    }
}
