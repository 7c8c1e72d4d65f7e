package dev.vigia.mortality.nowcast;

import dev.vigia.InputException;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.Triangle;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The periods that one nowcast learns from and estimates, and which of them had a delivery. In this package a "day" is
 * any period, known by its number in {@link Periods}. Weeks and months have no weekdays and no holidays.
 */
final class Window {
    /** Three years of days. Weeks and months learn from as many periods, where the feed has them. */
    static final int TRAINING_DAYS = 3 * 365;

    private static final int LONGEST_SILENCE = 366;
    private static final double LEAST_SAME_DAY_SHARE = 0.005;

    private final Feed feed;
    private final NowcastOptions options;
    private final int asOf;
    private final int firstDay;
    private final int shortestDelay;
    private final LateTail tailOfTotal;
    private final BitSet delivered = new BitSet();
    private final BitSet gaps = new BitSet();
    private final BitSet holidays = new BitSet();

    Window(Feed feed, LocalDate asOfDate, NowcastOptions options) {
        this.feed = feed;
        this.options = options;
        asOf = feed.periods().number(asOfDate);
        if (Feed.day(asOfDate) - Feed.day(feed.lastDelivery()) > LONGEST_SILENCE) {
            throw InputException.of("error.feed-ended-long-ago", feed.lastDelivery(), asOfDate);
        }
        firstDay = Math.max(feed.periods().number(feed.coveredFrom()), asOf - TRAINING_DAYS);
        for (int day = firstDay; day <= asOf; day++) {
            gaps.set(day - firstDay, feed.isGap(day));
            holidays.set(day - firstDay, isOnCalendar(day));
        }
        markDeliveries();
        shortestDelay = hasSameDayReports() ? 0 : 1;
        tailOfTotal = new LateTail(this, total());
    }

    /** Silence counts as a delivery of nothing only while so few deaths are expected that none is believable. */
    private void markDeliveries() {
        int previous = asOf + 1;
        for (LocalDate date : feed.deliveries().descendingSet()) {
            int day = feed.reportPeriod(date);
            int silent = Math.max(0, previous - day - 1);
            boolean believable = silent == 0 || silent * feed.typicalCount(day - 1) < Feed.ZERO_IS_IMPLAUSIBLE;
            delivered.set(Math.max(0, day - firstDay), Math.max(0, (believable ? previous : day + 1) - firstDay));
            if (day <= firstDay) {
                break;
            }
            previous = day;
        }
    }

    private boolean hasSameDayReports() {
        Triangle total = total();
        double sameDay = IntStream.rangeClosed(firstDay, asOf)
                .mapToDouble(day -> total.reportedBy(day, day))
                .sum();
        return sameDay
                > LEAST_SAME_DAY_SHARE
                        * IntStream.rangeClosed(firstDay, asOf)
                                .mapToDouble(total::reported)
                                .sum();
    }

    Feed feed() {
        return feed;
    }

    Triangle total() {
        return feed.triangle(Stratum.TOTAL);
    }

    LateTail tailOfTotal() {
        return tailOfTotal;
    }

    int asOf() {
        return asOf;
    }

    int firstDay() {
        return firstDay;
    }

    /** The newest day of death that can have reports: today in a same-day feed, otherwise yesterday. */
    int lastDay() {
        return asOf - shortestDelay;
    }

    int shortestDelay() {
        return shortestDelay;
    }

    int maxDelay() {
        return options.maxDelay();
    }

    IntStream shownDays() {
        return IntStream.rangeClosed(Math.max(firstDay, asOf - maxDelay()), lastDay());
    }

    boolean isDelivered(int day) {
        return day >= firstDay && delivered.get(day - firstDay);
    }

    /** The last day up to {@code day} whose delivery really came, or a day before the window if none did. */
    int lastDeliveredBy(int day) {
        return firstDay + delivered.previousSetBit(Math.max(-1, day - firstDay));
    }

    /** The first day from {@code day} on whose delivery came, or tomorrow if none has. */
    int firstDeliveredFrom(int day) {
        int found = delivered.nextSetBit(day - firstDay);
        return found < 0 ? asOf + 1 : firstDay + found;
    }

    boolean isGap(int day) {
        return gaps.get(day - firstDay);
    }

    boolean isHoliday(int day) {
        return day >= firstDay ? holidays.get(day - firstDay) : isOnCalendar(day);
    }

    private boolean isOnCalendar(int day) {
        return hasWeekdays() && options.holidays().isHoliday(date(day));
    }

    /** False only if no day from {@code first} to {@code last} is a holiday. */
    boolean mayHaveHoliday(int first, int last) {
        int next = first < firstDay ? 0 : holidays.nextSetBit(first - firstDay);
        return first < firstDay || (next >= 0 && next <= last - firstDay);
    }

    boolean hasWeekdays() {
        return feed.periods().areDays();
    }

    /** Returns 0 for a Monday, and for every week or month. */
    int weekday(int day) {
        return hasWeekdays() ? Math.floorMod(day + 3, 7) : 0;
    }

    LocalDate date(int day) {
        return feed.periods().start(day);
    }

    /** Returns the period of the feed's first delivery. */
    int opening() {
        return feed.reportPeriod(feed.deliveries().first());
    }
}
