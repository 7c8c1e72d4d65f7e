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
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Edits drafts of rules. Only the author can edit a draft. Changes published meanwhile are merged into it. */
public final class DraftEditor {
    private final Service service;
    private final Tables tables;

    public DraftEditor(Service service) {
        this.service = service;
        tables = new Tables(service);
    }

    /** The author's open draft of the table, or else a new one. */
    public Draft start(TableKind kind, Account author) {
        service.activeConfiguration().refresh();
        long edition = tables.latest().id();
        Content cells = tables.version(kind, edition).pack();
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
                                        service.system().now())));
    }

    public Grid grid(Draft draft) {
        return version(draft).rules();
    }

    public TableVersion version(Draft draft) {
        return revision(draft, draft.content());
    }

    /** Returns the draft as it was when its content had {@code digest}. */
    public TableVersion revision(Draft draft, String digest) {
        return TableVersion.unpack(
                service.store()
                        .read(transaction -> transaction.drafts().revision(draft, digest))
                        .orElseThrow(() -> new DeclinedException("declined.changed-meanwhile")),
                () -> base(draft).cases());
    }

    private TableVersion base(Draft draft) {
        return tables.version(Rulebook.table(draft.ruleTable()), draft.base());
    }

    /** Saves an edit of the rules, as {@link #save(Draft, Account, TableVersion.Sheet, Grid, Grid)} does. */
    public List<Merge.Conflict> save(Draft draft, Account author, Grid shown, Grid edited) {
        return save(draft, author, TableVersion.Sheet.RULES, shown, edited);
    }

    /**
     * Saves what was made of {@code shown}, keeping anything saved from another window since. Returns the cells that
     * both changed, where this window's value now stands.
     */
    public List<Merge.Conflict> save(Draft draft, Account author, TableVersion.Sheet sheet, Grid shown, Grid edited) {
        TableVersion saved = version(draft);
        Merge merge = Merge.of(shown, edited, saved.grid(sheet));
        put(draft, author, draft.base(), saved.with(sheet, merge.grid()));
        return merge.conflicts();
    }

    /** Replaces the draft's rules with a whole table that was edited from edition {@code base}. */
    public void replace(Draft draft, Account author, Grid grid, long base) {
        long known = Math.min(base, tables.latest().id());
        Grid casesThen =
                tables.version(Rulebook.table(draft.ruleTable()), known).cases();
        put(
                draft,
                author,
                known,
                new TableVersion(
                        grid,
                        Merge.of(base(draft).cases(), version(draft).cases(), casesThen)
                                .grid()));
    }

    /** Brings the draft up to the table in force. Where both changed a cell, {@code keepOwn} decides. */
    public void settle(Draft draft, Account author, String seen, boolean keepOwn) {
        Proposal proposal = proposal(draft);
        if (!proposal.digest().equals(seen)) {
            throw new DeclinedException("declined.changed-meanwhile");
        }
        TableVersion base = base(draft);
        TableVersion own = version(draft);
        put(
                draft,
                author,
                proposal.edition().id(),
                keepOwn
                        ? proposal.next()
                        : new TableVersion(
                                Merge.of(base.rules(), proposal.current().rules(), own.rules())
                                        .grid(),
                                Merge.of(base.cases(), proposal.current().cases(), own.cases())
                                        .grid()));
    }

    private void put(Draft draft, Account author, long base, TableVersion version) {
        requireOwn(draft, author);
        if (Math.max(version.rules().rows().size(), version.cases().rows().size()) > DecisionTable.MOST_RULES) {
            throw new DeclinedException("declined.too-many-rules", DecisionTable.MOST_RULES);
        }
        store(service, draft, base, version.pack());
    }

    /** Saves the content of a draft of any kind. If nothing changes, a submitted draft stays submitted. */
    static void store(Service service, Draft draft, long base, Content content) {
        if (!content.digest().equals(draft.content()) || base != draft.base()) {
            service.store()
                    .change(transaction -> move(
                            transaction,
                            draft,
                            draft.edited(
                                    base,
                                    transaction.drafts().keep(draft, content),
                                    service.system().now())));
        }
    }

    public Proposal proposal(Draft draft) {
        TableKind kind = Rulebook.table(draft.ruleTable());
        Editions.Edition edition = tables.latest();
        Workspace live = tables.workspace(edition.id());
        TableVersion current = TableVersion.read(kind, live);
        TableVersion base = draft.base() == edition.id() ? current : base(draft);
        TableVersion own = version(draft);
        Merge rules = Merge.of(base.rules(), own.rules(), current.rules());
        Merge cases = Merge.of(base.cases(), own.cases(), current.cases());
        return new Proposal(
                draft,
                kind,
                edition,
                live,
                current,
                !base.equals(current),
                CheckedGrid.of(
                        kind,
                        rules.grid(),
                        service.activeConfiguration().snapshot().addressed()),
                cases.grid(),
                Stream.concat(rules.conflicts().stream(), cases.conflicts().stream())
                        .toList());
    }

    static void requireOwn(Draft draft, Account account) {
        if (!draft.author().equals(account.name())) {
            throw new DeclinedException("declined.not-yours", draft.author());
        }
    }

    /** Fails unless the draft is open and just as it was read. */
    static void move(Transaction transaction, Draft read, Draft next) {
        if (!read.isOpen()) {
            throw new DeclinedException("declined.draft-closed");
        }
        if (!transaction.drafts().find(read.id()).equals(Optional.of(read))) {
            throw new DeclinedException("declined.changed-meanwhile");
        }
        transaction.drafts().save(next);
    }
}
