package dev.vigia.mortality.disclosure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Withholds small figures, and as many others as it takes to keep them from being recovered. A withheld figure is
 * exposed if some combination of the published sums isolates it, which Gaussian elimination finds (Langsrud, 2024), or
 * if the withheld parts of one sum add up to a small count themselves.
 *
 * @param <K> what names a figure
 */
public final class Suppression<K> {
    private static final double ROUNDING = 1e-7;

    private record Sum(int whole, List<Integer> parts) {
        Stream<Integer> figures() {
            return Stream.concat(parts.stream(), Stream.of(whole));
        }
    }

    private final int smallest;
    private final Map<K, Integer> numbers = new LinkedHashMap<>();
    private final List<Double> values = new ArrayList<>();
    private final List<Sum> sums = new ArrayList<>();
    private final BitSet small = new BitSet();

    /** Counts below {@code smallest} are withheld. */
    public Suppression(int smallest) {
        this.smallest = smallest;
    }

    /** Declares a figure; {@code least} is the lowest count that it may stand for. */
    public void figure(K key, double value, double least) {
        if (numbers.putIfAbsent(key, values.size()) == null) {
            small.set(values.size(), least < smallest);
            values.add(value);
        }
    }

    /** Declares that a reader can add {@code parts} up to {@code whole}. It has no effect unless all were declared. */
    public void sum(K whole, List<K> parts) {
        if (!parts.isEmpty()
                && !parts.contains(whole)
                && numbers.containsKey(whole)
                && numbers.keySet().containsAll(parts)) {
            sums.add(new Sum(
                    requireNonNull(numbers.get(whole)),
                    parts.stream().map(numbers::get).toList()));
        }
    }

    /** Returns the keys of the small figures, and of the further figures that must be withheld to protect them. */
    public Set<K> withheld() {
        BitSet hidden = (BitSet) small.clone();
        for (int before = -1; before != hidden.cardinality(); ) {
            before = hidden.cardinality();
            sums.forEach(sum -> coverWithin(sum, hidden));
            if (before == hidden.cardinality()) {
                exposed(hidden).stream().findFirst().ifPresent(figure -> hidden.set(cheapestNeighbour(figure, hidden)));
            }
        }
        return numbers.entrySet().stream()
                .filter(entry -> hidden.get(entry.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }

    private void coverWithin(Sum sum, BitSet hidden) {
        List<Integer> hiddenParts = sum.parts.stream().filter(hidden::get).toList();
        boolean alone = sum.figures().filter(hidden::get).count() == 1;
        boolean smallTogether = !hiddenParts.isEmpty()
                && !hidden.get(sum.whole)
                && hiddenParts.stream().mapToDouble(values::get).sum() < smallest;
        if (alone || smallTogether) {
            hidden.set(cheapest(sum.parts.stream(), hidden).orElse(sum.whole));
        }
    }

    private Optional<Integer> cheapest(Stream<Integer> figures, BitSet hidden) {
        return figures.filter(figure -> !hidden.get(figure)).min(Comparator.comparingDouble(values::get));
    }

    /**
     * Returns the smallest published figure in the sums nearest to {@code figure}. An exposed figure always has one.
     */
    private int cheapestNeighbour(int figure, BitSet hidden) {
        Set<Integer> reached = Set.of(figure);
        while (true) {
            Set<Integer> near = reached;
            reached = sums.stream()
                    .filter(sum -> sum.figures().anyMatch(near::contains))
                    .flatMap(Sum::figures)
                    .collect(Collectors.toCollection(TreeSet::new));
            Optional<Integer> found = cheapest(reached.stream(), hidden);
            if (found.isPresent() || reached.equals(near)) {
                return found.orElse(figure);
            }
        }
    }

    /** Reduces the sums, as equations in the withheld figures; a row left with one unknown gives that figure away. */
    private BitSet exposed(BitSet hidden) {
        int[] unknowns = hidden.stream().toArray();
        List<double[]> reduced = new ArrayList<>();
        List<Integer> pivots = new ArrayList<>();
        for (Sum sum : sums) {
            double[] row = new double[unknowns.length];
            sum.figures()
                    .filter(hidden::get)
                    .forEach(figure -> row[Arrays.binarySearch(unknowns, figure)] = figure == sum.whole ? -1 : 1);
            IntStream.range(0, reduced.size()).forEach(i -> eliminate(row, reduced.get(i), pivots.get(i)));
            nonZero(row).findFirst().ifPresent(pivot -> {
                reduced.forEach(earlier -> eliminate(earlier, row, pivot));
                reduced.add(row);
                pivots.add(pivot);
            });
        }
        BitSet exposed = new BitSet();
        IntStream.range(0, reduced.size())
                .filter(i -> nonZero(reduced.get(i)).count() == 1)
                .forEach(i -> exposed.set(unknowns[pivots.get(i)]));
        return exposed;
    }

    private static IntStream nonZero(double[] row) {
        return IntStream.range(0, row.length).filter(i -> Math.abs(row[i]) > ROUNDING);
    }

    private static void eliminate(double[] row, double[] with, int pivot) {
        double factor = row[pivot] / with[pivot];
        for (int i = 0; factor != 0 && i < row.length; i++) {
            row[i] -= factor * with[i];
        }
    }
}
