package dev.vigia.input.layout;

import dev.vigia.input.Column;
import dev.vigia.input.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Figures that could add up to one another. A row holds those that belong together, such as one week's; a column holds
 * those of one label. A figure that is absent is NaN.
 */
public record Figures(List<String> labels, List<double[]> rows) {
    /** A sum that holds in this many figures, spread over the table, holds in the table. */
    private static final int MOST_CELLS = 400_000;

    private static final int MOST_ROWS = 1_500;
    private static final int FEWEST_ROWS = 12;

    /**
     * Compares the labels of a dimension.
     *
     * @param groups puts together the table's rows that differ only in that dimension
     */
    public static Figures of(Dimension dimension, Codes groups, IntToDoubleFunction values) {
        int labels = dimension.labels().size();
        int[] places = new int[groups.count()];
        Arrays.fill(places, -1);
        int[] sample = spread(groups.count(), labels);
        double[][] rows = new double[sample.length][labels];
        for (int i = 0; i < sample.length; i++) {
            places[sample[i]] = i;
            Arrays.fill(rows[i], Double.NaN);
        }
        for (int row = 0; row < groups.rows(); row++) {
            if (places[groups.at(row)] >= 0) {
                double[] cells = rows[places[groups.at(row)]];
                int label = dimension.codes().at(row);
                cells[label] = (Double.isNaN(cells[label]) ? 0 : cells[label]) + values.applyAsDouble(row);
            }
        }
        return new Figures(dimension.labels(), List.of(rows));
    }

    /** Compares columns of one table, which {@code numbers} read. */
    public static Figures of(List<Column> columns, List<Numbers> numbers) {
        return new Figures(
                columns.stream().map(Column::name).toList(),
                IntStream.of(spread(columns.get(0).table().size(), columns.size()))
                        .mapToObj(row -> numbers.stream()
                                .mapToDouble(each -> each.valueOrNaN(row))
                                .toArray())
                        .toList());
    }

    /** The golden ratio spreads the sample without falling into step with any pattern of the rows. */
    private static int[] spread(int count, int labels) {
        int most = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / labels));
        return count <= most
                ? IntStream.range(0, count).toArray()
                : IntStream.range(0, most)
                        .map(i -> (int) (count * (i * 0.6180339887498949 % 1)))
                        .sorted()
                        .distinct()
                        .toArray();
    }

    /** The mean size of a label's figures; 0 if it has none. */
    double size(int label) {
        double sum = 0;
        int count = 0;
        for (double[] row : rows) {
            if (!Double.isNaN(row[label])) {
                sum += Math.abs(row[label]);
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** The unit to which the figures were rounded: 1 for whole numbers, 0.1 for one decimal, and so on. */
    double precision() {
        double unit = 1;
        for (double[] row : rows) {
            for (double figure : row) {
                while (unit > 1e-6 && Math.abs(figure / unit - Math.rint(figure / unit)) > 1e-3) {
                    unit /= 10;
                }
            }
        }
        return unit;
    }
}
