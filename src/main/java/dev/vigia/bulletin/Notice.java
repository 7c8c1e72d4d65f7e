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
public record Notice(String subject, Severity severity, Firing portuguese, Firing english) {
    /** Each list has the same alerts in the same order. */
    public static List<Notice> of(List<Alert> alerts, List<Firing> portuguese, List<Firing> english) {
        return IntStream.range(0, alerts.size())
                .mapToObj(i -> new Notice(
                        alerts.get(i).subject(), alerts.get(i).severity(), portuguese.get(i), english.get(i)))
                .toList();
    }
}
