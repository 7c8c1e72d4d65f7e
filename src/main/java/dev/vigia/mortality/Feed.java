package dev.vigia.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import dev.vigia.stats.Quantiles;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Everything a source has delivered: a reporting triangle for the total and for each stratum. */
public final class Feed {
    /** With this many deaths expected, none at all means missing data: the Poisson chance is 1 in 22,000. */
    public static final double ZERO_IS_IMPLAUSIBLE = 10;

    private final NavigableMap<Stratum, Triangle> triangles;
    private final Triangle total;
    private final NavigableSet<LocalDate> deliveries;
    private final Map<Stratum, List<Stratum>> groups;
    /** For each dimension, the deliveries that came without it. */
    private final Map<String, NavigableSet<LocalDate>> incomplete;

    private Feed(
            NavigableMap<Stratum, Triangle> triangles,
            NavigableSet<LocalDate> deliveries,
            Map<Stratum, List<Stratum>> groups,
            Map<String, NavigableSet<LocalDate>> incomplete) {
        this.incomplete = incomplete;
        this.triangles = triangles;
        total = requireNonNull(triangles.get(Stratum.TOTAL));
        this.deliveries = deliveries;
        this.groups = groups;
    }

    /** Counts that never change, as if each day's had arrived whole the next morning. */
    public static Feed ofFinalCounts(Map<Stratum, TimeSeries> counts) {
        Builder feed = new Builder();
        counts.forEach((stratum, series) -> {
            if (series.frequency() != Frequency.DAILY) {
                throw new InputException(
                        "these are weekly counts, and this needs daily ones", "Use \"vigia excess\" for weekly data");
            }
            for (int i = 0; i < series.size(); i++) {
                if (!Double.isNaN(series.value(i))) {
                    feed.add(stratum, series.date(i), series.date(i + 1), (int) Math.round(series.value(i)));
                }
            }
        });
        return feed.build();
    }

    /** The feed as it stood on {@code date}. Strata that had not yet appeared are gone too. */
    public Feed asOf(LocalDate date) {
        NavigableMap<Stratum, Triangle> known = new TreeMap<>(Stratum.ORDER);
        triangles.forEach((stratum, triangle) -> {
            Triangle view = triangle.asOf(day(date));
            if (view.firstMentioned().isPresent()) {
                known.put(stratum, view);
            }
        });
        if (!known.containsKey(Stratum.TOTAL)) {
            throw new InputException(
                    "nothing had been reported by " + date, "Choose a date from " + deliveries.first() + " on");
        }
        return new Feed(known, deliveries.headSet(date, true), groups, incomplete);
    }

    /** The same feed with one more stratum, the sum of {@code members}. */
    public Feed withGroup(Stratum group, List<Stratum> members) {
        NavigableMap<Stratum, Triangle> extended = new TreeMap<>(triangles);
        extended.put(group, sum(members));
        Map<Stratum, List<Stratum>> allGroups = new HashMap<>(groups);
        allGroups.put(group, List.copyOf(members));
        return new Feed(extended, deliveries, allGroups, incomplete);
    }

    /** The total and the strata that {@code kept} accepts. */
    public Feed only(Predicate<Stratum> kept) {
        NavigableMap<Stratum, Triangle> chosen = new TreeMap<>(triangles);
        chosen.keySet().removeIf(stratum -> !stratum.isTotal() && !kept.test(stratum));
        return new Feed(chosen, deliveries, groups, incomplete);
    }

    /**
     * The strata of {@code dimension} as a feed of their own, under their sum, if some sizeable delivery came without
     * them. They are then behind the total, and its deliveries say nothing of theirs.
     */
    public Optional<Feed> laggingPart(String dimension) {
        if (incomplete
                .getOrDefault(dimension, Collections.emptyNavigableSet())
                .headSet(lastDelivery(), true)
                .isEmpty()) {
            return Optional.empty();
        }
        List<Stratum> parts = strata().stream()
                .filter(stratum -> stratum.dimension().equals(dimension) && !stratum.isGridCell())
                .toList();
        NavigableMap<Stratum, Triangle> own = new TreeMap<>(triangles);
        own.keySet()
                .removeIf(stratum ->
                        !parts.contains(stratum) && !(dimension.equals(Stratum.REGION) && groups.containsKey(stratum)));
        own.put(Stratum.TOTAL, sum(parts));
        NavigableSet<LocalDate> ownDeliveries = new TreeSet<>(deliveries);
        ownDeliveries.removeAll(incomplete.get(dimension));
        return Optional.of(new Feed(own, ownDeliveries, groups, Map.of()))
                .filter(part -> !parts.isEmpty() && !ownDeliveries.isEmpty());
    }

    private Triangle sum(List<Stratum> members) {
        Triangle.Builder sum = new Triangle.Builder();
        for (Stratum member : members) {
            Triangle part = triangle(member);
            IntStream.rangeClosed(part.firstMentioned().orElseThrow(), day(lastDelivery()))
                    .forEach(event -> part.forEachChange(event, (report, change) -> sum.add(event, report, change)));
        }
        return sum.build();
    }

    public List<Stratum> strata() {
        return List.copyOf(triangles.keySet());
    }

