package dev.vigia.prices.policy;

/** The ways of setting the pump price that are compared (after IMF Technical Note 12/03). */
public enum Policy {
    FROZEN,
    PASS_THROUGH,
    MOVING_AVERAGE,
    CAP,
    TRIGGER,
    BAND,
    LEVY;

    /**
     * The policies' settings. Shares are of the price: 0.03 is 3%.
     *
     * @param cap the largest change in a month
     * @param trigger the gap to the real price at which the price is reset
     * @param band how far the floor and the ceiling are from the starting price
     */
    public record Terms(int averageMonths, double cap, double trigger, double band, int levyMonths) {
        public static final Terms USUAL = new Terms(3, 0.03, 0.1, 0.15, 24);
    }

    /**
     * The price for month {@code now}. It reads no real price after that month's, which is known when the fuel lands.
     *
     * @param levy what each litre must carry this month to clear the balance in time
     */
    double price(Terms terms, double[] real, int now, double previous, double starting, double levy) {
        return switch (this) {
            case FROZEN -> previous;
            case PASS_THROUGH -> real[now];
            case MOVING_AVERAGE -> {
                int first = Math.max(0, now - terms.averageMonths + 1);
                double sum = 0;
                for (int month = first; month <= now; month++) {
                    sum += real[month];
                }
                yield sum / (now - first + 1);
            }
            case CAP -> Math.max(previous * (1 - terms.cap), Math.min(previous * (1 + terms.cap), real[now]));
            case TRIGGER -> Math.abs(real[now] - previous) > terms.trigger * previous ? real[now] : previous;
            case BAND -> Math.max(starting * (1 - terms.band), Math.min(starting * (1 + terms.band), real[now]));
            case LEVY -> Math.max(real[now] / 2, real[now] + levy);
        };
    }
}
