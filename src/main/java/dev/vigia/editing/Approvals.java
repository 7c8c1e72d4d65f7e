package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.rules.TableKind;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.FileSet;
import java.util.function.Consumer;

/** Takes a draft from its author to an approver and into force, and takes a change back. */
public final class Approvals {
    /** In the reason of an edition, this comes before the reason for approving it although test cases failed. */
    public static final String DESPITE_CASES = "\nApproved although test cases fail: ";

    private final Service service;
    private final DraftEditor draftEditor;
    private final SettingsEditor settingsEditor;
    private final Tables tables;

    public Approvals(Service service) {
        this.service = service;
        draftEditor = new DraftEditor(service);
        settingsEditor = new SettingsEditor(service);
        tables = new Tables(service);
    }

    /**
     * Returns whether the account may put the draft in force. The only approver of a workspace may approve their own
     * settings, since a new workspace could otherwise never get its first report.
     */
    public boolean mayApprove(Draft draft, Account account) {
        return account.is(Account.Role.APPROVER)
                && (!draft.author().equals(account.name())
                        || !service.activeConfiguration().settings().needsSecondPerson()
                        || (SettingsSubject.of(draft).isPresent() && isOnlyApprover(account)));
    }

    private boolean isOnlyApprover(Account account) {
        return service.store().read(transaction -> transaction.accounts().list()).stream()
                .allMatch(other ->
                        other.name().equals(account.name()) || other.disabled() || !other.is(Account.Role.APPROVER));
    }

    /** {@code seen} is the digest of the proposal that was on the page. */
    public void submit(Draft draft, Account author, String seen, String reason) {
        DraftEditor.requireOwn(draft, author);
        ready(draft, seen);
        record(
                draft,
                draft.moved(
                        Draft.State.SUBMITTED,
                        given(reason),
                        "",
                        service.system().now()),
                author,
                "submitted",
                reason);
    }

    public void sendBack(Draft draft, Account approver, String why) {
        requireSubmitted(draft);
        record(
                draft,
                draft.moved(
                        Draft.State.EDITING,
                        draft.reason(),
                        approver.name() + ": " + given(why),
                        service.system().now()),
                approver,
                "sent-back",
                why);
    }

    /** An administrator may clear away the draft of someone who has left. */
    public void discard(Draft draft, Account account) {
        if (!account.is(Account.Role.ADMIN)) {
            DraftEditor.requireOwn(draft, account);
        }
        record(
                draft,
                draft.moved(
                        Draft.State.DISCARDED,
                        draft.reason(),
                        "",
                        service.system().now()),
                account,
                "discarded",
                draft.author());
        if (SettingsSubject.of(draft).isPresent()) {
            new NewReports(service).forget(settingsEditor.proposal(draft));
        }
    }

    private void record(Draft draft, Draft next, Account actor, String action, String detail) {
        boolean awaitsOther = next.state() == Draft.State.SUBMITTED && !mayApprove(next, actor);
        MessageComposer composer = service.activeConfiguration()
                .composer(service.activeConfiguration().snapshot());
        service.store().change(transaction -> {
            DraftEditor.move(transaction, draft, next);
            transaction.events().add(next.changedAt(), actor.name(), action, draft.ruleTable() + ": " + detail);
            if (awaitsOther) {
                composer.ruleChangeWaiting(transaction, next, next.changedAt());
            }
        });
    }

    private Reviewable ready(Draft draft, String seen) {
        Reviewable proposal =
                SettingsSubject.of(draft).isPresent() ? settingsEditor.proposal(draft) : draftEditor.proposal(draft);
        if (!proposal.digest().equals(seen)) {
            throw new DeclinedException("declined.changed-meanwhile");
        }
        proposal.requireReady();
        return proposal;
    }

    /** Approves a draft, with the author's reason standing for any cases that fail. */
    public void approve(Draft draft, Account approver, String seen) {
        approve(draft, approver, seen, draft.reason());
    }

    /**
     * Puts a submitted draft in force.
     *
     * @param seen the digest of the proposal that was on the page
     * @param despite why it is approved although test cases fail; it is needed only if some do
     * @throws DeclinedException if the draft is not ready, or this account may not approve it
     */
    public void approve(Draft draft, Account approver, String seen, String despite) {
        requireSubmitted(draft);
        if (!mayApprove(draft, approver)) {
            throw new DeclinedException("declined.second-person");
        }
        // An edit just made on the disk becomes an edition first, and so is merged and not overwritten.
        service.activeConfiguration().refresh();
        Reviewable proposal = ready(draft, seen);
        boolean casesFail = proposal instanceof Proposal rules
                && !rules.test(service.system().today()).failures().isEmpty();
        if (casesFail && despite.isBlank()) {
            throw new DeclinedException("declined.cases-fail");
        }
        publish(
                proposal.live().definitions(),
                proposal.proposed().definitions(),
                draft.author(),
                approver,
                draft.reason() + (casesFail ? DESPITE_CASES + despite.strip() : ""),
                transaction -> {
                    Draft live = draft.moved(
                            Draft.State.LIVE,
                            draft.reason(),
                            approver.name(),
                            service.system().now());
                    DraftEditor.move(transaction, draft, live);
                    if (proposal instanceof SettingsProposal settings) {
                        transaction.drafts().save(settingsEditor.writeTables(transaction, settings, live, seen));
                    }
                });
    }

    /** Puts the table back as it was in {@code edition}. That version has been in force, so it needs no second person. */
    public void rollBack(TableKind kind, long edition, long seenEdition, Account approver, String reason) {
        service.activeConfiguration().refresh();
        long latest = tables.latest().id();
        FileSet live = tables.workspace(latest).definitions();
        if (!tables.version(kind, latest).equals(tables.version(kind, seenEdition))) {
            throw new DeclinedException("declined.changed-meanwhile");
        }
        FileSet next = tables.rolledBack(kind, edition, latest);
        if (next.digest().equals(live.digest())) {
            throw new DeclinedException("declined.no-change");
        }
        publish(
                live,
                next,
                approver.name(),
                approver,
                given(reason),
                transaction -> transaction
                        .events()
                        .add(service.system().now(), approver.name(), "rolled-back", kind.name() + ": " + edition));
    }

    private void publish(
            FileSet expected,
            FileSet next,
            String author,
            Account approver,
            String reason,
            Consumer<Transaction> also) {
        if (!service.activeConfiguration().publish(expected, next.inMemory(), author, approver.name(), reason, also)) {
            throw new DeclinedException("declined.changed-meanwhile");
        }
        service.activeConfiguration().refresh();
    }

    private static void requireSubmitted(Draft draft) {
        if (draft.state() != Draft.State.SUBMITTED) {
            throw new DeclinedException("declined.not-submitted");
        }
    }

    private static String given(String reason) {
        if (reason.isBlank()) {
            throw new DeclinedException("declined.reason-needed");
        }
        return reason.strip();
    }
}
