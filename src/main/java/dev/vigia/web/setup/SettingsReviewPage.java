package dev.vigia.web.setup;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.editing.Approvals;
import dev.vigia.editing.RuleTrials;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.store.Draft;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import dev.vigia.workspace.Workspace;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** What a draft of settings changes, and the decision to put it in force. */
public final class SettingsReviewPage {
    /**
     * The page.
     *
     * @param previews the reports whose PDF can be previewed
     */
    public record View(
            SettingsProposal proposal,
            Draft draft,
            Message title,
            List<FileChange> changes,
            List<Message> problems,
            List<ZonedDateTime> nextRuns,
            List<String> previews,
            boolean own,
            boolean mayApprove) {
        public boolean isReady() {
            return !changes.isEmpty()
                    && problems.isEmpty()
                    && proposal.conflicts().isEmpty();
        }
    }

    private final Service service;
    private final Pages pages;
    private final RuleTrials trials;
    private final SettingsEditor editor;

    public SettingsReviewPage(Service service, Pages pages, RuleTrials trials) {
        this.service = service;
        this.pages = pages;
        this.trials = trials;
        editor = new SettingsEditor(service);
    }

    static Message title(SettingsSubject subject) {
        return Message.of("console.subject." + Names.of(subject.kind()), subject.report());
    }

    /** Returns the page on which the subject is edited. */
    public static String address(SettingsSubject subject) {
        return switch (subject.kind()) {
            case REPORT -> ReportSetupPages.address(subject.report());
            case RECIPIENTS -> RecipientPages.ADDRESS;
            case ORGANISATION -> OrganisationPages.ADDRESS;
        };
    }

    public void show(WebRequest request, Draft draft) {
        if (!draft.isOpen()) {
            request.done("/setup/history", "closed");
            return;
        }
        SettingsProposal proposal = editor.proposal(draft);
        SettingsSubject subject = proposal.subject();
        List<Message> problems =
                proposal.problems().stream().map(InputException::reason).toList();
        boolean isReport =
                problems.isEmpty() && proposal.files().fileOf(subject.report()).isPresent();
        List<String> previews = problems.isEmpty() && subject.equals(SettingsSubject.ORGANISATION)
                ? List.copyOf(service.activeConfiguration().snapshot().reports().keySet())
                : isReport ? List.of(subject.report()) : List.of();
        pages.show(
                request,
                "settings-review",
                new View(
                        proposal,
                        draft,
                        title(subject),
                        proposal.files().edits().stream()
                                .map(edit -> FileChange.of(edit, request.language()))
                                .toList(),
                        problems,
                        isReport ? ReportSetupPages.nextRuns(service, proposal) : List.of(),
                        previews,
                        draft.author().equals(request.account().name()),
                        new Approvals(service).mayApprove(draft, request.account())));
    }

    public byte[] preview(Draft draft, String report, Language language) throws InterruptedException {
        return preview(service, trials, editor.proposal(draft), report, language);
    }

    static byte[] preview(Service service, RuleTrials trials, SettingsProposal proposal, String name, Language language)
            throws InterruptedException {
        Workspace proposed = proposal.proposed();
        ConfigurationSnapshot snapshot = ConfigurationSnapshot.load(
                        proposed.root(),
                        proposed.definitions(),
                        service.system().clock().getZone())
                .requireValid();
        return trials.preview(
                proposed,
                Optional.ofNullable(snapshot.reports().get(name)).orElseThrow(HttpErrorException::notFound),
                language);
    }
}
