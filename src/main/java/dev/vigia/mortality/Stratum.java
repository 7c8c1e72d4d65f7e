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

    /** The key of the stratum whose region, age or sex was not recorded. */
    public static final String UNKNOWN = "unknown";
    /** The whole population. */
    public static final Stratum TOTAL = new Stratum("total", "total", "total");

    private static final List<String> DIMENSION_ORDER = List.of("total", GROUP, REGION, AGE, SEX);

    /**
     * Puts the total first, then each dimension, then the grid cells. Ages go from the youngest, other strata go by
     * key, and the unknown stratum comes last in its dimension.
     */
    public static final Comparator<Stratum> ORDER = Comparator.comparing(
                    (Stratum stratum) -> stratum.region == null ? "" : stratum.region.key)
            .thenComparingInt(stratum -> Math.floorMod(DIMENSION_ORDER.indexOf(stratum.dimension), 100))
            .thenComparing(Stratum::dimension)
            .thenComparing(stratum -> stratum.key.equals(UNKNOWN))
            .thenComparingInt(stratum -> stratum.ages().map(AgeGroup::youngest).orElse(0))
            .thenComparing(Stratum::key);

    /** Makes a stratum that is not a grid cell. */
    public Stratum(String dimension, String key, String name) {
        this(dimension, key, name, null);
    }

    public boolean isTotal() {
        return equals(TOTAL);
    }

    /** Returns whether this is a part of one region, such as its people aged 85 and over. */
    public boolean isGridCell() {
        return region != null;
    }

    /** Returns the grid cell for this stratum inside {@code wholeRegion}. */
    public Stratum within(Stratum wholeRegion) {
        return new Stratum(dimension, key, wholeRegion.name + " / " + name, wholeRegion);
    }

    /** Returns the stratum that this one is a part of: its region for a grid cell, and otherwise the total. */
    public Stratum whole() {
        return region == null ? TOTAL : region;
    }

    /** Returns the age group, or nothing if this stratum is not one. */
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
