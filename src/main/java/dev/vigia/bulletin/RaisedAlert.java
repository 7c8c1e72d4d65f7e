package dev.vigia.bulletin;

import dev.vigia.Message;
import dev.vigia.render.Wordings;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Severity;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An alert that a run raised, worded in every language.
 *
 * @param subject what it is about, the same from one day to the next
 */
public record RaisedAlert(
        String subject, Severity severity, String rule, String audience, Message message, Message action) {
    /** {@code fired} words the same alerts, in the same order. */
    public static List<RaisedAlert> of(List<Alert> alerts, Wordings<List<FiredRule>> fired) {
        return IntStream.range(0, alerts.size())
                .mapToObj(i -> new RaisedAlert(
                        alerts.get(i).subject(),
                        alerts.get(i).severity(),
                        fired.english().get(i).rule(),
                        fired.english().get(i).audience(),
                        fired.message(all -> all.get(i).message()),
                        fired.message(all -> all.get(i).action())))
                .toList();
    }
}
