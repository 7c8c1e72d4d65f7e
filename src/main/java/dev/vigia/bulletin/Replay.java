package dev.vigia.bulletin;

import dev.vigia.Digests;
import dev.vigia.input.Source;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.TableKind;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** A report's past days. Models are fitted once; any version of the rules can then be fired on them. */
public interface Replay {
    /** What sort of thing the rules decided. */
    enum Kind {
        ALERT,
        MODEL,
        RECOMMENDATION
    }

    /** One decision of one day.
     *
     * @param outcome an alert's severity, a model's name, or the policy recommended */
    record Finding(Kind kind, String subject, String outcome, String rule, String audience) {
        public static Finding ofAlert(String subject, Decision decision) {
            return new Finding(
                    Kind.ALERT,
                    subject,
                    decision.result("severity"),
                    decision.row().name(),
                    decision.result("audience"));
        }

        public static Finding of(Alert alert) {
            return ofAlert(alert.subject(), alert.decision());
        }
    }

    record Day(LocalDate date, List<Finding> findings) {}

    /** In order. A day on which there were too few data for a report is left out. */
    List<Day> fire(RuleFiles rules);

    /** The same for two versions of the rules that have the same {@code tables} and {@code logic}. */
    static String digest(RuleFiles rules, List<TableKind> tables, String... logic) {
        return Digests.ofParts(Stream.concat(
                        tables.stream().map(TableKind::name).map(rules::table),
                        Stream.of(logic).map(rules::logic))
                .map(Source::textDigest)
                .toArray());
    }
}
