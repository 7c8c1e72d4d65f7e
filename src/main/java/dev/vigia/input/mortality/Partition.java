package dev.vigia.input.mortality;

import dev.vigia.input.layout.Totals;
import dev.vigia.mortality.AgeGroup;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Who is counted under each label of one dimension. Each label has a set of numbered pieces of the population, so two
 * labels count the same deaths exactly when their sets meet. The pieces of an age group are its years.
 *
 * @param strata the stratum of each label; that of the whole is {@link Stratum#TOTAL}
 * @param unproven the totals that the figures do not bear out, whose parts therefore cannot stand in for them
 */
record Partition(List<Stratum> strata, List<BitSet> pieces, BitSet unproven) {
    static Partition of(List<Stratum> labels, Totals totals) {
        List<BitSet> own = IntStream.range(0, labels.size())
                .mapToObj(label -> ownPieces(labels, label))
                .toList();
        List<Stratum> strata = new ArrayList<>(labels);
        List<BitSet> pieces = new ArrayList<>(own);
        BitSet unproven = new BitSet();
        for (int total : totals.all()) {
            boolean isWhole =
                    totals.whole().orElse(-1) == total || labels.get(total).isTotal();
            BitSet covered = new BitSet();
            IntStream.range(0, labels.size())
                    .filter(label -> !totals.isTotal(label)
                            && (isWhole || totals.partsOf(total).get(label)))
                    .forEach(label -> covered.or(own.get(label)));
            pieces.set(total, covered.isEmpty() ? own.get(total) : covered);
            Stratum label = labels.get(total);
            strata.set(total, isWhole ? Stratum.TOTAL : new Stratum(Stratum.GROUP, label.key(), label.name()));
            unproven.set(total, isWhole ? !totals.isSumOfAll(total) : !totals.isProven(total));
        }
        return new Partition(List.copyOf(strata), List.copyOf(pieces), unproven);
    }

    private static BitSet ownPieces(List<Stratum> labels, int label) {
        BitSet pieces = new BitSet();
        Optional<AgeGroup> ages = labels.get(label).ages().filter(group -> group.youngest() <= group.oldest());
        if (ages.isEmpty()) {
            pieces.set(1000 + label);
            return pieces;
        }
        pieces.set(ages.get().youngest(), ages.get().oldest() + 1);
        // People write "0-65" beside "65+" for groups that only touch.
        if (pieces.cardinality() > 1
                && labels.stream()
                        .flatMap(other -> other.ages().stream())
                        .anyMatch(other -> other.youngest() == ages.get().oldest())) {
            pieces.clear(ages.get().oldest());
        }
        return pieces;
    }

    boolean overlap(int one, int other) {
        return pieces.get(one).intersects(pieces.get(other));
    }

    /** Whether no death is counted under two labels. */
    boolean isDisjoint() {
        BitSet all = new BitSet();
        pieces.forEach(all::or);
        return all.cardinality()
                == pieces.stream().mapToInt(BitSet::cardinality).sum();
    }
}
