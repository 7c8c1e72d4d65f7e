package dev.vigia.mortality;

import dev.vigia.InputException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One stratum's reporting triangle: for each period of death, the running count after each delivery. Periods of death
 * and of report go by their numbers in {@link Periods}, which for days are epoch days. A view made for an as-of date
 * cannot see a later delivery.
 */
public final class Triangle {
    private static final int[] NONE = {};

    /** Receives one delivery's change to a day's count. */
    @FunctionalInterface
    public interface ChangeVisitor {
        /** {@code change} is in deaths, and is negative for a retraction. */
        void visit(int reportDay, int change);
    }

    private final Periods periods;
    private final int firstDay;
    /** These are epoch days whatever the period, so that a view can end inside a week or a month. */
    private final int[][] reportDays;

    private final int[][] runningCounts;
    private final int knownUntil;
    /** How many days before a period of death the period of report with the same number ends. */
    private final int lead;

    private Triangle(
            Periods periods, int firstDay, int[][] reportDays, int[][] runningCounts, int knownUntil, int lead) {
        this.periods = periods;
        this.firstDay = firstDay;
        this.reportDays = reportDays;
        this.runningCounts = runningCounts;
        this.knownUntil = knownUntil;
        this.lead = lead;
    }

    Triangle asOf(int epochDay, int newLead) {
        return new Triangle(periods, firstDay, reportDays, runningCounts, Math.min(epochDay, knownUntil), newLead);
    }

    /** Returns the deaths of {@code eventDay} known after the deliveries of {@code reportDay}. It is never negative. */
    public int reportedBy(int eventDay, int reportDay) {
        return reportedOn(eventDay, periods.lastEpochDay(reportDay) - lead);
    }

    /** Returns the deaths of {@code eventDay} known after the last delivery that this view can see. */
    public int reported(int eventDay) {
        return reportedOn(eventDay, knownUntil);
    }

    /** Returns the last period that the triangle has room for, which a view may not have heard of yet. */
    int lastHeld() {
        return firstDay + reportDays.length - 1;
    }

    int reportedOn(int period, int epochDay) {
        int entries = entriesUpTo(period, epochDay);
        return entries == 0 ? 0 : runningCounts[period - firstDay][entries - 1];
    }

    /** Returns whether any delivery has given a count for the day, even a count of zero. */
    public boolean mentions(int eventDay) {
        return entriesUpTo(eventDay, knownUntil) > 0;
    }

    /** Passes each delivery's change to the count of {@code eventDay} to {@code visitor}, in order of delivery. */
    public void forEachChange(int eventDay, ChangeVisitor visitor) {
        forEachDelivery(eventDay, (epochDay, change) -> visitor.visit(periods.numberOfDay(epochDay + lead), change));
    }

    /** Gives the visitor the epoch day of each delivery, where {@link #forEachChange} gives its period. */
    public void forEachDelivery(int eventDay, ChangeVisitor visitor) {
        int entries = entriesUpTo(eventDay, knownUntil);
        for (int i = 0; i < entries; i++) {
            int[] counts = runningCounts[eventDay - firstDay];
            visitor.visit(reportDays[eventDay - firstDay][i], counts[i] - (i == 0 ? 0 : counts[i - 1]));
        }
    }

    /** Returns the days of death that deliveries have mentioned so far, in order. */
    public IntStream eventDays() {
        return IntStream.range(firstDay, firstDay + reportDays.length).filter(this::mentions);
    }

    OptionalInt firstMentioned() {
        return eventDays().findFirst();
    }

    private int entriesUpTo(int eventDay, int reportDay) {
        if (eventDay < firstDay || eventDay - firstDay >= reportDays.length) {
            return 0;
        }
        int[] days = reportDays[eventDay - firstDay];
        int until = Math.min(reportDay, knownUntil);
        if (days.length == 0 || days[days.length - 1] <= until) {
            return days.length;
        }
        // Reports usually come on every day at first, and then the answer needs no search.
        int most = (int) Math.max(0, Math.min(days.length, (long) until - days[0] + 1));
        if (most == 0 || days[most - 1] <= until) {
            return most;
        }
        int found = Arrays.binarySearch(days, 0, most, until);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Collects changes in any order, twelve bytes each. */
    static final class Builder {
        private int[] entries = new int[48];
        private int used;

        void add(int eventDay, int reportDay, int change) {
            if (used == entries.length) {
                entries = Arrays.copyOf(entries, used * 2);
            }
            entries[used++] = eventDay;
            entries[used++] = reportDay;
            entries[used++] = change;
        }

        /** Adds the size of each change to its day of delivery. Entries come in runs of one day, which are summed first. */
        void addVolumesTo(Map<LocalDate, Long> volumes) {
            long run = 0;
            for (int i = 0; i < used; i += 3) {
                run += Math.abs((long) entries[i + 2]);
                if (i + 3 == used || entries[i + 4] != entries[i + 1]) {
                    volumes.merge(LocalDate.ofEpochDay(entries[i + 1]), run, Long::sum);
                    run = 0;
                }
            }
        }

        Triangle build(Periods periods) {
            int first = periods.numberOfDay(eventDays().min().orElse(0));
            int[] sizes = new int
                    [used == 0 ? 0 : periods.numberOfDay(eventDays().max().orElseThrow()) - first + 1];
            eventDays().forEach(day -> sizes[periods.numberOfDay(day) - first]++);
            long[][] changes = new long[sizes.length][];
            Arrays.setAll(changes, day -> new long[sizes[day]]);
            for (int i = 0; i < used; i += 3) {
                int day = periods.numberOfDay(entries[i]) - first;
                changes[day][--sizes[day]] = ((long) entries[i + 1] << 32) | Integer.toUnsignedLong(entries[i + 2]);
            }
            Triangle triangle = new Triangle(
                    periods, first, new int[sizes.length][], new int[sizes.length][], Integer.MAX_VALUE, 0);
            for (int day = 0; day < changes.length; day++) {
                triangle.accumulate(day, changes[day]);
            }
            return triangle;
        }

        IntStream eventDays() {
            return IntStream.range(0, used / 3).map(i -> entries[3 * i]);
        }
    }

    /** Each change packs its report day above its size, so that sorting puts them in order of delivery. */
    private void accumulate(int row, long[] changes) {
        Arrays.sort(changes);
        int[] days = new int[changes.length];
        int[] counts = new int[changes.length];
        int distinct = 0;
        long running = 0;
        for (long change : changes) {
            int reportDay = (int) (change >> 32);
            running += (int) change;
            if (running > Integer.MAX_VALUE) {
                throw InputException.of("error.counts-overflow", periods.start(firstDay + row));
            }
            if (distinct == 0 || days[distinct - 1] != reportDay) {
                distinct++;
            }
            days[distinct - 1] = reportDay;
            counts[distinct - 1] = (int) Math.max(0, running);
        }
        reportDays[row] = distinct == 0 ? NONE : Arrays.copyOf(days, distinct);
        runningCounts[row] = distinct == 0 ? NONE : Arrays.copyOf(counts, distinct);
    }
}
