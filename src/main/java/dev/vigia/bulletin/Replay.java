package dev.vigia.bulletin;

import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import java.time.LocalDate;
import java.util.List;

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

    /** Returns what the rules decide on each day, in order. A day with too few data for a report is left out. */
    List<Day> fire(RuleFiles rules);
}
