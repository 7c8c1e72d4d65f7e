package dev.vigia.mortality.excess;

import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.Expectation;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.util.Optional;

/**
 * Recognises, in counts without report dates, last periods whose deaths are not all registered yet. Late registration
 * makes the counts fall further with each period, up to the very last. A real fall levels off, or outlasts the longest
 * delay, and is then no longer marked.
 */
public final class IncompletePeriods {
    /** The last period must be this many deviations short. Chance does that to one series in 700. */
    private static final double CLEAR_FALL = 3;
    /** Once the last period is incomplete, the one before probably is too, and weaker evidence is enough. */
    private static final double LIKELY_FALL = 1.5;
    /** A count that is normal for the season is doubted only if it is a quarter below both periods before it. A return to normal after a single spike is therefore not doubted. */
    private static final double SUDDEN_FALL = 0.75;
    /** The number of earlier periods that give the level from which a period has fallen. */
    private static final int LEVEL_PERIODS = 2;

    private final TimeSeries counts;
    private final Baseline baseline;

    private IncompletePeriods(TimeSeries counts, Baseline baseline) {
        this.counts = counts;
        this.baseline = baseline;
    }

    /**
     * Returns the days of the last periods of {@code counts} that look incomplete: at most 14 days, 6 weeks or 3 months.
     * The series must end where the data end. A period above its 95% limit is never marked, since more reports can only
     * raise it.
     */
    public static Optional<DateRange> of(TimeSeries counts, Baseline baseline) {
        return new IncompletePeriods(counts.trimmed(), baseline).find();
    }

    private Optional<DateRange> find() {
        int last = counts.size() - 1;
        int longest =
                switch (counts.frequency()) {
                    case DAILY -> 14;
                    case WEEKLY -> 6;
                    default -> 3;
                };
        int first = last;
        while (first > last - longest + 1 && hasFallen(first - 1)) {
            first--;
        }
        if (last < LEVEL_PERIODS || isHigh(last) || !endsLow(first, last)) {
            return Optional.empty();
        }
        return Optional.of(new DateRange(counts.date(first), counts.lastDay(last)));
    }

    private boolean endsLow(int first, int last) {
        double before = level(first - LEVEL_PERIODS, first);
        boolean clear = shortfall(last, before) > CLEAR_FALL
                && (shortfall(last, 1) > CLEAR_FALL
                        || level(last, last + 1)
                                < SUDDEN_FALL * Math.min(level(last - 2, last - 1), level(last - 1, last)));
        boolean levelledOff = last - first >= LEVEL_PERIODS && shortfall(last, level(first, last)) < LIKELY_FALL;
        return clear && !levelledOff;
    }

    private boolean hasFallen(int index) {
        return !isHigh(index) && shortfall(index, level(index - LEVEL_PERIODS, index)) > LIKELY_FALL;
    }

    private boolean isHigh(int index) {
        return counts.value(index) > baseline.on(counts.date(index)).limit95();
    }

    /** Returns the deaths over the expected deaths from {@code first} up to {@code until}, or 1 if there is no count. */
    private double level(int first, int until) {
        double deaths = 0;
        double expected = 0;
        for (int i = first; i < until; i++) {
            if (!Double.isNaN(counts.value(i))) {
                deaths += counts.value(i);
                expected += baseline.on(counts.date(i)).mean();
            }
        }
        return expected > 0 ? deaths / expected : 1;
    }

    /** Returns the standard deviations by which a count is below {@code level} times its baseline. */
    private double shortfall(int index, double level) {
        Expectation usual = baseline.on(counts.date(index));
        return -new Expectation(level * usual.mean(), usual.dispersion(), usual.logVariance()).z(counts.value(index));
    }
}
