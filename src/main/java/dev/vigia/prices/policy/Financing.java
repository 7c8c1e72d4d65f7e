package dev.vigia.prices.policy;

/**
 * What moves the balance besides prices.
 *
 * @param repayments what the State plans to pay in each month ahead; there are none after the last
 * @param yearlyInterest a twelfth of it is charged each month on the debt at the month's start: 0.06 is 6%
 */
public record Financing(double[] repayments, double yearlyInterest) {
    public static final Financing NONE = new Financing(new double[0], 0);

    /** Returns the repayments of the months from {@code from} up to, but without, {@code to}. */
    public double repaid(int from, int to) {
        double sum = 0;
        for (int month = from; month < Math.min(to, repayments.length); month++) {
            sum += repayments[month];
        }
        return sum;
    }

    /** Returns one month's interest, which is zero unless the balance is a debt. */
    public double interestOn(double balance) {
        return Math.max(0, -balance) * yearlyInterest / 12;
    }
}
