package dev.vigia.editing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.DeclinedException;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.delivery.Json;
import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import dev.vigia.store.Editions;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.Outputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Edits drafts of settings. Each person has at most one open draft of a subject, which starts with their first change. */
public final class SettingsEditor {
    /** One edition that changed settings. */
    public record Revision(Editions.Edition edition, List<FileEdit> edits) {}

    /** The content of a draft. */
    private record Stored(List<FileEdit> edits, @Nullable ReportOffer offer) {
        Content pack() {
            return Content.of(Json.write(this).getBytes(UTF_8));
        }

        static Stored unpack(Content content) {
            return Json.read(new String(content.bytes(), UTF_8), Stored.class).orElseThrow();
        }
    }

    private static final Pattern SETTINGS = Pattern.compile("(?i)config/.*\\.(ya?ml|csv)");

    private final Service service;
    private final Tables tables;

    public SettingsEditor(Service service) {
        this.service = service;
        tables = new Tables(service);
    }

    /** Returns the settings in force, with any changes that {@code account} has drafted on the subject. */
    public SettingsProposal own(SettingsSubject subject, Account account) {
        return service.store()
                .read(transaction -> open(transaction, subject, account))
                .map(this::proposal)
                .orElseGet(() -> merged(subject, Optional.empty(), new Stored(List.of(), null)));
    }

    private static Optional<Draft> open(Transaction transaction, SettingsSubject subject, Account account) {
        return transaction.drafts().open().stream()
                .filter(draft -> draft.author().equals(account.name())
                        && draft.ruleTable().equals(subject.key()))
                .findFirst();
    }

    public SettingsProposal proposal(Draft draft) {
        return merged(SettingsSubject.of(draft).orElseThrow(), Optional.of(draft), stored(draft));
    }

    private Stored stored(Draft draft) {
        return Stored.unpack(
                service.store().read(transaction -> transaction.contents().get(draft.content())));
    }

    private SettingsProposal merged(SettingsSubject subject, Optional<Draft> draft, Stored stored) {
        SettingsFiles files =
                new SettingsFiles(service.activeConfiguration().snapshot().workspace(), Map.of());
        List<String> conflicts = new ArrayList<>();
        for (FileEdit edit : stored.edits) {
            Optional<String> merged = edit.appliedTo(files.inForce(edit.path()));
            if (merged.isEmpty()) {
                conflicts.add(edit.path());
            }
            files = files.with(edit.path(), merged.orElse(edit.after()));
        }
        return new SettingsProposal(
                subject, draft, files, List.copyOf(conflicts), Optional.ofNullable(stored.offer), service.system());
    }

    /**
     * Makes a change in the author's draft of the subject.
     *
     * @throws DeclinedException if the draft is in conflict with what is in force, or {@code change} turns it down
     */
    public void change(SettingsSubject subject, Account author, UnaryOperator<SettingsFiles> change) {
        service.activeConfiguration().refresh();
        SettingsProposal proposal = own(subject, author);
        save(proposal, author, change.apply(proposal.files()), proposal.offer());
    }

    void save(SettingsProposal read, Account author, SettingsFiles files, Optional<ReportOffer> offer) {
        if (!read.conflicts().isEmpty()) {
            throw new DeclinedException("declined.settings-conflict", String.join(", ", read.conflicts()));
        }
        Stored stored = new Stored(files.edits(), offer.orElse(null));
        long edition = tables.latest().id();
        if (read.draft().isPresent()) {
            DraftEditor.store(service, read.draft().get(), edition, stored.pack());
        } else if (!stored.edits.isEmpty() || offer.isPresent()) {
            service.store().change(transaction -> {
                if (open(transaction, read.subject(), author).isPresent()) {
                    throw new DeclinedException("declined.changed-meanwhile");
                }
                transaction
                        .drafts()
                        .add(
                                read.subject().key(),
                                author.name(),
                                edition,
                                stored.pack(),
                                service.system().now());
            });
        }
    }

