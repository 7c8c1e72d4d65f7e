package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.Merge;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import dev.vigia.store.Editions;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Content;
import java.util.List;
import java.util.Optional;

/** Where people work on drafts. A draft is its author's alone; others' work joins it through the table in force. */
public final class DraftEditor {
    private final Service service;
    private final Tables tables;

    public DraftEditor(Service service) {
        this.service = service;
        tables = new Tables(service);
    }

    /** The author's open draft of the table, or else a new one. */
    public Draft start(TableKind kind, Account author) {
        service.inForce().refresh();
        long edition = tables.latest().id();
        Content cells = Tables.pack(tables.grid(kind, edition));
        return service.store()
                .write(transaction -> transaction.drafts().open().stream()
                        .filter(draft -> draft.author().equals(author.name())
                                && draft.ruleTable().equals(kind.name()))
                        .findFirst()
                        .orElseGet(() -> transaction
                                .drafts()
                                .add(
                                        kind.name(),
                                        author.name(),
                                        edition,
                                        cells,
                                        service.machine().now())));
    }

    public Grid grid(Draft draft) {
        return revision(draft, draft.content());
    }

    public Grid revision(Draft draft, String digest) {
        return Tables.unpack(service.store()
                .read(transaction -> transaction.drafts().revision(draft, digest))
                .orElseThrow(() -> new DeclinedException("changed-meanwhile")));
    }

    /**
     * Saves what was made of {@code shown}, keeping anything saved from another window since. Returns the cells that
     * both changed, where this window's value now stands.
     */
    public List<Merge.Conflict> save(Draft draft, Account author, Grid shown, Grid edited) {
        Merge merge = Merge.of(shown, edited, grid(draft));
        put(draft, author, draft.base(), merge.grid());
        return merge.conflicts();
    }

    /** Takes a whole table, as edited from edition {@code base}, in place of the draft's. */
    public void replace(Draft draft, Account author, Grid grid, long base) {
        put(draft, author, Math.min(base, tables.latest().id()), grid);
    }

    /** Brings the draft up to the table in force; where both changed a cell, {@code keepOwn} decides. */
    public void settle(Draft draft, Account author, String seen, boolean keepOwn) {
        Proposal proposal = proposal(draft);
        if (!proposal.digest().equals(seen)) {
            throw new DeclinedException("changed-meanwhile");
        }
        put(
                draft,
                author,
                proposal.edition().id(),
                keepOwn
                        ? proposal.checked().grid()
                        : Merge.of(tables.grid(proposal.kind(), draft.base()), proposal.current(), grid(draft))
                                .grid());
    }

    private void put(Draft draft, Account author, long base, Grid grid) {
        requireOwn(draft, author);
        if (grid.rows().size() > DecisionTable.MOST_RULES) {
            throw new DeclinedException("too-many-rules", DecisionTable.MOST_RULES);
        }
        Content cells = Tables.pack(grid);
        if (!cells.digest().equals(draft.content()) || base != draft.base()) {
            service.store()
                    .change(transaction -> move(
                            transaction,
                            draft,
                            draft.edited(
                                    base,
                                    transaction.drafts().keep(draft, cells),
                                    service.machine().now())));
        }
    }

    public Proposal proposal(Draft draft) {
        TableKind kind = Rulebook.table(draft.ruleTable());
        Editions.Edition edition = tables.latest();
        Grid current = tables.grid(kind, edition.id());
        Grid base = draft.base() == edition.id() ? current : tables.grid(kind, draft.base());
        Merge merge = Merge.of(base, grid(draft), current);
        return new Proposal(
                draft,
                kind,
                edition,
                tables.workspace(edition.id()),
                current,
                !base.equals(current),
                CheckedGrid.of(kind, merge.grid(), service.inForce().setup().addressed()),
                merge.conflicts());
    }

    static void requireOwn(Draft draft, Account account) {
        if (!draft.author().equals(account.name())) {
            throw new DeclinedException("not-yours", draft.author());
        }
    }

    /** Fails unless the draft is open and just as it was read. */
    static void move(Transaction transaction, Draft read, Draft next) {
        if (!read.isOpen()) {
            throw new DeclinedException("draft-closed");
        }
        if (!transaction.drafts().find(read.id()).equals(Optional.of(read))) {
            throw new DeclinedException("changed-meanwhile");
        }
        transaction.drafts().save(next);
    }
}
