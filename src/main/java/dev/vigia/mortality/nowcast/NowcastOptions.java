package dev.vigia.mortality.nowcast;

import dev.vigia.InputException;
import dev.vigia.series.HolidayCalendar;

/**
 * How to nowcast.
 *
 * @param maxDelay the days that are modelled and estimated; later reports still count in a day's total
 */
public record NowcastOptions(NowcastMethod method, int maxDelay, HolidayCalendar holidays) {
    public static final int USUAL_MAX_DELAY = 14;
    public static final int LONGEST_MAX_DELAY = 180;

    public NowcastOptions {
        if (maxDelay < 1 || maxDelay > LONGEST_MAX_DELAY) {
            throw new InputException(
                    "a maximum delay of " + maxDelay + " days is out of range",
                    "Give a number from 1 to " + LONGEST_MAX_DELAY);
        }
    }

    public NowcastOptions with(NowcastMethod other) {
        return new NowcastOptions(other, maxDelay, holidays);
    }
}
