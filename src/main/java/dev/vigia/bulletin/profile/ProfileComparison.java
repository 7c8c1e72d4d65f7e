package dev.vigia.bulletin.profile;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures how a delivery differs from an earlier one of the same input. The values of new periods are never judged,
 * so a real disaster in the newest days looks like any other delivery.
 */
public final class ProfileComparison {
    /** The newest values are provisional for this many days, or for longer if the feed's delays are longer. */
    private static final int PROVISIONAL_DAYS = 14;

    /** The same in periods, for data that are coarser than days. */
    private static final int PROVISIONAL_PERIODS = 2;

    /** A file with fewer report dates is a copy of a register, and says nothing about earlier deliveries. */
    private static final int FEWEST_DELIVERIES = 8;

    /** This many values in a row, mostly different from each other, do not come again by chance. */
    private static final int UNREPEATABLE_RUN = 12;

    /** A gap is a jump when it is this many times the longest usual gap. */
    private static final int JUMP = 3;

    private final InputProfile before;
    private final InputProfile now;
    private final NavigableSet<Long> oldPeriods;
    private final NavigableSet<Long> newPeriods;
    private final boolean counts;
    private final boolean dated;

    public ProfileComparison(InputProfile before, InputProfile now) {
        this.before = before;
        this.now = now;
        oldPeriods = periodsOf(before.series());
        newPeriods = periodsOf(now.series());
        counts = now.nature() == InputProfile.Nature.COUNTS;
        dated = now.nature() != InputProfile.Nature.NUMBERED
                && before.nature() != InputProfile.Nature.NUMBERED
                && !oldPeriods.isEmpty()
                && !newPeriods.isEmpty();
    }

    private static NavigableSet<Long> periodsOf(Map<String, InputProfile.Values> series) {
        NavigableSet<Long> periods = new TreeSet<>();
        series.values().forEach(values -> periods.addAll(values.byPeriod().keySet()));
        return periods;
    }

    private static long startOf(NavigableSet<Long> periods) {
        return periods.isEmpty() ? Long.MIN_VALUE : periods.first();
    }

