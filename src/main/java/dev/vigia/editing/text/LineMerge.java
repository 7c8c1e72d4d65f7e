package dev.vigia.editing.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins two sets of changes to one text, line by line. */
public final class LineMerge {
    /** The lines from {@code start} up to {@code end} of the common text became {@code lines}. */
    private record Hunk(int start, int end, List<String> lines) {}

    /** Past this many pairs of lines, all that lies between the first and last difference counts as one change. */
    private static final long MOST_COMPARISONS = 4_000_000;

    private LineMerge() {}

    /** Returns empty if both changed the same line. Lines that both added at one place are all kept. */
    public static Optional<String> of(String base, String mine, String theirs) {
        if (base.equals(theirs) || mine.equals(theirs)) {
            return Optional.of(mine);
        }
        if (base.equals(mine)) {
            return Optional.of(theirs);
        }
        List<String> common = base.lines().toList();
        List<Hunk> hunks = Stream.concat(
                        hunks(common, theirs.lines().toList()).stream(),
                        hunks(common, mine.lines().toList()).stream())
                .distinct()
                .sorted(Comparator.comparingInt(Hunk::start).thenComparingInt(Hunk::end))
                .toList();
        List<String> merged = new ArrayList<>();
        int done = 0;
        for (Hunk hunk : hunks) {
            if (hunk.start < done) {
                return Optional.empty();
            }
            merged.addAll(common.subList(done, hunk.start));
            merged.addAll(hunk.lines);
            done = hunk.end;
        }
        merged.addAll(common.subList(done, common.size()));
        return Optional.of(merged.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }

    /** Finds the changes around the longest common subsequence of lines. */
    private static List<Hunk> hunks(List<String> old, List<String> now) {
        int first = 0;
        int oldEnd = old.size();
        int nowEnd = now.size();
        while (first < Math.min(oldEnd, nowEnd) && old.get(first).equals(now.get(first))) {
            first++;
        }
        while (first < Math.min(oldEnd, nowEnd) && old.get(oldEnd - 1).equals(now.get(nowEnd - 1))) {
            oldEnd--;
            nowEnd--;
        }
        List<String> from = old.subList(first, oldEnd);
        List<String> to = now.subList(first, nowEnd);
        if ((long) from.size() * to.size() > MOST_COMPARISONS) {
            return List.of(new Hunk(first, oldEnd, to));
        }
        int[][] common = new int[from.size() + 1][to.size() + 1];
        for (int i = from.size() - 1; i >= 0; i--) {
            for (int j = to.size() - 1; j >= 0; j--) {
                common[i][j] = from.get(i).equals(to.get(j))
                        ? common[i + 1][j + 1] + 1
                        : Math.max(common[i + 1][j], common[i][j + 1]);
            }
        }
        List<Hunk> hunks = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < from.size() || j < to.size()) {
            int fromStart = i;
            int toStart = j;
            while ((i < from.size() || j < to.size())
                    && !(i < from.size() && j < to.size() && from.get(i).equals(to.get(j)))) {
                if (j == to.size() || (i < from.size() && common[i + 1][j] >= common[i][j + 1])) {
                    i++;
                } else {
                    j++;
                }
            }
            if (i > fromStart || j > toStart) {
                hunks.add(new Hunk(first + fromStart, first + i, to.subList(toStart, j)));
            } else {
                i++;
                j++;
            }
        }
        return hunks;
    }
}
