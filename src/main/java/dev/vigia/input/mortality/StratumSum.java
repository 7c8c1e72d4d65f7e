package dev.vigia.input.mortality;

import dev.vigia.input.ReadingLog;
import dev.vigia.series.TimeSeries;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Adds lines up to one stratum, period by period. A line counts from its first figure to its last, so the sum keeps its
 * history when strata are split, merged or renamed. A gap inside a line leaves the sum unknown.
 */
final class StratumSum {
    /** The periods on each side of a change from which levels are taken. */
    private static final int NEAR = 7;

    /** A line that is smaller than this share of the sum may come and go unnoticed. */
    private static final double NEGLIGIBLE = 0.02;

    /** New lines replace old ones if their levels differ by less than this share. */
    private static final double REPLACES = 0.3;

    /** A line that stopped within this many days of the end is taken to be late, and not abolished. */
    private static final int DAYS_LATE = 183;

    private final RowStrata strata;
    private final IntFunction<double[]> figures;
    private final TimeSeries periods;
    private final int[][] used;
    private final double[] sums;

    /**
     * @param figures the counts of each line, with NaN where there is none
     * @param periods any series over the same periods
     */
    StratumSum(RowStrata strata, int[] lines, IntFunction<double[]> figures, TimeSeries periods) {
        this.strata = strata;
        this.figures = figures;
        this.periods = periods;
        boolean[][] counts = IntStream.of(lines).mapToObj(this::whenItCounts).toArray(boolean[][]::new);
        Map<List<Integer>, int[]> covers = new HashMap<>();
        used = new int[periods.size()][];
        sums = new double[periods.size()];
        int[] before = {-1};
        for (int t = 0; t < sums.length; t++) {
            int period = t;
            int[] present = IntStream.range(0, lines.length)
                    .filter(i -> counts[i][period])
                    .map(i -> lines[i])
                    .toArray();
            used[t] = Arrays.equals(present, before)
                    ? used[t - 1]
                    : covers.computeIfAbsent(IntStream.of(present).boxed().toList(), unused -> strata.cover(present));
            before = present;
            sums[t] = used[t].length == 0 ? Double.NaN : sumOf(used[t], t);
        }
    }

    private boolean[] whenItCounts(int line) {
        double[] own = figures.apply(line);
        int[] known = IntStream.range(0, own.length)
                .filter(t -> !Double.isNaN(own[t]))
                .toArray();
        boolean[] counts = new boolean[own.length];
        if (strata.isReplaceable(line)) {
            IntStream.of(known).forEach(t -> counts[t] = true);
        } else if (known.length > 0) {
            boolean always = strata.isUnproven(line);
            Arrays.fill(counts, always ? 0 : known[0], always ? own.length : known[known.length - 1] + 1, true);
        }
        return counts;
    }

    private double sumOf(int[] lines, int period) {
        double sum = 0;
        for (int line : lines) {
            sum += figures.apply(line)[period];
        }
        return sum;
    }

    /** Returns the sums, after checking each change of lines against them. With a log, it notes what it finds. */
    double[] checked(Optional<ReadingLog> log) {
        double[] checked = sums.clone();
        int last = -1;
        for (int t = 0; t < sums.length; t++) {
            if (used[t].length == 0) {
                continue;
            }
            if (last >= 0 && !Arrays.equals(used[t], used[last]) && !check(last, t, log)) {
                int until = t;
                while (until < sums.length && (used[until].length == 0 || breadth(used[until]) < breadth(used[last]))) {
                    until++;
                }
                Arrays.fill(checked, t, Math.max(t + 1, until), Double.NaN);
                t = Math.max(t, until - 1);
            } else {
                last = t;
            }
        }
        return checked;
    }

    /** Returns false if the sum lacks a part from {@code after} on, and so would read as a fall in deaths. */
    private boolean check(int before, int after, Optional<ReadingLog> log) {
        int[] stopped = without(used[before], used[after]);
        int[] started = without(used[after], used[before]);
        boolean onlySums = IntStream.of(stopped).allMatch(strata::isReplaceable)
                || IntStream.of(started).allMatch(strata::isReplaceable);
        boolean samePeople =
                breadth(stopped) == breadth(started) && (stopped.length != started.length || stopped.length > 1);
        double old = level(stopped, before, -1);
        double lost = old - level(started, after, 1);
        double whole = level(used[before], before, -1);
        double jump = level(used[after], after, 1) - whole;
        boolean isRecent = periods.date(after).plusDays(DAYS_LATE).isAfter(periods.date(sums.length));
        // The sum's own movement could hide the loss of a small line, which matters most in the newest periods.
        boolean sumGoesOn = Math.abs(jump + lost) >= Math.abs(jump) && !(isRecent && started.length == 0);
        if (samePeople
                || Math.abs(lost) <= Math.max(NEGLIGIBLE * whole, started.length == 0 ? 0 : REPLACES * old)
                || sumGoesOn
                || IntStream.of(without(used[before], stopped)).anyMatch(line -> absorbs(line, lost, before, after))) {
            if (!(samePeople && onlySums)) {
                log.ifPresent(notes -> notes.assume("reading.strata-change", periods.date(after)));
            }
            return true;
        }
        String names = ReadingLog.quoted(IntStream.of(lost > 0 ? stopped : started)
                .mapToObj(strata::name)
                .toList());
        boolean isLate = lost > 0 && (IntStream.of(stopped).anyMatch(strata::isReplaceable) || isRecent);
        log.ifPresent(notes ->
                notes.warn(isLate ? "reading.strata-stop" : "reading.coverage-change", periods.date(after), names));
        return !isLate;
    }

    /** Whether the line takes over the deaths that the others lose, or gives up those that they gain. */
    private boolean absorbs(int line, double lost, int before, int after) {
        double old = level(new int[] {line}, before, -1);
        double change = level(new int[] {line}, after, 1) - old;
        return Math.abs(change - lost) <= Math.abs(lost) / 2 && Math.abs(change) >= REPLACES / 2 * old;
    }

    private double breadth(int[] lines) {
        return IntStream.of(lines).mapToDouble(strata::breadth).sum();
    }

    private static int[] without(int[] lines, int[] others) {
        return IntStream.of(lines)
                .filter(line -> Arrays.binarySearch(others, line) < 0)
                .toArray();
    }

    /** The mean count of the lines together, over the nearest periods on one side in which the same lines are used. */
    private double level(int[] lines, int from, int direction) {
        return IntStream.iterate(
                        from, t -> t >= 0 && t < sums.length && Arrays.equals(used[t], used[from]), t -> t + direction)
                .limit(NEAR)
                .mapToDouble(t -> sumOf(lines, t))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }
}
