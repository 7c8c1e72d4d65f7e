package dev.vigia.mortality;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part of the population.
 *
 * @param dimension what it divides by: {@link #REGION}, {@link #AGE}, {@link #SEX} or any other column's name
 * @param key its name made comparable across files: "85+" for both "85 e mais" and "grupoetario_85+anos"
 * @param name its name as the file has it, which takes no part in equality
 * @param region for a cell of the region by age grid, the region it divides
 */
public record Stratum(
        String dimension, String key, String name, @Nullable Stratum region) {
    public static final String REGION = "region";
    public static final String AGE = "age";
    public static final String SEX = "sex";
    /** A union of regions, such as the mainland. */
    public static final String GROUP = "group";

    public static final String UNKNOWN = "unknown";
    public static final Stratum TOTAL = new Stratum("total", "total", "total");

    private static final List<String> DIMENSION_ORDER = List.of("total", GROUP, REGION, AGE, SEX);

    /** The total, then by dimension; ages from the youngest, the rest by name, the unknown last. */
    public static final Comparator<Stratum> ORDER = Comparator.comparing(
                    (Stratum stratum) -> stratum.region == null ? "" : stratum.region.key)
            .thenComparingInt(stratum -> Math.floorMod(DIMENSION_ORDER.indexOf(stratum.dimension), 100))
            .thenComparing(Stratum::dimension)
            .thenComparing(stratum -> stratum.key.equals(UNKNOWN))
            .thenComparingInt(stratum -> stratum.ages().map(AgeGroup::youngest).orElse(0))
            .thenComparing(Stratum::key);

    public Stratum(String dimension, String key, String name) {
        this(dimension, key, name, null);
    }

    public boolean isTotal() {
        return equals(TOTAL);
    }

    public boolean isGridCell() {
        return region != null;
    }

    public Stratum within(Stratum wholeRegion) {
        return new Stratum(dimension, key, wholeRegion.name + " / " + name, wholeRegion);
    }

    /** The stratum that this one and the others of its dimension divide. */
    public Stratum whole() {
        return region == null ? TOTAL : region;
    }

    public Optional<AgeGroup> ages() {
        return dimension.equals(AGE) ? AgeGroup.parse(key) : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stratum that
                && dimension.equals(that.dimension)
                && key.equals(that.key)
                && Objects.equals(region, that.region);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * dimension.hashCode() + key.hashCode()) + Objects.hashCode(region);
    }
}
