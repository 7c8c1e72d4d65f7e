package dev.vigia.bulletin;

import dev.vigia.rules.RuleFiles;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Says why an alert has ended, using the data as they stand now. */
@FunctionalInterface
public interface AlertEndClassifier {
    /** Why the alert is no longer raised. */
    enum Ending {
        /** It was right, and is over. */
        CLOSED,
        /** The data, as revised since, would never have raised it. */
        WITHDRAWN,
        /** The data that would tell have not come. */
        UNKNOWN
    }

    /** Classifies the end of an alert. {@code raised} runs from the first as-of date that raised it to the last. */
    Ending of(String subject, DateRange raised);

    /** Returns a classifier for an input that is revised in place. It replays the alert's first and last days. */
    static AlertEndClassifier byReplay(Bulletin bulletin, RuleFiles rules) {
        Map<LocalDate, List<Replay.Day>> replayed = new HashMap<>();
        return (subject, raised) ->
                Stream.of(raised.from(), raised.to())
                                .anyMatch(date -> replayed
                                        .computeIfAbsent(
                                                date,
                                                day -> bulletin.replay(new DateRange(day, day))
                                                        .fire(rules))
                                        .stream()
                                        .flatMap(day -> day.findings().stream())
                                        .anyMatch(finding -> finding.kind() == Replay.Kind.ALERT
                                                && finding.subject().equals(subject)))
                        ? Ending.CLOSED
                        : Ending.WITHDRAWN;
    }
}
