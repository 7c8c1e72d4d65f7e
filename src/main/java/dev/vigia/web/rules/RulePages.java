package dev.vigia.web.rules;

import dev.vigia.DeclinedException;
import dev.vigia.Language;
import dev.vigia.bulletin.review.RuleCheck;
import dev.vigia.editing.Approvals;
import dev.vigia.editing.CheckedGrid;
import dev.vigia.editing.DraftEditor;
import dev.vigia.editing.TableVersion;
import dev.vigia.editing.Tables;
import dev.vigia.input.Source;
import dev.vigia.rules.Problem;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.rules.review.Reference;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.store.Draft;
import dev.vigia.store.Editions;
import dev.vigia.web.grid.GridColumn;
import dev.vigia.web.grid.GridView;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.ListPage;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import dev.vigia.web.setup.OpenDraft;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.InstalledDefaults;
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables in force: reading them, taking them to Excel and back, their history, and rolling back. */
public final class RulePages {
    /** A table, with the edition that last changed it. */
    public record Entry(TableKind kind, Optional<Editions.Edition> changed) {}

    /**
     * All the tables, and the drafts that are open.
     *
     * @param unloadable what keeps rule files on the disk from being put in force
     */
    public record Index(List<Entry> tables, List<OpenDraft> drafts, boolean newerDefaults, List<Problem> unloadable) {}

    /** One table in force. */
    public record Table(
            TableKind kind,
            GridView grid,
            List<OpenDraft> drafts,
            List<String> fieldHeadings,
            List<List<String>> fields) {}

    /** The changes to one table. */
    public record History(TableKind kind, ListPage<Revision> revisions) {}

    /**
     * One change that went into force.
     *
     * @param despite why it was approved although test cases failed; empty if none did
     */
    public record Revision(Editions.Edition edition, String reason, String despite, List<RuleChange> changes) {}

    /**
     * The page that asks whether to roll back.
     *
     * @param undone the first edition whose change is undone
     * @param latest the edition in force when the page was made
     */
    public record Rollback(TableKind kind, long undone, long latest, List<RuleChange> changes) {}

    private static final Pattern EDITION_IN_NAME = Pattern.compile("-v(\\d{1,15})\\b");

    private final Service service;
    private final Pages pages;
    private final Tables tables;
    private final DraftEditor draftEditor;