    /** The strata that {@code group} sums; none for a stratum that is not a group. */
    public List<Stratum> members(Stratum group) {
        return groups.getOrDefault(group, List.of()).stream()
                .filter(triangles::containsKey)
                .toList();
    }

    public Triangle triangle(Stratum stratum) {
        return stratum.isTotal() ? total : requireNonNull(triangles.get(stratum), stratum.name());
    }

    /** The days on which something arrived. */
    public NavigableSet<LocalDate> deliveries() {
        return Collections.unmodifiableNavigableSet(deliveries);
    }

    public LocalDate lastDelivery() {
        return deliveries.last();
    }

    /**
     * The first day of death that the feed covers in full. Earlier days have only their late reports here, the rest
     * having been delivered before the feed began, unless the first delivery was a copy of the whole register.
     */
    public LocalDate coveredFrom() {

        int opening = day(deliveries.first());
        int[] opener = IntStream.rangeClosed(total.firstMentioned().orElseThrow(), opening)
                .map(event -> total.reportedBy(event, opening))
                .toArray();
        int start = opener.length - 1;
        for (int event = start; event >= 0 && start - event <= 30; event--) {
            start = opener[event] > 0 ? event : start;
        }
        int recent = Math.max(start, opener.length - 4);
        double peak = Arrays.stream(opener, recent, opener.length).max().orElse(0);
        double older = Arrays.stream(opener, Math.max(start, recent - 14), recent)
                .average()
                .orElse(peak);
        int covered = older >= peak / 2 ? opener.length - 1 - start : 1;
        return deliveries.first().minusDays(covered);
    }

    /** True for a day that no delivery mentions although the days around it show that it cannot have been zero. */
    public boolean isGap(int eventDay) {
        return !total.mentions(eventDay) && typicalCount(eventDay) >= ZERO_IS_IMPLAUSIBLE;
    }

    /** The median total of the nearest days that the feed mentions, up to a week's worth on each side. */
    public double typicalCount(int eventDay) {

        double[] near = IntStream.of(-1, 1)
                .flatMap(side -> IntStream.rangeClosed(1, 366)
                        .map(step -> eventDay + side * step)
                        .filter(total::mentions)
                        .limit(7))
                .mapToDouble(total::reported)
                .toArray();
        return near.length == 0 ? 0 : Quantiles.median(near);
    }

    /** The counts reported so far for the days the feed covers, up to {@code last}. Gaps are missing, not zero. */
    public TimeSeries counts(Stratum stratum, LocalDate last) {
        Triangle triangle = triangle(stratum);
        LocalDate first = coveredFrom();
        return last.isBefore(first)
                ? new TimeSeries(first, Frequency.DAILY)
                : TimeSeries.daily(
                        new DateRange(first, last),
                        date -> isGap(day(date)) ? Double.NaN : triangle.reported(day(date)));
    }

    /** The epoch day by which a {@link Triangle} knows {@code date}. */
    public static int day(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }

    /** Collects reports in any order. The total is a stratum like any other: add to it too. */
    public static final class Builder {
        private final Map<Stratum, Triangle.Builder> triangles = new HashMap<>();

        /** Records that on {@code reported} the count for {@code event} changed; a correction is negative. */
        public Builder add(Stratum stratum, LocalDate event, LocalDate reported, int change) {
            return add(List.of(stratum), event, reported, change);
        }

        /** The same change in each of {@code strata}. */
        public Builder add(List<Stratum> strata, LocalDate event, LocalDate reported, int change) {
            int eventDay = day(event);
            int reportDay = day(reported);
            if (reportDay < eventDay) {
                throw new IllegalArgumentException("reported on " + reported + ", before the event on " + event);
            }
            for (Stratum stratum : strata) {
                triangles
                        .computeIfAbsent(stratum, unused -> new Triangle.Builder())
                        .add(eventDay, reportDay, change);
            }
            return this;
        }

        public Feed build() {
            // For each dimension and delivery, how much it changed.
            Map<String, Map<LocalDate, Long>> volumes = new HashMap<>();
            triangles.forEach((stratum, triangle) ->
                    triangle.addVolumesTo(volumes.computeIfAbsent(stratum.dimension(), unused -> new HashMap<>())));
            Map<LocalDate, Long> deliveries = volumes.getOrDefault(Stratum.TOTAL.dimension(), Map.of());
            if (deliveries.isEmpty()) {
                throw new InputException("there is no usable count", "Check that the file has rows under its header");
            }
            NavigableMap<Stratum, Triangle> built = new TreeMap<>(Stratum.ORDER);
            triangles.forEach((stratum, triangle) -> built.put(stratum, triangle.build()));
            Map<String, NavigableSet<LocalDate>> incomplete = new HashMap<>();

            volumes.forEach((dimension, own) -> {
                incomplete.put(
                        dimension,
                        deliveries.entrySet().stream()
                                .filter(delivery -> delivery.getValue() >= ZERO_IS_IMPLAUSIBLE
                                        && own.getOrDefault(delivery.getKey(), 0L) == 0)
                                .map(Map.Entry::getKey)
                                .collect(Collectors.toCollection(TreeSet::new)));
            });
            return new Feed(built, new TreeSet<>(deliveries.keySet()), Map.of(), incomplete);
        }
    }
}
