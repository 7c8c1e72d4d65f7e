package dev.vigia.bulletin.review;

import dev.vigia.Names;
import dev.vigia.bulletin.Replay;
import dev.vigia.render.Texts;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one report would have said, day by day, under two versions of the rules.
 *
 * @param period the days replayed: those asked for, from the first that had enough data
 */
public record Impact(
        String report, DateRange period, List<AlertPeriod> before, List<AlertPeriod> after, List<Change> changes) {
    public static final int LONGEST_YEARS = 30;

    private static final double DAYS_A_YEAR = 365.25;

    /** Compares two versions of the rules. The result is empty if no day of the replay had enough data. */
    public static Optional<Impact> of(String report, Replay replay, RuleFiles older, RuleFiles newer) {
        List<Replay.Day> before = replay.fire(older);
        List<Replay.Day> after = replay.fire(newer);
        NavigableSet<LocalDate> dates = Stream.concat(before.stream(), after.stream())
                .map(Replay.Day::date)
                .collect(Collectors.toCollection(TreeSet::new));
        if (dates.isEmpty()) {
            return Optional.empty();
        }
        List<AlertPeriod> old = AlertPeriod.in(before);
        List<AlertPeriod> now = AlertPeriod.in(after);
        return Optional.of(new Impact(
                report,
                new DateRange(dates.first(), dates.last()),
                old,
                now,
                Stream.concat(Change.ofAlerts(old, now).stream(), Change.ofChoices(before, after).stream())
                        .sorted(Comparator.comparing(
                                        (Change change) -> change.period().from())
                                .thenComparing(Change::subject))
                        .toList()));
    }

    /** Returns whether any file of {@code groups} differs between two versions of the rules. */
    public static boolean concerns(List<RuleGroup> groups, RuleFiles older, RuleFiles newer) {
        return groups.stream().anyMatch(group -> !group.digest(older).equals(group.digest(newer)));
    }

    public double aYear(List<AlertPeriod> alerts) {
        return alerts.size() * DAYS_A_YEAR / period.days();
    }

    public long count(Change.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).count();
    }

    /** One sentence on what changes. */
    public String headline(Texts texts) {
        String counts = Arrays.stream(Change.Kind.values())
                .filter(kind -> count(kind) > 0)
                .map(kind -> texts.counted("impact." + Names.of(kind), (int) count(kind)))
                .collect(Collectors.joining("; "));
        return counts.isEmpty()
                ? texts.say("impact.none", period.from(), period.to())
                : texts.say("impact.some", period.from(), period.to(), counts);
    }

    /** For each day of the period, how many of {@code alerts} were open. */
    public int[] openByDay(List<AlertPeriod> alerts) {
        int[] open = new int[period.days()];
        alerts.forEach(alert ->
                alert.days().dates().forEach(date -> open[(int) ChronoUnit.DAYS.between(period.from(), date)]++));
        return open;
    }
}
