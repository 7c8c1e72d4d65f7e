package dev.vigia.bulletin.mortality.publish;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The sums of strata that a reader knows of, and could use to recover a withheld count. */
final class KnownSums {

    /** The deaths of {@code parts} add up to those of {@code whole}. */
    record Sum(Stratum whole, List<Stratum> parts) {}

    private KnownSums() {}

    /** Returns each dimension with its whole, regions with their group, and grid cells with their region and their age. */
    static List<Sum> among(List<Stratum> strata, Feed feed) {
        Map<List<Object>, Sum> sums = new LinkedHashMap<>();
        List<Sum> groups = new ArrayList<>();
        for (Stratum part : strata) {
            if (part.dimension().equals(Stratum.GROUP)) {
                List<Stratum> members = feed.members(part);
                if (members.isEmpty()) {
                    continue;
                }
                groups.add(new Sum(part, members));
                groups.add(new Sum(
                        Stratum.TOTAL,
                        Stream.concat(
                                        Stream.of(part),
                                        strata.stream()
                                                .filter(region ->
                                                        region.dimension().equals(Stratum.REGION)
                                                                && !members.contains(region)))
                                .toList()));
            } else if (!part.isTotal()) {
                sums.computeIfAbsent(
                                List.of(part.whole(), part.dimension()),
                                key -> new Sum(part.whole(), new ArrayList<>()))
                        .parts
                        .add(part);
            }
            if (part.isGridCell()) {
                Stratum age = new Stratum(part.dimension(), part.key(), "");
                sums.computeIfAbsent(List.of(age, Stratum.REGION), key -> new Sum(age, new ArrayList<>()))
                        .parts
                        .add(part);
            }
        }
        return Stream.concat(sums.values().stream(), groups.stream()).toList();
    }
}
