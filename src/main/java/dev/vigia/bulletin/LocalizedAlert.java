package dev.vigia.bulletin;

import dev.vigia.rules.Alert;
import dev.vigia.rules.Severity;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An alert in both languages.
 *
 * @param subject what it is about, the same from one day to the next
 */
public record LocalizedAlert(String subject, Severity severity, FiredRule portuguese, FiredRule english) {
    /** Each list has the same alerts in the same order. */
    public static List<LocalizedAlert> of(List<Alert> alerts, List<FiredRule> portuguese, List<FiredRule> english) {
        return IntStream.range(0, alerts.size())
                .mapToObj(i -> new LocalizedAlert(
                        alerts.get(i).subject(), alerts.get(i).severity(), portuguese.get(i), english.get(i)))
                .toList();
    }
}
