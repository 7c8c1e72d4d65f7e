package dev.vigia.bulletin.review;

import dev.vigia.Names;
import dev.vigia.bulletin.Replay;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One difference that a change of rules makes to a report's history.
 *
 * @param period the days of the alert, as the new rules have it unless it is lost, or of the other model
 * @param days how many earlier, later, more or fewer; otherwise the length of the period
 * @param before the severity, model or policy under the old rules; empty for an alert gained
 */
public record Change(
        Kind kind,
        String subject,
        String audience,
        String rule,
        DateRange period,
        int days,
        String before,
        String after) {
    /** What differs. */
    public enum Kind {
        GAINED,
        LOST,
        EARLIER,
        LATER,
        LONGER,
        SHORTER,
        SEVERITY,
        MODEL,
        RECOMMENDATION
    }

    /** Alerts that share a day under the two versions are the same alert. */
    static List<Change> ofAlerts(List<AlertPeriod> before, List<AlertPeriod> after) {
        List<Change> changes = new ArrayList<>();
        List<List<AlertPeriod>> matches = new ArrayList<>();
        Stream.concat(before.stream(), after.stream())
                .sorted(Comparator.comparing(alert -> alert.days().from()))
                .collect(Collectors.groupingBy(AlertPeriod::watch, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alerts -> {
                    LocalDate reach = LocalDate.MIN;
                    for (AlertPeriod alert : alerts) {
                        if (alert.days().from().isAfter(reach)) {
                            matches.add(new ArrayList<>());
                        }
                        matches.get(matches.size() - 1).add(alert);
                        reach = Collections.max(List.of(reach, alert.days().to()));
                    }
                });
        Set<AlertPeriod> older = new HashSet<>(before);
        Set<AlertPeriod> newer = new HashSet<>(after);
        matches.forEach(match -> compare(
                        match.stream().distinct().filter(older::contains).toList(),
                        match.stream().distinct().filter(newer::contains).toList())
                .ifPresent(changes::add));
        return changes;
    }

    private static Optional<Change> compare(List<AlertPeriod> before, List<AlertPeriod> after) {
        Optional<AlertPeriod> old = before.stream().reduce(AlertPeriod::extendedBy);
        AlertPeriod shown =
                after.stream().reduce(AlertPeriod::extendedBy).or(() -> old).orElseThrow();
        BiFunction<Kind, Integer, Optional<Change>> change = (kind, days) -> Optional.of(new Change(
                kind,
                shown.subject(),
                shown.audience(),
                shown.rule(),
                shown.days(),
                Math.abs(days),
                old.map(alert -> Names.of(alert.severity())).orElse(""),
                after.isEmpty() ? "" : Names.of(shown.severity())));
        if (old.isEmpty() || after.isEmpty()) {
            return change.apply(
                    old.isEmpty() ? Kind.GAINED : Kind.LOST, shown.days().days());
        }
        int shift = (int)
                ChronoUnit.DAYS.between(old.get().days().from(), shown.days().from());
        int growth = length(after) - length(before);
        if (shift != 0) {
            return change.apply(shift < 0 ? Kind.EARLIER : Kind.LATER, shift);
        }
        if (growth != 0) {
            return change.apply(growth > 0 ? Kind.LONGER : Kind.SHORTER, growth);
        }
        return old.get().severity() == shown.severity()
                ? Optional.empty()
                : change.apply(Kind.SEVERITY, shown.days().days());
    }

    static int length(List<AlertPeriod> alerts) {
        return alerts.stream().mapToInt(alert -> alert.days().days()).sum();
    }

    /** The runs of days on which another model is used, or another policy recommended. */
    static List<Change> ofChoices(List<Replay.Day> before, List<Replay.Day> after) {
        record Choice(Kind kind, String subject, LocalDate date) {}
        record Swap(Kind kind, String subject, String rule, String before, String after) {}
        Function<List<Replay.Day>, Map<Choice, Replay.Finding>> choices = days -> {
            Map<Choice, Replay.Finding> made = new LinkedHashMap<>();
            days.forEach(day -> day.findings().stream()
                    .filter(finding -> finding.kind() != Replay.Kind.ALERT)
                    .forEach(finding -> made.put(
                            new Choice(
                                    finding.kind() == Replay.Kind.MODEL ? Kind.MODEL : Kind.RECOMMENDATION,
                                    finding.subject(),
                                    day.date()),
                            finding)));
            return made;
        };
        Map<Choice, Replay.Finding> old = choices.apply(before);
        Map<Choice, Replay.Finding> now = choices.apply(after);
        Map<Swap, List<LocalDate>> swaps = new LinkedHashMap<>();
        Stream.concat(now.keySet().stream(), old.keySet().stream()).distinct().forEach(choice -> {
            Optional<Replay.Finding> made = Optional.ofNullable(now.get(choice));
            Swap swap = new Swap(
                    choice.kind,
                    choice.subject,
                    made.map(Replay.Finding::rule).orElse(""),
                    Optional.ofNullable(old.get(choice))
                            .map(Replay.Finding::outcome)
                            .orElse(""),
                    made.map(Replay.Finding::outcome).orElse(""));
            if (!swap.before.equals(swap.after)) {
                swaps.computeIfAbsent(swap, unused -> new ArrayList<>()).add(choice.date);
            }
        });
        return swaps.entrySet().stream()
                .flatMap(entry -> DateRange.runsOf(entry.getValue()).stream()
                        .map(run -> new Change(
                                entry.getKey().kind,
                                entry.getKey().subject,
                                "",
                                entry.getKey().rule,
                                run,
                                run.days(),
                                entry.getKey().before,
                                entry.getKey().after)))
                .toList();
    }
}
