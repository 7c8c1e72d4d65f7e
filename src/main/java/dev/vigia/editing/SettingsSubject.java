package dev.vigia.editing;

import dev.vigia.Names;
import dev.vigia.store.Draft;
import java.util.Optional;

/**
 * What a draft of settings is about: one report, the list of recipients, or the organisation.
 *
 * @param report empty unless the subject is a report
 */
public record SettingsSubject(Kind kind, String report) {
    /** The kinds of subject. */
    public enum Kind {
        REPORT,
        RECIPIENTS,
        ORGANISATION
    }

    public static final SettingsSubject RECIPIENTS = new SettingsSubject(Kind.RECIPIENTS, "");
    public static final SettingsSubject ORGANISATION = new SettingsSubject(Kind.ORGANISATION, "");

    private static final String PREFIX = "settings:";

    public static SettingsSubject ofReport(String name) {
        return new SettingsSubject(Kind.REPORT, name);
    }

    /** Returns empty for a draft of rules. */
    public static Optional<SettingsSubject> of(Draft draft) {
        String[] parts = draft.ruleTable().split(":", 3);
        return draft.ruleTable().startsWith(PREFIX)
                ? Optional.of(new SettingsSubject(
                        Names.choose(Kind.class, parts[1], "subject"), parts.length > 2 ? parts[2] : ""))
                : Optional.empty();
    }

    /** Returns what a draft stores in place of the name of a table. */
    String key() {
        return PREFIX + Names.of(kind) + (report.isEmpty() ? "" : ":" + report);
    }
}