    /**
     * Writes the tables that are not definitions, as part of the transaction that publishes {@code approved}. Returns
     * the draft with the exact changes that were made, which the history shows and can undo.
     */
    Draft writeTables(Transaction transaction, SettingsProposal proposal, Draft approved, String seen) {
        if (!proposal.digest().equals(seen)) {
            throw new DeclinedException("declined.changed-meanwhile");
        }
        List<FileEdit> edits = proposal.files().edits();
        Draft made = new Draft(
                approved.id(),
                approved.ruleTable(),
                approved.author(),
                approved.state(),
                transaction.editions().latest().orElseThrow().id() + 1,
                transaction.drafts().keep(approved, new Stored(edits, null).pack()),
                approved.reason(),
                approved.answer(),
                approved.changedAt());
        edits.stream()
                .filter(edit -> !Definitions.includes(edit.path()))
                .forEach(edit -> Outputs.write(
                        proposal.live().resolve(edit.path()), proposal.files().bytes(edit)));
        return made;
    }

    /** Returns the editions from the newest back. One that changed no setting has no edits. */
    public List<Revision> history(int most, int skipped) {
        long first = tables.latest().id() - skipped;
        return LongStream.iterate(first, id -> id > 1, id -> id - 1)
                .limit(most)
                .mapToObj(this::revision)
                .toList();
    }

    private Revision revision(long id) {
        Editions.Edition edition = service.store()
                .read(transaction -> transaction.editions().find(id))
                .orElseThrow(() -> new DeclinedException("declined.no-version", id));
        return new Revision(
                edition, published(id).map(draft -> stored(draft).edits).orElseGet(() -> onDisk(id)));
    }

    private Optional<Draft> published(long edition) {
        return service.store().read(transaction -> transaction.drafts().publishedIn(edition)).stream()
                .filter(draft -> SettingsSubject.of(draft).isPresent())
                .findFirst();
    }

    private List<FileEdit> onDisk(long edition) {
        SettingsFiles before = new SettingsFiles(tables.workspace(edition - 1), Map.of());
        SettingsFiles after = new SettingsFiles(tables.workspace(edition), Map.of());
        return before.live().definitions().differences(after.live().definitions()).stream()
                .filter(SETTINGS.asMatchPredicate())
                .map(path -> new FileEdit(path, before.inForce(path), after.inForce(path)))
                .filter(edit -> !edit.before().equals(edit.after()))
                .toList();
    }

    /** Drafts the reverse of an edition's changes to the settings, keeping later changes. Returns the draft. */
    public Draft undo(long edition, Account author) {
        List<FileEdit> edits = revision(edition).edits;
        SettingsSubject subject =
                published(edition).flatMap(SettingsSubject::of).orElseGet(() -> subjectOf(edits));
        change(subject, author, files -> {
            SettingsFiles undone = files;
            for (FileEdit edit : edits) {
                // A table that the change created stays on the disk, and the report stops naming it.
                if (Definitions.includes(edit.path()) || !edit.before().isEmpty()) {
                    undone = undone.with(
                            edit.path(),
                            edit.reversed()
                                    .appliedTo(undone.text(edit.path()))
                                    .orElseThrow(() -> new DeclinedException("declined.cannot-undo", edit.path())));
                }
            }
            return undone;
        });
        return own(subject, author).draft().orElseThrow(() -> new DeclinedException("declined.settings-same"));
    }

    private static SettingsSubject subjectOf(List<FileEdit> edits) {
        List<String> paths = edits.stream().map(FileEdit::path).toList();
        return paths.stream()
                .filter(path -> path.startsWith(Catalogue.FOLDER))
                .findFirst()
                .map(path -> SettingsSubject.ofReport(path.substring(Catalogue.FOLDER.length(), path.lastIndexOf('.'))))
                .orElse(paths.contains(RecipientList.FILE) ? SettingsSubject.RECIPIENTS : SettingsSubject.ORGANISATION);
    }
}