    public RulePages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
        tables = new Tables(service);
        draftEditor = new DraftEditor(service);
    }

    public List<Route> routes() {
        return List.of(
                Route.page("/rules", Route.Access.EDITOR, this::index),
                Route.page("/rules/{table}", Route.Access.EDITOR, this::table),
                Route.page("/rules/{table}/excel", Route.Access.EDITOR, this::download),
                Route.upload("/rules/{table}/excel", Route.Access.EDITOR, this::upload, this::table),
                Route.form(
                        "/rules/{table}/drafts",
                        Route.Access.EDITOR,
                        request -> request.goTo("/drafts/"
                                + draftEditor
                                        .start(kind(request), request.account())
                                        .id()),
                        this::table),
                Route.page("/rules/{table}/history", Route.Access.EDITOR, this::history),
                Route.page(
                        "/rules/{table}/rollback",
                        Route.Access.APPROVER,
                        request -> confirm(request, request.offset("edition"))),
                Route.form(
                        "/rules/{table}/rollback",
                        Route.Access.APPROVER,
                        this::rollBack,
                        request -> confirm(request, request.wholeField("edition"))));
    }

    private static TableKind kind(WebRequest request) {
        return Rulebook.find(request.part("table")).orElseThrow(HttpErrorException::notFound);
    }

    private void index(WebRequest request) {
        pages.show(
                request,
                "rules",
                new Index(
                        service.store()
                                .read(transaction -> Rulebook.TABLES.stream()
                                        .map(kind -> new Entry(
                                                kind,
                                                transaction.editions().changing("rules/" + kind.name(), 1, 0).stream()
                                                        .findFirst()))
                                        .toList()),
                        OpenDraft.list(
                                service,
                                draft -> Rulebook.find(draft.ruleTable()).isPresent()),
                        InstalledDefaults.areOutdated(
                                service.activeConfiguration().snapshot().workspace()),
                        unloadable()));
    }

    private List<Problem> unloadable() {
        return service.activeConfiguration().problem().isEmpty()
                ? List.of()
                : RuleCheck.problems(
                                Workspace.onDisk(service.activeConfiguration()
                                        .lastKnown()
                                        .workspace()
                                        .root()),
                                Set.of())
                        .stream()
                        .filter(problem -> problem.level() == Problem.Level.ERROR)
                        .toList();
    }

    private void table(WebRequest request) {
        TableKind kind = kind(request);
        Language language = request.language();
        Set<String> addressed = service.activeConfiguration().snapshot().addressed();
        pages.show(
                request,
                "table",
                new Table(
                        kind,
                        GridView.of(
                                kind,
                                TableVersion.Sheet.RULES,
                                CheckedGrid.of(
                                        kind,
                                        tables.version(kind, tables.latest().id())
                                                .rules(),
                                        addressed),
                                GridColumn.Known.NOTHING,
                                GridView.Window.of(request),
                                request),
                        OpenDraft.list(service, draft -> draft.ruleTable().equals(kind.name())),
                        Reference.headings(language),
                        Reference.rows(kind, language)));
    }

    private void download(WebRequest request) {
        long edition = tables.latest().id();
        sendWorkbook(
                request,
                kind(request),
                edition,
                tables.version(kind(request), edition).rules());
    }

    /** The name carries the edition, so that an upload days later is merged with what has changed since. */
    static void sendWorkbook(WebRequest request, TableKind kind, long edition, Grid grid) {
        request.send(kind.name() + "-v" + edition + ".xlsx", GridFiles.excel(kind, grid));
    }

    private void upload(WebRequest request) {
        Source file = request.file().orElseThrow(() -> new DeclinedException("declined.no-file"));
        Grid grid = Grid.read(kind(request), Definitions.withinLimit(file), request.languages());
        Draft draft = draftEditor.start(kind(request), request.account());
        Matcher edition = EDITION_IN_NAME.matcher(file.name());
        draftEditor.replace(
                draft,
                request.account(),
                grid,
                edition.find() ? Math.max(1, Long.parseLong(edition.group(1))) : draft.base());
        request.done("/drafts/" + draft.id(), "uploaded");
    }

    private void history(WebRequest request) {
        TableKind kind = kind(request);
        pages.show(
                request,
                "history",
                new History(
                        kind,
                        ListPage.of(
                                (most, skipped) -> tables.history(kind, most, skipped),
                                request.offset("from"),
                                (Tables.Revision revision) -> {
                                    String[] reasons = revision.edition()
                                            .reason()
                                            .split(Pattern.quote(Approvals.DESPITE_CASES), 2);
                                    return Optional.of(new Revision(
                                            revision.edition(),
                                            reasons[0],
                                            reasons.length > 1 ? reasons[1] : "",
                                            RuleChange.between(
                                                    kind, revision.before(), revision.after(), request.language())));
                                })));
    }

    private void confirm(WebRequest request, long undone) {
        TableKind kind = kind(request);
        Tables.Revision rollback = tables.rollback(kind, undone - 1);
        pages.show(
                request,
                "rollback",
                new Rollback(
                        kind,
                        undone,
                        rollback.edition().id(),
                        RuleChange.between(kind, rollback.before(), rollback.after(), request.language())));
    }

    private void rollBack(WebRequest request) {
        long undone = request.wholeField("edition");
        if (request.remark("reason").isEmpty()) {
            throw new DeclinedException("declined.reason-needed");
        }
        new Approvals(service)
                .rollBack(
                        kind(request),
                        undone - 1,
                        request.wholeField("seen"),
                        request.account(),
                        request.language().say("console.history.reason", undone, request.remark("reason")));
        request.done("/rules/" + kind(request).name() + "/history", "rolled-back");
    }
}
