package dev.vigia.mortality.nowcast;

import dev.vigia.mortality.Triangle;

/** The reports that come after the maximum delay, as a share of the count by then: a chain ladder on pooled days. */
final class LateTail {
    /**
     * The longest delay that is followed, in days. It is a round number above a year, and later reports are ignored.
     */
    private static final int LONGEST_DELAY = 400;

    private final double[] shareAfter = new double[LONGEST_DELAY + 1];

    LateTail(Window window, Triangle triangle) {
        double[] arrivals = new double[LONGEST_DELAY + 1];
        double[] exposureChange = new double[LONGEST_DELAY + 2];
        int last = window.lastDeliveredBy(window.asOf());
        for (int day = window.firstDay(); day + window.maxDelay() < last; day++) {
            // An outage puts off ordinary reports, which must not pass for late ones.
            int anchor = window.firstDeliveredFrom(day + window.maxDelay());
            int base = triangle.reportedBy(day, anchor);
            if (anchor - day < LONGEST_DELAY && window.total().reportedBy(day, anchor) > 0) {
                exposureChange[anchor - day + 1] += base;
                exposureChange[Math.min(last - day, LONGEST_DELAY) + 1] -= base;
                int event = day;
                triangle.forEachChange(day, (report, change) -> {
                    if (report > anchor && report - event <= LONGEST_DELAY) {
                        arrivals[report - event] += change;
                    }
                });
            }
        }
        double exposure = 0;
        double widest = 0;
        for (int delay = 0; delay <= LONGEST_DELAY; delay++) {
            exposure += exposureChange[delay];
            widest = Math.max(widest, exposure);
            // Few days are old enough to show the longest delays. The exposure is kept above a quarter of its largest
            // value, so that one stray report has little effect. The quarter is tuned.
            arrivals[delay] /= Math.max(1, Math.max(exposure, widest / 4));
        }
        for (int delay = LONGEST_DELAY - 1; delay >= 0; delay--) {
            shareAfter[delay] = shareAfter[delay + 1] + arrivals[delay + 1];
        }
    }

    /** Returns the share of the final count that is known at {@code delay}, which is the maximum delay or more. */
    double shareKnown(int delay) {
        return 1 / (1 + Math.max(0, shareAfter[Math.min(delay, LONGEST_DELAY)]));
    }
}
