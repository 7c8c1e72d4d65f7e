package dev.vigia.bulletin.mortality.settings;

import dev.vigia.Names;
import dev.vigia.mortality.Feed;
import dev.vigia.render.Texts;
import dev.vigia.series.Frequency;
import java.util.List;

/** How many days, weeks or months each part of a bulletin covers. */
public enum PeriodLayout {
    DAY(14, 7, 1, 28),
    WEEK(12, 1, 2, 84),
    MONTH(12, 1, 3, 365);

    /** The periods that page one shows and the table of alerts sees. */
    public final int recentPeriods;

    /** The periods that the headline figures add up. */
    public final int leadPeriods;

    public final int chartedYears;

    /** The days over which the state of the feed is described. */
    public final int feedDays;

    PeriodLayout(int recentPeriods, int leadPeriods, int chartedYears, int feedDays) {
        this.recentPeriods = recentPeriods;
        this.leadPeriods = leadPeriods;
        this.chartedYears = chartedYears;
        this.feedDays = feedDays;
    }

    public static PeriodLayout of(Frequency frequency) {
        return switch (frequency) {
            case DAILY -> DAY;
            case WEEKLY -> WEEK;
            default -> MONTH;
        };
    }

    /** Returns whether the data are weeks or months without report dates. They are shown as counted, with no nowcast. */
    public static boolean countsOnly(Feed feed) {
        return !feed.hasReportDates() && !feed.periods().areDays();
    }

    /** Returns {@code texts} with the messages for this period. The plain keys are those for days. */
    public Texts wording(Texts texts, boolean countsOnly) {
        String period = Names.of(this);
        return texts.preferring(
                this == DAY ? List.of() : countsOnly ? List.of(period + "-counts", "counts", period) : List.of(period));
    }

    public static Texts wording(Texts texts, Feed feed) {
        return of(feed.frequency()).wording(texts, countsOnly(feed));
    }
}
