package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.rules.TableKind;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.FileSet;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Takes a draft from its author to an approver and into force, and takes a change back. */
public final class Approvals {
    private final Service service;
    private final DraftEditor desk;
    private final Tables tables;

    public Approvals(Service service) {
        this.service = service;
        desk = new DraftEditor(service);
        tables = new Tables(service);
    }

    public boolean mayApprove(Draft draft, Account account) {
        return account.is(Account.Role.APPROVER)
                && !(service.inForce().settings().needsSecondPerson()
                        && draft.author().equals(account.name()));
    }

    /** {@code seen} is the digest of the proposal that was on the page. */
    public void submit(Draft draft, Account author, String seen, String reason) {
        DraftEditor.requireOwn(draft, author);
        desk.proposal(draft).requireReady(seen);
        record(
                draft,
                draft.moved(
                        Draft.State.SUBMITTED,
                        given(reason),
                        "",
                        service.machine().now()),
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
                        service.machine().now()),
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
                        service.machine().now()),
                account,
                "discarded",
                draft.author());
    }

    private void record(Draft draft, Draft next, Account actor, String action, String detail) {
        service.store().change(transaction -> {
            DraftEditor.move(transaction, draft, next);
            transaction.events().add(next.changedAt(), actor.name(), action, draft.ruleTable() + ": " + detail);
        });
    }

    public void approve(Draft draft, Account approver, String seen) {
        requireSubmitted(draft);
        if (!mayApprove(draft, approver)) {
            throw new DeclinedException("second-person");
        }
        // An edit just made on the disk becomes an edition first, and so is merged and not overwritten.
        service.inForce().refresh();
        Proposal proposal = desk.proposal(draft);
        proposal.requireReady(seen);
        publish(
                proposal.live().definitions(),
                proposal.proposed().definitions(),
                draft.author(),
                approver,
                draft.reason(),
                transaction -> DraftEditor.move(
                        transaction,
                        draft,
                        draft.moved(
                                Draft.State.LIVE,
                                draft.reason(),
                                approver.name(),
                                service.machine().now())));
    }

    /** Puts the table back as it was in {@code edition}. That version has been in force, so it needs no second person. */
    public void rollBack(TableKind kind, long edition, long seenEdition, Account approver, String reason) {
        service.inForce().refresh();
        long latest = tables.latest().id();
        Predicate<String> isTable = path -> path.startsWith("rules/" + kind.name() + ".");
        FileSet live = tables.workspace(latest).definitions();
        if (!live.only(isTable)
                .digest()
                .equals(tables.workspace(seenEdition)
                        .definitions()
                        .only(isTable)
                        .digest())) {
            throw new DeclinedException("changed-meanwhile");
        }
        FileSet next = live.only(isTable.negate())
                .with(tables.workspace(edition).definitions().only(isTable));
        if (next.digest().equals(live.digest())) {
            throw new DeclinedException("no-change");
        }
        publish(
                live,
                next,
                approver.name(),
                approver,
                reason,
                transaction -> transaction
                        .events()
                        .add(service.machine().now(), approver.name(), "rolled-back", kind.name() + ": " + edition));
    }

    private void publish(
            FileSet expected,
            FileSet next,
            String author,
            Account approver,
            String reason,
            Consumer<Transaction> also) {
        if (!service.inForce().publish(expected, next.inMemory(), author, approver.name(), reason, also)) {
            throw new DeclinedException("changed-meanwhile");
        }
        service.inForce().refresh();
    }

    private static void requireSubmitted(Draft draft) {
        if (draft.state() != Draft.State.SUBMITTED) {
            throw new DeclinedException("not-submitted");
        }
    }

    private static String given(String reason) {
        if (reason.isBlank()) {
            throw new DeclinedException("reason-needed");
        }
        return reason.strip();
    }
}
