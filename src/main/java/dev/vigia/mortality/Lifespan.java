package dev.vigia.mortality;

/**
 * The periods in which a source uses a stratum. Reports do not list zeros, so silence at either end means that the stratum
 * was not in use only if it lasted too long to be chance or delay.
 */
record Lifespan(int first, int last) {
    private static final Lifespan ALWAYS = new Lifespan(Integer.MIN_VALUE, Integer.MAX_VALUE);
    /** The periods with a count that must be seen, and that must be missing at the same pace. Chance is then e^-10. */
    private static final int CONVINCING_PERIODS = 10;
    /** A silence shorter than this many days may be a delay. */
    private static final int LONGEST_DELAY = 60;

    static Lifespan of(Feed feed, Stratum stratum) {
        if (stratum.isTotal()) {
            return ALWAYS;
        }
        Triangle triangle = feed.triangle(stratum);
        int first = triangle.firstMentioned().orElse(0);
        int last = first;
        int mentioned = 0;
        for (int period = first; period <= triangle.lastHeld(); period++) {
            if (triangle.mentions(period)) {
                mentioned++;
                last = period;
            }
        }
        if (mentioned < CONVINCING_PERIODS) {
            return ALWAYS;
        }
        double pace = mentioned / (last - first + 1.0);
        int before = first - feed.periods().number(feed.coveredFrom());
        int after = feed.periods().number(feed.lastDelivery().minusDays(LONGEST_DELAY)) - last;
        // Plain counts list their zeros, so any silence that outlasts a delay is a stop.
        boolean stopped = feed.hasReportDates() ? after * pace >= CONVINCING_PERIODS : after > 0;
        return new Lifespan(
                before * pace >= CONVINCING_PERIODS ? first : Integer.MIN_VALUE, stopped ? last : Integer.MAX_VALUE);
    }

    boolean holds(int period) {
        return period >= first && period <= last;
    }
}
