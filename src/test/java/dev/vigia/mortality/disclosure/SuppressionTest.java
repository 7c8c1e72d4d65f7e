package dev.vigia.mortality.disclosure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class SuppressionTest {
    private static final int SIDE = 5;
    private static final int WIDTH = SIDE + 1;

    /** A table with its margins, whose figures are numbered row by row; the last of each line is its sum. */
    private static List<List<Integer>> lines() {
        return IntStream.range(0, WIDTH)
                .boxed()
                .flatMap(i -> Stream.of(
                        IntStream.range(0, WIDTH).mapToObj(j -> i * WIDTH + j).toList(),
                        IntStream.range(0, WIDTH).mapToObj(j -> j * WIDTH + i).toList()))
                .toList();
    }

    private static int rank(List<double[]> rows) {
        return new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows.toArray(double[][]::new))).getRank();
    }

    @Property(tries = 150, seed = "6")
    void noWithheldFigureFollowsFromThePublishedOnes(
            @ForAll @Size(SIDE * SIDE) List<@IntRange(max = 25) Integer> cells) {
        double[] values = new double[WIDTH * WIDTH];
        IntStream.range(0, cells.size())
                .forEach(i -> IntStream.of(i / SIDE, SIDE)
                        .forEach(row -> IntStream.of(i % SIDE, SIDE)
                                .forEach(column -> values[row * WIDTH + column] += cells.get(i))));
        Suppression<Integer> suppression = new Suppression<>(5);
        IntStream.range(0, values.length).forEach(i -> suppression.figure(i, values[i], values[i]));
        lines().forEach(line -> suppression.sum(line.get(SIDE), line.subList(0, SIDE)));
        List<Integer> withheld = List.copyOf(suppression.withheld());

        assertThat(IntStream.range(0, values.length).filter(i -> values[i] < 5).boxed())
                .isSubsetOf(withheld);
        List<double[]> equations = lines().stream()
                .map(line -> withheld.stream()
                        .mapToDouble(figure -> !line.contains(figure) ? 0 : figure.equals(line.get(SIDE)) ? -1 : 1)
                        .toArray())
                .toList();
        for (int figure : withheld) {
            double[] alone = withheld.stream()
                    .mapToDouble(other -> other == figure ? 1 : 0)
                    .toArray();
            assertThat(rank(Stream.concat(equations.stream(), Stream.of(alone)).toList()))
                    .isGreaterThan(rank(equations));
        }
    }

    @Test
    void twoZerosAreNotHiddenBehindEachOther() {
        Suppression<String> suppression = new Suppression<>(5);
        Map.of("a", 0, "b", 0, "c", 9, "d", 40, "all", 49)
                .forEach((name, count) -> suppression.figure(name, count, count));
        suppression.sum("all", List.of("a", "b", "c", "d"));
        assertThat(suppression.withheld()).containsExactlyInAnyOrder("a", "b", "c");
    }
}
