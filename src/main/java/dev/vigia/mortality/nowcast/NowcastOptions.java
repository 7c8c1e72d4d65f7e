package dev.vigia.mortality.nowcast;

import dev.vigia.InputException;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;

/**
 * How to nowcast.
 *
 * @param maxDelay the delays that are modelled and estimated, in periods of the feed; later reports still count in a period's total
 */
public record NowcastOptions(NowcastMethod method, int maxDelay, HolidayCalendar holidays) {
    public static final int USUAL_MAX_DELAY = 14;
    public static final int LONGEST_MAX_DELAY = 180;

    public NowcastOptions {
        if (maxDelay < 1 || maxDelay > LONGEST_MAX_DELAY) {
            throw InputException.of("error.max-delay-out-of-range", maxDelay, LONGEST_MAX_DELAY);
        }
    }

    public NowcastOptions with(NowcastMethod other) {
        return new NowcastOptions(other, maxDelay, holidays);
    }

    /** Returns the maximum delay to use when none is given: 14 days, 10 weeks or 6 months. */
    public static int usualMaxDelay(Frequency frequency) {
        return switch (frequency) {
            case DAILY -> USUAL_MAX_DELAY;
            case WEEKLY -> 10;
            default -> 6;
        };
    }
}
