package dev.vigia.mortality;

import dev.vigia.InputException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One stratum's reporting triangle: for each day of death, the running count after each delivery. Days are epoch days,
 * because the models index by them. A view made by {@link #asOf} cannot see a later delivery.
 */
public final class Triangle {
    private static final int[] NONE = {};

    /** Receives one delivery's change to a day's count. */
    @FunctionalInterface
    public interface ChangeVisitor {
        void visit(int reportDay, int change);
    }

    private final int firstDay;
    private final int[][] reportDays;
    private final int[][] runningCounts;
    private final int knownUntil;

    private Triangle(int firstDay, int[][] reportDays, int[][] runningCounts, int knownUntil) {
        this.firstDay = firstDay;
        this.reportDays = reportDays;
        this.runningCounts = runningCounts;
        this.knownUntil = knownUntil;
    }

    Triangle asOf(int day) {
        return new Triangle(firstDay, reportDays, runningCounts, Math.min(day, knownUntil));
    }

    /** The deaths of {@code eventDay} known after the delivery of {@code reportDay}. */
    public int reportedBy(int eventDay, int reportDay) {
        int entries = entriesUpTo(eventDay, reportDay);
        return entries == 0 ? 0 : runningCounts[eventDay - firstDay][entries - 1];
    }

    public int reported(int eventDay) {
        return reportedBy(eventDay, knownUntil);
    }

    /** Whether any delivery has mentioned the day, if only to say zero. */
    public boolean mentions(int eventDay) {
        return entriesUpTo(eventDay, knownUntil) > 0;
    }

    public void forEachChange(int eventDay, ChangeVisitor visitor) {
        int entries = entriesUpTo(eventDay, knownUntil);
        for (int i = 0; i < entries; i++) {
            int[] counts = runningCounts[eventDay - firstDay];
            visitor.visit(reportDays[eventDay - firstDay][i], counts[i] - (i == 0 ? 0 : counts[i - 1]));
        }
    }

    /** The days of death mentioned so far, in order. */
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
        int found = Arrays.binarySearch(reportDays[eventDay - firstDay], Math.min(reportDay, knownUntil));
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

        Triangle build() {
            int first = eventDays().min().orElse(0);
            int[] sizes = new int[eventDays().max().orElse(-1) - first + 1];
            eventDays().forEach(day -> sizes[day - first]++);
            long[][] changes = new long[sizes.length][];
            Arrays.setAll(changes, day -> new long[sizes[day]]);
            for (int i = 0; i < used; i += 3) {
                int day = entries[i] - first;
                changes[day][--sizes[day]] = ((long) entries[i + 1] << 32) | Integer.toUnsignedLong(entries[i + 2]);
            }
            Triangle triangle =
                    new Triangle(first, new int[sizes.length][], new int[sizes.length][], Integer.MAX_VALUE);
            for (int day = 0; day < changes.length; day++) {
                triangle.accumulate(day, changes[day]);
            }
            return triangle;
        }

        private IntStream eventDays() {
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
                throw new InputException(
                        "the counts of " + LocalDate.ofEpochDay(firstDay + (long) row) + " add up to over two billion",
                        "Check that the column holds counts of events");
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
