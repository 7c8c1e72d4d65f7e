package dev.vigia.bulletin.mortality.settings;

import dev.vigia.mortality.Feed;
import dev.vigia.workspace.HolidaySuggestion;

/** Chooses the holiday calendar of a feed for which none is named. */
public final class FeedHolidays {

    public static final String NONE = "none";

    private FeedHolidays() {}

    /**
     * Returns "PT" for a feed with Portugal's regions, or else the code of the calendar on whose holidays fewer reports
     * arrive, or else {@link #NONE}. Holidays play no part in weeks and months.
     */
    public static String of(Feed feed) {
        if (JoinedInputs.isPortugal(feed)) {
            return "PT";
        }
        return feed.periods().areDays() ? HolidaySuggestion.of(feed).orElse(NONE) : NONE;
    }
}