    /** Returns the series that are gone, unless they ended before the new delivery starts. */
    public List<String> gone() {
        return before.series().entrySet().stream()
                .filter(old -> !now.series().containsKey(old.getKey()))
                .filter(old -> SeriesChange.material(
                                old.getValue()
                                        .byPeriod()
                                        .tailMap(startOf(newPeriods))
                                        .values(),
                                counts)
                        > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Returns the series that are new. */
    public List<String> added() {
        return now.series().keySet().stream()
                .filter(name -> !before.series().containsKey(name))
                .toList();
    }

    /** Returns whether the earlier delivery had periods, and the new one has none of them. */
    public boolean sharesNothing() {
        return !oldPeriods.isEmpty() && Collections.disjoint(newPeriods, oldPeriods);
    }

    /** Returns how many periods the new delivery lacks at its start, as a rolling window does. */
    public int periodsDropped() {
        return oldPeriods.headSet(startOf(newPeriods)).size();
    }

    /** Returns by what share the number of periods has fallen, from 0 to 1. */
    public double shorterShare() {
        return oldPeriods.isEmpty() ? 0 : Math.max(0, 1 - (double) newPeriods.size() / oldPeriods.size());
    }

    /** Returns the worst change of any series, by period and, for a feed, by report date too. */
    public SeriesChange worstChange() {
        NavigableSet<Long> oldDeliveries = periodsOf(before.deliveries());
        NavigableSet<Long> newDeliveries = periodsOf(now.deliveries());
        if (oldDeliveries.size() < FEWEST_DELIVERIES || newDeliveries.size() < FEWEST_DELIVERIES) {
            return worstOf(
                    before.series(), now.series(), startOf(newPeriods), settledUntil(oldPeriods, before.delay()));
        }
        // A window on one of the two dates leaves the first days of the other date incomplete.
        long firstPeriod = newDeliveries.first() > oldDeliveries.first()
                ? Math.max(startOf(newPeriods), newDeliveries.first())
                : startOf(newPeriods);
        long firstDelivery = Math.max(
                newDeliveries.first() + 1,
                periodsDropped() > 0 ? startOf(newPeriods) + 2L * before.delay() : Long.MIN_VALUE);
        return worstOf(before.series(), now.series(), firstPeriod, settledUntil(oldPeriods, before.delay()))
                .worst(worstOf(before.deliveries(), now.deliveries(), firstDelivery, settledUntil(oldDeliveries, 0)));
    }

    private long settledUntil(NavigableSet<Long> periods, int delay) {
        return periods.descendingSet().stream()
                .skip(PROVISIONAL_PERIODS)
                .filter(period -> !dated || period <= periods.last() - Math.max(PROVISIONAL_DAYS, delay))
                .findFirst()
                .orElse(Long.MIN_VALUE);
    }

    private SeriesChange worstOf(
            Map<String, InputProfile.Values> old,
            Map<String, InputProfile.Values> fresh,
            long from,
            long settledUntil) {
        return old.entrySet().stream()
                .flatMap(series -> Stream.ofNullable(fresh.get(series.getKey()))
                        .map(values -> SeriesChange.between(
                                series.getValue().byPeriod().tailMap(from, true),
                                values.byPeriod(),
                                settledUntil,
                                counts)))
                .reduce(SeriesChange.NONE, SeriesChange::worst);
    }

    /** Returns the longest gap among the new dates, in days, or 0 if it is not far longer than the earlier gaps. */
    public int jumpDays() {
        if (!dated || oldPeriods.size() < 2) {
            return 0;
        }
        long[] usual = gapsOf(Stream.of(oldPeriods));
        long[] fresh = gapsOf(Stream.of(Set.of(oldPeriods.last()), newPeriods.tailSet(oldPeriods.last(), false)));
        // The longest twentieth of the earlier gaps may be faults themselves.
        long longestUsual = usual[usual.length - 1 - usual.length / 20];
        return fresh.length > 0 && fresh[fresh.length - 1] > JUMP * longestUsual ? (int) fresh[fresh.length - 1] : 0;
    }

    /** Returns the gaps between successive periods, from the shortest. */
    private static long[] gapsOf(Stream<Set<Long>> periods) {
        long[] all = periods.flatMap(Set::stream).mapToLong(Long::longValue).toArray();
        return IntStream.range(1, all.length)
                .mapToLong(i -> all[i] - all[i - 1])
                .sorted()
                .toArray();
    }

    /** Returns by how many days the newest values have moved, if they are the earlier newest values under other dates. */
    public int shiftDays() {
        return !dated
                ? 0
                : before.series().entrySet().stream()
                        .flatMap(old -> Stream.ofNullable(now.series().get(old.getKey()))
                                .map(fresh -> shiftOf(old.getValue().byPeriod(), fresh.byPeriod())))
                        .max(Comparator.naturalOrder())
                        .orElse(0);
    }

    private static int shiftOf(NavigableMap<Long, Double> old, NavigableMap<Long, Double> fresh) {
        List<Double> newest =
                old.descendingMap().values().stream().limit(UNREPEATABLE_RUN).toList();
        boolean comesAgain = new HashSet<>(newest).size() > 2 * UNREPEATABLE_RUN / 3
                && newest.equals(fresh.descendingMap().values().stream()
                        .limit(UNREPEATABLE_RUN)
                        .toList());
        return comesAgain ? (int) Math.abs(fresh.lastKey() - old.lastKey()) : 0;
    }

    /** Returns how many days after {@code today} the new delivery ends, or 0 if the earlier one ended after today too. */
    public int daysAhead(LocalDate today) {
        long day = today.toEpochDay();
        return dated && oldPeriods.last() <= day ? (int) Math.max(0, newPeriods.last() - day) : 0;
    }

    /** Returns the first and last period of the earlier delivery, as text. */
    public String spanBefore() {
        return spanOf(oldPeriods, before.nature());
    }

    /** Returns the first and last period of the new delivery, as text. */
    public String spanNow() {
        return spanOf(newPeriods, now.nature());
    }

    private static String spanOf(NavigableSet<Long> periods, InputProfile.Nature nature) {
        return periods.isEmpty()
                ? "–"
                : Stream.of(periods.first(), periods.last())
                        .map(period -> nature == InputProfile.Nature.NUMBERED
                                ? period.toString()
                                : LocalDate.ofEpochDay(period).toString())
                        .collect(Collectors.joining(" – "));
    }
}
