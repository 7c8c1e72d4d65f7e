package dev.vigia.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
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

    /** What every view of one feed has in common. */
    private record Source(Periods periods, boolean hasReportDates) {}

    /** The number of recent periods that show how often a feed delivers. */
    private static final int PERIODS_OF_HABIT = 12;

    private final Source source;
    /** How many days before a period of death the period of report with the same number ends. */
    private final int lead;

    private final NavigableMap<Stratum, Triangle> triangles;
    private final Triangle total;
    private final NavigableSet<LocalDate> deliveries;
    private final Map<Stratum, List<Stratum>> groups;
    /** For each dimension, the deliveries that came without it. */
    private final Map<String, NavigableSet<LocalDate>> incomplete;

    private Feed(
            Source source,
            int lead,
            NavigableMap<Stratum, Triangle> triangles,
            NavigableSet<LocalDate> deliveries,
            Map<Stratum, List<Stratum>> groups,
            Map<String, NavigableSet<LocalDate>> incomplete) {
        this.source = source;
        this.lead = lead;
        this.incomplete = incomplete;
        this.triangles = triangles;
        total = requireNonNull(triangles.get(Stratum.TOTAL));
        this.deliveries = deliveries;
        this.groups = groups;
    }

    /**
     * Returns a feed of counts that never change, as if each period's had arrived whole on the morning after it.
     *
     * @throws InputException if there is no count, or the periods are longer than months
     */
    public static Feed ofFinalCounts(Map<Stratum, TimeSeries> counts) {
        Builder feed = new Builder();
        counts.forEach((stratum, series) -> {
            for (int i = 0; i < series.size(); i++) {
                if (!Double.isNaN(series.value(i))) {
                    feed.add(stratum, series.date(i), series.date(i + 1), (int) Math.round(series.value(i)));
                }
            }
        });
        return feed.build(
                counts.values().stream().map(TimeSeries::frequency).findAny().orElse(Frequency.DAILY), false);
    }

    /** Returns the days, weeks or months by which deaths are counted. */
    public Periods periods() {
        return source.periods;
    }

    public Frequency frequency() {
        return source.periods.frequency();
    }

    /** Returns false for a feed made by {@link #ofFinalCounts}, whose deliveries are only supposed. */
    public boolean hasReportDates() {
        return source.hasReportDates;
    }

    /** Returns the number of the period of report in which a {@link Triangle} counts a delivery of {@code date}. */
    public int reportPeriod(LocalDate date) {
        return periods().numberOfDay(day(date) + lead);
    }

    /**
     * A weekly feed that delivers every day knows less of a week on Tuesday than on Friday. Its periods of report
     * therefore end on the same day of the week, or of the month, as the as-of date.
     */
    private int leadOn(LocalDate date) {
        return periods().areDays() || deliversOnceAPeriod(date)
                ? 0
                : day(periods().holding(date).to()) - day(date);
    }

    /** Returns whether the recent periods with a delivery had, on average, under one and a half. */
    boolean deliversOnceAPeriod(LocalDate until) {
        LocalDate from = periods().ending(until, PERIODS_OF_HABIT).from();
        List<LocalDate> recent = deliveries.descendingSet().stream()
                .dropWhile(until::isBefore)
                .takeWhile(date -> !date.isBefore(from))
                .toList();
        return recent.size()
                <= 1.5 * recent.stream().mapToInt(periods()::number).distinct().count();
    }

    /**
     * Returns the feed as it stood on {@code date}. Strata that had not yet appeared are gone too.
     *
     * @throws InputException if nothing had been reported by then
     */
    public Feed asOf(LocalDate date) {
        int newLead = leadOn(date);
        NavigableMap<Stratum, Triangle> known = new TreeMap<>(Stratum.ORDER);
        triangles.forEach((stratum, triangle) -> {
            Triangle view = triangle.asOf(day(date), newLead);
            if (view.firstMentioned().isPresent()) {
                known.put(stratum, view);
            }
        });
        if (!known.containsKey(Stratum.TOTAL)) {
            throw InputException.of("error.nothing-reported-yet", date, deliveries.first());
        }
        return new Feed(source, newLead, known, deliveries.headSet(date, true), groups, incomplete);
    }

    /** The same feed with one more stratum, the sum of {@code members}. */
    public Feed withGroup(Stratum group, List<Stratum> members) {
        NavigableMap<Stratum, Triangle> extended = new TreeMap<>(triangles);
        extended.put(group, sum(members));
        Map<Stratum, List<Stratum>> allGroups = new HashMap<>(groups);
        allGroups.put(group, List.copyOf(members));
        return new Feed(source, lead, extended, deliveries, allGroups, incomplete);
    }

    /** The total and the strata that {@code kept} accepts. */
    public Feed only(Predicate<Stratum> kept) {
        NavigableMap<Stratum, Triangle> chosen = new TreeMap<>(triangles);
        chosen.keySet().removeIf(stratum -> !stratum.isTotal() && !kept.test(stratum));
        return new Feed(source, lead, chosen, deliveries, groups, incomplete);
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
        return Optional.of(new Feed(source, lead, own, ownDeliveries, groups, Map.of()))
                .filter(part -> !parts.isEmpty() && !ownDeliveries.isEmpty());
    }

    private Triangle sum(List<Stratum> members) {
        Triangle.Builder sum = new Triangle.Builder();
        for (Stratum member : members) {
            Triangle part = triangle(member);
            part.eventDays().forEach(event -> {
                int start = day(periods().start(event));
                part.forEachDelivery(event, (report, change) -> sum.add(start, report, change));
            });
        }
        return sum.build(periods()).asOf(Integer.MAX_VALUE, lead);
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

        int opening = periods().number(deliveries.first());
        int[] opener = IntStream.rangeClosed(total.firstMentioned().orElseThrow(), opening)
                .map(event -> total.reportedOn(event, day(deliveries.first())))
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
        return periods().start(opening - covered);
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

    /**
     * Returns the counts reported so far, from {@link #coveredFrom} to the period that holds {@code last}. Gaps are missing, not zero, and so are the periods before a stratum starts and after it stops.
     */
    public TimeSeries counts(Stratum stratum, LocalDate last) {
        Triangle triangle = triangle(stratum);
        LocalDate first = coveredFrom();
        Lifespan life = Lifespan.of(this, stratum);
        return new TimeSeries(
                first,
                frequency(),
                IntStream.rangeClosed(periods().number(first), periods().number(last))
                        .mapToDouble(period ->
                                (hasReportDates() ? isGap(period) || !life.holds(period) : !triangle.mentions(period))
                                        ? Double.NaN
                                        : triangle.reported(period))
                        .toArray());
    }

    /** Returns whether the source has ceased to use {@code stratum}, as when age groups or regions are redrawn. */
    public boolean hasStopped(Stratum stratum) {
        return !Lifespan.of(this, stratum).holds(Integer.MAX_VALUE);
    }

    /** Returns the epoch day of {@code date}, which is its number in a daily feed. See {@link Periods#number}. */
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

        /**
         * Returns a feed of daily counts.
         *
         * @throws InputException if nothing was added to the total
         */
        public Feed build() {
            return build(Frequency.DAILY);
        }

        /**
         * Returns a feed of daily, weekly or monthly counts. Weeks start on the weekday of the earliest event, and an
         * event counts in the period that holds its date. Reports may be dated on any day.
         *
         * @throws InputException if nothing was added to the total, or the periods are longer than months
         */
        public Feed build(Frequency frequency) {
            return build(frequency, true);
        }

        private Feed build(Frequency frequency, boolean hasReportDates) {
            if (!List.of(Frequency.DAILY, Frequency.WEEKLY, Frequency.MONTHLY).contains(frequency)) {
                throw InputException.of("error.period-too-long", frequency.adjective());
            }
            // For each dimension and delivery, how much it changed.
            Map<String, Map<LocalDate, Long>> volumes = new HashMap<>();
            triangles.forEach((stratum, triangle) ->
                    triangle.addVolumesTo(volumes.computeIfAbsent(stratum.dimension(), unused -> new HashMap<>())));
            Map<LocalDate, Long> deliveries = volumes.getOrDefault(Stratum.TOTAL.dimension(), Map.of());
            if (deliveries.isEmpty()) {
                throw InputException.of("error.no-usable-count");
            }
            int earliest = requireNonNull(triangles.get(Stratum.TOTAL))
                    .eventDays()
                    .min()
                    .orElseThrow();
            Periods periods = Periods.of(frequency, LocalDate.ofEpochDay(earliest));
            NavigableMap<Stratum, Triangle> built = new TreeMap<>(Stratum.ORDER);
            triangles.forEach((stratum, triangle) -> built.put(stratum, triangle.build(periods)));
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
            return new Feed(
                    new Source(periods, hasReportDates),
                    0,
                    built,
                    new TreeSet<>(deliveries.keySet()),
                    Map.of(),
                    incomplete);
        }
    }
}
