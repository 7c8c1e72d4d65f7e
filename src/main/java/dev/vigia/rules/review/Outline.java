package dev.vigia.rules.review;

import dev.vigia.rules.Field;
import java.util.List;
import java.util.Set;

/** A rough box around a {@link Region}, by which most of the millions of pairs in a large table are told apart at once. */
final class Outline {
    private final double[] lows;
    private final double[] highs;
    private final long[] nameBits;

    /** Outlines that are compared must be over the same {@code fields}. */
    Outline(Region region, List<Field> fields) {
        List<Region.Values> values = fields.stream()
                .map(field -> region.byField().getOrDefault(field.name(), Region.Values.any(field)))
                .toList();
        lows = values.stream().mapToDouble(Region.Values::low).toArray();
        highs = values.stream().mapToDouble(Region.Values::high).toArray();
        nameBits = values.stream().mapToLong(Outline::bitsOf).toArray();
    }

    private static long bitsOf(Region.Values values) {
        Set<String> names = values.names();
        return names == null
                ? -1
                : names.stream()
                        .filter(name -> !values.error().contains(name))
                        .mapToLong(name -> 1L << Math.floorMod(name.hashCode(), Long.SIZE))
                        .reduce(0, (bits, bit) -> bits | bit);
    }

    /** False only if this one's region does not contain the other's. */
    boolean mayContain(Outline other) {
        for (int i = 0; i < lows.length; i++) {
            if (lows[i] > other.lows[i] || highs[i] < other.highs[i] || (other.nameBits[i] & ~nameBits[i]) != 0) {
                return false;
            }
        }
        return true;
    }
}
