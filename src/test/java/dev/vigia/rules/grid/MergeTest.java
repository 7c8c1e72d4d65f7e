package dev.vigia.rules.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MergeTest {
    private static final int ROWS = 6;

    private static Grid edited(Map<Integer, Integer> cells) {
        return new Grid(
                List.of("rule", "a", "b"),
                IntStream.range(0, ROWS)
                        .mapToObj(row -> List.of(
                                "rule " + row,
                                cells.getOrDefault(2 * row, 0).toString(),
                                cells.getOrDefault(2 * row + 1, 0).toString()))
                        .toList());
    }

    @Provide
    Arbitrary<Map<Integer, Integer>> edits() {
        return Arbitraries.maps(
                        Arbitraries.integers().between(0, 2 * ROWS - 1),
                        Arbitraries.integers().between(1, 3))
                .ofMaxSize(8);
    }

    @Property(seed = "6", tries = 300)
    void everyEditIsKeptOrNamedAsAConflict(
            @ForAll("edits") Map<Integer, Integer> mine, @ForAll("edits") Map<Integer, Integer> theirs) {
        Merge merge = Merge.of(edited(Map.of()), edited(mine), edited(theirs));
        Map<Integer, Integer> both = new HashMap<>(theirs);
        both.putAll(mine);
        assertThat(merge.grid()).isEqualTo(edited(both));
        assertThat(merge.conflicts()).hasSize((int) theirs.keySet().stream()
                .filter(cell -> !both.get(cell).equals(theirs.get(cell)))
                .count());
    }
}
