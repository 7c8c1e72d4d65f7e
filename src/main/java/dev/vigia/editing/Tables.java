package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.rules.TableKind;
import dev.vigia.service.Service;
import dev.vigia.store.Editions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The tables of rules in each edition of a workspace. */
public final class Tables {
    /** One change to a table, as it went into force. */
    public record Revision(Editions.Edition edition, TableVersion before, TableVersion after) {}

    private final Service service;

    public Tables(Service service) {
        this.service = service;
    }

    public Editions.Edition latest() {
        return service.store()
                .read(transaction -> transaction.editions().latest())
                .orElseThrow();
    }

    public Workspace workspace(long edition) {
        return service.activeConfiguration()
                .lastKnown()
                .workspace()
                .with(service.store()
                        .read(transaction -> transaction
                                .contents()
                                .set(transaction
                                        .editions()
                                        .find(edition)
                                        .orElseThrow(() -> new DeclinedException("declined.no-version", edition))
                                        .files())));
    }

    public TableVersion version(TableKind kind, long edition) {
        return TableVersion.read(kind, workspace(edition));
    }

    /** Returns the changes to the table or its cases, newest first. */
    public List<Revision> history(TableKind kind, int most, int skipped) {
        return service
                .store()
                .read(transaction -> Stream.of(TableVersion.Sheet.values())
                        .flatMap(sheet -> transaction.editions().changing(sheet.path(kind), most + skipped, 0).stream())
                        .toList())
                .stream()
                .distinct()
                .sorted(Comparator.comparingLong(Editions.Edition::id).reversed())
                .skip(skipped)
                .limit(most)
                .map(edition -> new Revision(edition, version(kind, edition.id() - 1), version(kind, edition.id())))
                .toList();
    }

    /**
     * Returns the definitions of edition {@code latest}, with the table as it was in {@code earlier}. The cases go back
     * too if the change that followed {@code earlier} changed them.
     */
    FileSet rolledBack(TableKind kind, long earlier, long latest) {
        FileSet old = workspace(earlier).definitions();
        boolean withCases = old.differences(workspace(earlier + 1).definitions()).stream()
                .anyMatch(filesOf(kind, TableVersion.Sheet.CASES));
        Predicate<String> restored = filesOf(kind, TableVersion.Sheet.RULES)
                .or(path -> withCases && filesOf(kind, TableVersion.Sheet.CASES).test(path));
        return workspace(latest).definitions().only(restored.negate()).with(old.only(restored));
    }

    /** Returns what rolling back to {@code earlier} would do to the table that is in force. */
    public Revision rollback(TableKind kind, long earlier) {
        Editions.Edition latest = latest();
        Workspace live = workspace(latest.id());
        return new Revision(
                latest,
                TableVersion.read(kind, live),
                TableVersion.read(kind, live.with(rolledBack(kind, earlier, latest.id()))));
    }

    private static Predicate<String> filesOf(TableKind kind, TableVersion.Sheet sheet) {
        return path -> path.startsWith(sheet.path(kind) + ".");
    }
}
