package dev.vigia.mortality;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The people in each stratum, by year. A year's figure stands for the middle of that year. Between two figures the
 * population changes at a steady rate. Beyond the figures, that rate goes on for two years and then stops.
 */
public final class Population {
    /** No figures at all. */
    public static final Population NONE = new Population(Map.of());

    /** Official estimates appear one or two years late, so the last known growth is carried on for that long. */
    private static final double YEARS_EXTRAPOLATED = 2;

    private final Map<Stratum, NavigableMap<Integer, Double>> people = new TreeMap<>(Stratum.ORDER);

    /**
     * Takes each stratum's people by year. A stratum with one figure has that population in every year.
     *
     * @throws IllegalArgumentException if a stratum has no figure, or a figure is not positive
     */
    public Population(Map<Stratum, ? extends Map<Integer, Double>> peopleByYear) {
        peopleByYear.forEach((stratum, years) -> {
            if (years.isEmpty() || !years.values().stream().allMatch(count -> count > 0 && Double.isFinite(count))) {
                throw new IllegalArgumentException("the population of " + stratum.name() + " must be positive");
            }
            people.put(stratum, new TreeMap<>(years));
        });
    }

    public boolean isEmpty() {
        return people.isEmpty();
    }

    /**
     * Returns the people in {@code stratum} on {@code date}, or nothing if that is not known. An age group with no
     * figure of its own is the sum of the narrower groups that make it up. The total, or a region, is the sum of its
     * parts.
     */
    public OptionalDouble on(Stratum stratum, LocalDate date) {
        List<NavigableMap<Integer, Double>> parts = figuresOf(stratum);
        return parts.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(sum(parts, date));
    }

    /** Returns this population with {@code group} added, if the people of all its members are known. */
    public Population withGroup(Stratum group, List<Stratum> members) {
        if (members.isEmpty() || members.stream().map(this::figuresOf).anyMatch(List::isEmpty)) {
            return this;
        }
        List<NavigableMap<Integer, Double>> parts =
                members.stream().flatMap(member -> figuresOf(member).stream()).toList();
        Map<Stratum, Map<Integer, Double>> extended = new HashMap<>(people);
        extended.putIfAbsent(
                group,
                parts.stream()
                        .flatMap(part -> part.keySet().stream())
                        .distinct()
                        .collect(Collectors.toMap(
                                year -> year,
                                year -> parts.stream()
                                        .mapToDouble(part -> interpolate(part, year))
                                        .sum())));
        return new Population(extended);
    }

    /** Returns the people of {@code stratum} as a function of the date, or nothing if they are not known. */
    public Optional<ToDoubleFunction<LocalDate>> over(Stratum stratum) {
        List<NavigableMap<Integer, Double>> parts = figuresOf(stratum);
        return parts.isEmpty() ? Optional.empty() : Optional.of(date -> sum(parts, date));
    }

    private List<NavigableMap<Integer, Double>> figuresOf(Stratum stratum) {
        NavigableMap<Integer, Double> own = people.get(stratum);
        if (own != null) {
            return List.of(own);
        }
        List<Stratum> parts = stratum.ages()
                .map(ages -> ageGroupsMakingUp(stratum.whole(), ages))
                .orElseGet(() -> partsOf(stratum));
        return parts.stream().flatMap(part -> figuresOf(part).stream()).toList();
    }

    private List<Stratum> partsOf(Stratum whole) {
        List<Stratum> ages = ageGroupsMakingUp(whole, new AgeGroup(0, AgeGroup.OLDEST));
        if (!ages.isEmpty()) {
            return ages;
        }
        List<Stratum> parts = people.keySet().stream()
                .map(part -> whole.isTotal() && part.isGridCell() ? part.whole() : part)
                .filter(part -> !part.isTotal() && part.whole().equals(whole))
                .filter(part -> !List.of(Stratum.AGE, Stratum.GROUP).contains(part.dimension()))
                .distinct()
                .toList();
        return parts.stream()
                .filter(part -> part.dimension().equals(parts.get(0).dimension()))
                .toList();
    }

    /** Returns the age groups of {@code whole} that follow one another from end to end of {@code ages}, if any do. */
    private List<Stratum> ageGroupsMakingUp(Stratum whole, AgeGroup ages) {
        List<Stratum> chain = new ArrayList<>();
        int next = ages.youngest();
        for (Stratum part : people.keySet()) {
            AgeGroup group = part.whole().equals(whole) ? part.ages().orElse(null) : null;
            if (group != null && group.youngest() == next && ages.contains(group.oldest())) {
                chain.add(part);
                next = group.oldest() + 1;
            }
        }
        return next > ages.oldest() ? chain : List.of();
    }

    private static double sum(List<NavigableMap<Integer, Double>> parts, LocalDate date) {
        double year = date.getYear() + (date.getDayOfYear() - 0.5) / date.lengthOfYear() - 0.5;
        return parts.stream().mapToDouble(part -> interpolate(part, year)).sum();
    }

    private static double interpolate(NavigableMap<Integer, Double> figures, double year) {
        if (figures.size() == 1) {
            return figures.firstEntry().getValue();
        }
        int within = Math.max(figures.firstKey(), Math.min(figures.lastKey() - 1, (int) Math.floor(year)));
        Map.Entry<Integer, Double> before = figures.floorEntry(within);
        Map.Entry<Integer, Double> after = figures.higherEntry(within);
        double limited = Math.max(
                figures.firstKey() - YEARS_EXTRAPOLATED, Math.min(figures.lastKey() + YEARS_EXTRAPOLATED, year));
        return before.getValue()
                * Math.pow(
                        after.getValue() / before.getValue(),
                        (limited - before.getKey()) / (after.getKey() - before.getKey()));
    }
}
