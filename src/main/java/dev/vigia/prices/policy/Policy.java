package dev.vigia.prices.policy;

/** The ways of setting the pump price that are compared (after IMF Technical Note 12/03). */
public enum Policy {
    FROZEN,
    PASS_THROUGH,
    MOVING_AVERAGE,
    /** The IMF calls this one a price band. */
    CAP,
    TRIGGER,
    BAND,
    LEVY,
    /** The real price, within a band around its recent mean, and with the change capped. */
    MOVING_BAND;

    /**
     * The policies' settings. Shares are of the price: 0.03 is 3%.
     *
     * @param cap the largest change in a month
     * @param trigger the gap to the real price at which the price is reset
     * @param band how far the floor and the ceiling are from the starting price
     * @param movingBand how far the moving band reaches from the mean real price of the {@code bandMonths} before
     */
    public record Terms(
            int averageMonths,
            double cap,
            double trigger,
            double band,
            int levyMonths,
            double movingBand,
            int bandMonths) {
        public static final Terms USUAL = new Terms(3, 0.03, 0.1, 0.15, 24);

        /** Takes a moving band of 5% around the mean of six months. */
        public Terms(int averageMonths, double cap, double trigger, double band, int levyMonths) {
            this(averageMonths, cap, trigger, band, levyMonths, 0.05, 6);
        }

        /** Returns how many past months any policy looks at. */
        int memory() {
            return Math.max(averageMonths, bandMonths);
        }
    }

    /** Returns whether the policy limits the size of a change. */
    public boolean isCapped() {
        return this == CAP || this == MOVING_BAND;
    }

    /**
     * Returns the price for month {@code now}. It reads no real price after that month's, which is known when the fuel
     * lands.
     *
     * @param levy what each litre must carry this month to clear the balance in time
     */
    double price(Terms terms, double[] real, int now, double previous, double starting, double levy) {
        return switch (this) {
            case FROZEN -> previous;
            case PASS_THROUGH -> real[now];
            case MOVING_AVERAGE -> mean(real, now, terms.averageMonths, real[now]);
            case CAP -> near(previous, terms.cap, real[now]);
            case TRIGGER -> Math.abs(real[now] - previous) > terms.trigger * previous ? real[now] : previous;
            case BAND -> near(starting, terms.band, real[now]);
            case LEVY -> Math.max(real[now] / 2, real[now] + levy);
            case MOVING_BAND ->
                near(
                        previous,
                        terms.cap,
                        near(mean(real, now - 1, terms.bandMonths, real[now]), terms.movingBand, real[now]));
        };
    }

    /** Returns the price that is closest to {@code wanted} and within {@code share} of {@code centre}. */
    private static double near(double centre, double share, double wanted) {
        return Math.max(centre * (1 - share), Math.min(centre * (1 + share), wanted));
    }

    private static double mean(double[] real, int last, int months, double withoutPast) {
        double sum = 0;
        int count = 0;
        while (count < months && count <= last && !Double.isNaN(real[last - count])) {
            sum += real[last - count++];
        }
        return count == 0 ? withoutPast : sum / count;
    }
}
