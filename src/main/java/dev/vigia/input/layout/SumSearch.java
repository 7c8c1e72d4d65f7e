package dev.vigia.input.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Proposes the labels that another may be the sum of. Labels are offered from the smallest, and each that proves to be
 * no sum becomes a possible part of the later ones.
 */
final class SumSearch {
    /** With more labels than this, only the sum of all the others is looked for. */
    private static final int MOST_LABELS = 600;

    /** Two sets of labels that divide the same whole in different ways, as sexes and ages do. */
    record EqualSums(BitSet one, BitSet other) {}

    private final Figures figures;
    private final double[] sizes;
    private final BitSet leaves = new BitSet();

    /** The leaves' figures made orthonormal by Gram-Schmidt, with the triangular factor that leads back to them. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> factor = new ArrayList<>();
    private final List<Integer> basisLabels = new ArrayList<>();
    /** The balances that were fitted since the last leaf was added. */
    private final Map<Integer, EqualSums> balances = new HashMap<>();

    SumSearch(Figures figures) {
        this.figures = figures;
        sizes = IntStream.range(0, figures.labels().size())
                .mapToDouble(figures::size)
                .toArray();
    }

    /** Returns the labels to offer, from the smallest. Of a great many, only the largest can be the total. */
    int[] candidates() {
        int[] ordered = IntStream.range(0, sizes.length)
                .boxed()
                .sorted((one, other) -> Double.compare(sizes[one], sizes[other]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (sizes.length <= MOST_LABELS) {
            return ordered;
        }
        leaves.set(0, sizes.length);
        leaves.clear(ordered[ordered.length - 1]);
        return new int[] {ordered[ordered.length - 1]};
    }

    BitSet leaves() {
        return (BitSet) leaves.clone();
    }

    /** Returns the sets of smaller labels that are worth checking, the most likely first. */
    List<BitSet> proposals(int label) {
        List<BitSet> proposals = new ArrayList<>(List.of(leaves()));
        if (sizes.length <= MOST_LABELS) {
            proposals.add(byLeastSquares(label));
            proposals.add(neighbours(label, -1));
            proposals.add(neighbours(label, 1));
        }
        return proposals.stream().filter(parts -> !parts.isEmpty()).distinct().toList();
    }

    /** A subtotal usually stands just after its parts, or just before them. */
    private BitSet neighbours(int label, int direction) {
        BitSet parts = new BitSet();
        double missing = sizes[label];
        for (int other = label + direction; other >= 0 && other < sizes.length; other += direction) {
            if (leaves.get(other)) {
                if (sizes[other] >= 2 * missing) {
                    break;
                }
                parts.set(other);
                missing -= sizes[other];
            }
        }
        return parts;
    }

    /** In a regression of a total on all the leaves, its parts have a coefficient of 1 and the rest have 0. */
    private BitSet byLeastSquares(int label) {
        return balance(label).other();
    }

    /** Returns the two sets of labels that would add up to the same, if the label follows from the leaves. */
    EqualSums balance(int label) {
        return balances.computeIfAbsent(label, this::fitBalance);
    }

    private EqualSums fitBalance(int label) {
        double[] coefficients = project(column(label));
        BitSet own = new BitSet();
        own.set(label);
        BitSet parts = new BitSet();
        for (int i = basis.size() - 1; i >= 0; i--) {
            coefficients[i] /= factor.get(i)[i];
            for (int j = 0; j < i; j++) {
                coefficients[j] -= coefficients[i] * factor.get(i)[j];
            }
            parts.set(basisLabels.get(i), coefficients[i] > 0.5);
            own.set(basisLabels.get(i), coefficients[i] < -0.5);
        }
        return new EqualSums(own, parts);
    }

    void addLeaf(int label) {
        balances.clear();
        leaves.set(label);
        double[] rest = column(label);
        double length = Math.sqrt(dot(rest, rest));
        double[] coefficients = project(rest);
        double left = Math.sqrt(dot(rest, rest));
        if (left > 1e-9 * length) {
            coefficients[basis.size()] = left;
            basis.add(IntStream.range(0, rest.length)
                    .mapToDouble(i -> rest[i] / left)
                    .toArray());
            factor.add(coefficients);
            basisLabels.add(label);
        }
    }

    /** Takes out of {@code values} what the basis explains, and returns how much of each basis vector that was. */
    private double[] project(double[] values) {
        double[] coefficients = new double[basis.size() + 1];
        for (int i = 0; i < basis.size(); i++) {
            double[] vector = basis.get(i);
            coefficients[i] = dot(vector, values);
            for (int row = 0; row < values.length; row++) {
                values[row] -= coefficients[i] * vector[row];
            }
        }
        return coefficients;
    }

    private double[] column(int label) {
        return figures.rows().stream()
                .mapToDouble(row -> Double.isNaN(row[label]) ? 0 : row[label])
                .toArray();
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
