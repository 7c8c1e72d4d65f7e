package dev.vigia.web.setup;

import dev.vigia.Message;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.store.Draft;
import java.util.List;
import java.util.function.Predicate;

/** A draft of rules or of settings, in a list. */
public record OpenDraft(Draft draft, Message title) {
    public static List<OpenDraft> list(Service service, Predicate<Draft> wanted) {
        return service.store().read(transaction -> transaction.drafts().open()).stream()
                .filter(wanted)
                .map(draft -> new OpenDraft(
                        draft,
                        SettingsSubject.of(draft)
                                .map(SettingsReviewPage::title)
                                .orElseGet(
                                        () -> Rulebook.table(draft.ruleTable()).label())))
                .toList();
    }
}
