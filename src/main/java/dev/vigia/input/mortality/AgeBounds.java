package dev.vigia.input.mortality;

import dev.vigia.input.layout.Codes;
import dev.vigia.input.layout.Dimension;
import dev.vigia.mortality.AgeGroup;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads ages such as 0, 30, 65 as the first ages of groups. Each period has its own groups, since they may change. */
final class AgeBounds {
    /** A list of groups that fewer periods have is a longer list whose empty groups were left out. */
    private static final double USUAL_SHARE = 0.05;

    private static final int LATEST_FIRST_AGE = 15;

    private AgeBounds() {}

    /** Returns single years of age, numbered classes and all other labels as they are. */
    static Dimension toGroups(Dimension ages, Codes periods) {
        int[] bounds = ages.labels().stream()
                .mapToInt(label -> label.matches("\\d{1,3}") ? Integer.parseInt(label) : -1)
                .toArray();
        BitSet all = new BitSet();
        Arrays.stream(bounds).filter(age -> age >= 0 && age <= AgeGroup.OLDEST).forEach(all::set);
        long single = all.stream().filter(age -> all.get(age + 1)).count();
        if (all.cardinality() < 2
                || 2 * all.cardinality() <= bounds.length
                || 2 * single >= all.cardinality() - 1
                || all.nextSetBit(0) > LATEST_FIRST_AGE
                || ages.labels().stream()
                        .anyMatch(label -> AgeGroup.parse(label)
                                .filter(group -> group.oldest() < AgeGroup.OLDEST)
                                .isPresent())) {
            return ages;
        }
        // An open group such as "85+" ends the numbered group before it.
        int[] starts = ages.labels().stream()
                .mapToInt(label -> label.matches("\\d{1,3}")
                        ? Integer.parseInt(label)
                        : AgeGroup.parse(label).map(AgeGroup::youngest).orElse(-1))
                .toArray();
        Arrays.stream(starts).filter(age -> age >= 0 && age <= AgeGroup.OLDEST).forEach(all::set);
        List<BitSet> given = Stream.generate(BitSet::new).limit(periods.count()).toList();
        for (int row = 0; row < periods.rows(); row++) {
            int start = starts[ages.codes().at(row)];
            if (start >= 0 && all.get(start)) {
                given.get(periods.at(row)).set(start);
            }
        }
        Map<BitSet, Long> uses = given.stream().collect(Collectors.groupingBy(set -> set, Collectors.counting()));
        List<BitSet> usual = given.stream()
                .distinct()
                .filter(set -> uses.getOrDefault(set, 0L) >= USUAL_SHARE * periods.count())
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList();
        List<BitSet> used = given.stream()
                .map(set -> usual.stream()
                        .filter(other -> set.stream().allMatch(other::get))
                        .findFirst()
                        .orElse(all))
                .toList();
        ages.column().table().log().assume("reading.age-bounds", ages.name());
        return Dimension.of(ages.column(), row -> {
            int bound = bounds[ages.codes().at(row)];
            if (bound < 0 || !all.get(bound)) {
                return ages.label(row);
            }
            int next = used.get(periods.at(row)).nextSetBit(bound + 1);
            return new AgeGroup(bound, next < 0 ? AgeGroup.OLDEST : next - 1).label();
        });
    }
}
