package dev.vigia.rules;

import dev.vigia.Names;

/**
 * A decision that someone should hear of.
 *
 * @param subject what it is about; of the alerts on one subject only the first in rank is shown
 * @param tieBreak orders alerts of equal severity, lowest first
 */
public record Alert(Decision decision, String subject, int tieBreak) {
    static final String SEVERITY = "severity";
    public static final String AUDIENCE = "audience";

    public Severity severity() {
        return Names.choose(Severity.class, decision.result(SEVERITY), SEVERITY);
    }

    public String audience() {
        return decision.result(AUDIENCE);
    }
}
