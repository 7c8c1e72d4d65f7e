package dev.vigia.bulletin.review;

import static java.util.Objects.requireNonNull;

import dev.vigia.Names;
import dev.vigia.bulletin.Replay;
import dev.vigia.rules.Severity;
import dev.vigia.series.DateRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A run of days on which one audience had an alert on one subject.
 *
 * @param severity the highest that it reached
 * @param rule the rule that first gave it that severity
 */
public record AlertPeriod(String subject, String audience, DateRange days, Severity severity, String rule) {
    record Watch(String subject, String audience) {}

    /** Returns the alerts of a replay, in order of their first days. */
    static List<AlertPeriod> in(List<Replay.Day> days) {
        List<AlertPeriod> alerts = new ArrayList<>();
        Map<Watch, Integer> latest = new HashMap<>();
        Map<String, Severity> severities =
                Arrays.stream(Severity.values()).collect(Collectors.toMap(Names::of, severity -> severity));
        for (Replay.Day day : days) {
            for (Replay.Finding finding : day.findings()) {
                if (finding.kind() == Replay.Kind.ALERT) {
                    AlertPeriod today = new AlertPeriod(
                            finding.subject(),
                            finding.audience(),
                            new DateRange(day.date(), day.date()),
                            requireNonNull(severities.get(finding.outcome())),
                            finding.rule());
                    Integer place = latest.get(today.watch());
                    if (place != null
                            && !alerts.get(place).days.to().isBefore(day.date().minusDays(1))) {
                        alerts.set(place, alerts.get(place).extendedBy(today));
                    } else {
                        latest.put(today.watch(), alerts.size());
                        alerts.add(today);
                    }
                }
            }
        }
        return alerts;
    }

    /** Returns the subject and audience, which identify an alert across days and versions of the rules. */
    Watch watch() {
        return new Watch(subject, audience);
    }

    AlertPeriod extendedBy(AlertPeriod later) {
        AlertPeriod worst = later.severity.compareTo(severity) > 0 ? later : this;
        return new AlertPeriod(
                subject, audience, new DateRange(days.from(), later.days.to()), worst.severity, worst.rule);
    }
}
