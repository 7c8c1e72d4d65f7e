package dev.vigia.web;

import dev.vigia.DeclinedException;
import dev.vigia.Words;
import dev.vigia.editing.Approvals;
import dev.vigia.editing.CheckedGrid;
import dev.vigia.editing.DraftEditor;
import dev.vigia.editing.Tables;
import dev.vigia.input.Source;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.rules.review.Reference;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.store.Draft;
import dev.vigia.store.Editions;
import dev.vigia.workspace.Definitions;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tables in force: reading them, taking them to Excel and back, their history, and rolling back. */
public final class RulePages {
    /** A table, with the edition that last changed it. */
    public record Entry(TableKind kind, Optional<Editions.Edition> changed) {}

    /** All the tables, and the drafts that are open. */
    public record Index(List<Entry> tables, List<DraftPages.Entry> drafts) {}

    /** One table in force. */
    public record Table(
            TableKind kind,
            GridView grid,
            List<DraftPages.Entry> drafts,
            List<String> fieldHeadings,
            List<List<String>> fields) {}

    /**
     * The changes to one table.
     *
     * @param latest the edition in force when the page was made
     */
    public record History(TableKind kind, ListPage<Tables.Revision> revisions, long latest) {}

    private static final Pattern EDITION_IN_NAME = Pattern.compile("-v(\\d{1,15})\\b");

    private final Service service;
    private final Pages pages;
    private final Tables tables;
    private final DraftEditor desk;

    RulePages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
        tables = new Tables(service);
        desk = new DraftEditor(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page("/rules", Route.Access.EDITOR, this::index),
                Route.page("/rules/{table}", Route.Access.EDITOR, this::table),
                Route.page("/rules/{table}/excel", Route.Access.EDITOR, this::download),
                Route.upload("/rules/{table}/excel", Route.Access.EDITOR, this::upload, this::table),
                Route.form(
                        "/rules/{table}/drafts",
                        Route.Access.EDITOR,
                        visit -> visit.goTo("/drafts/"
                                + desk.start(kind(visit), visit.account()).id()),
                        this::table),
                Route.page("/rules/{table}/history", Route.Access.EDITOR, this::history),
                Route.form("/rules/{table}/rollback", Route.Access.APPROVER, this::rollBack, this::history));
    }

    private static TableKind kind(WebRequest visit) {
        return Rulebook.find(visit.part("table")).orElseThrow(HttpErrorException::notFound);
    }

    private void index(WebRequest visit) {
        pages.show(
                visit,
                "rules",
                new Index(
                        service.store()
                                .read(transaction -> Rulebook.TABLES.stream()
                                        .map(kind -> new Entry(
                                                kind,
                                                transaction.editions().changing("rules/" + kind.name(), 1, 0).stream()
                                                        .findFirst()))
                                        .toList()),
                        DraftPages.open(service, draft -> true)));
    }

    private void table(WebRequest visit) {
        TableKind kind = kind(visit);
        String language = visit.language().code();
        Set<String> addressed = service.inForce().setup().addressed();
        pages.show(
                visit,
                "table",
                new Table(
                        kind,
                        GridView.of(
                                kind,
                                CheckedGrid.of(
                                        kind, tables.grid(kind, tables.latest().id()), addressed),
                                addressed,
                                GridView.Window.of(visit),
                                language),
                        DraftPages.open(service, draft -> draft.ruleTable().equals(kind.name())),
                        Reference.headings(language),
                        Reference.rows(kind, language)));
    }

    private void download(WebRequest visit) {
        long edition = tables.latest().id();
        sendWorkbook(visit, kind(visit), edition, tables.grid(kind(visit), edition));
    }

    /** The name carries the edition, so that an upload days later is merged with what has changed since. */
    static void sendWorkbook(WebRequest visit, TableKind kind, long edition, Grid grid) {
        visit.send(kind.name() + "-v" + edition + ".xlsx", GridFiles.excel(kind, grid));
    }

    private void upload(WebRequest visit) {
        Source file = visit.file().orElseThrow(() -> new DeclinedException("no-file"));
        Grid grid = Grid.read(kind(visit), Definitions.withinLimit(file));
        Draft draft = desk.start(kind(visit), visit.account());
        Matcher edition = EDITION_IN_NAME.matcher(file.name());
        desk.replace(
                draft,
                visit.account(),
                grid,
                edition.find() ? Math.max(1, Long.parseLong(edition.group(1))) : draft.base());
        visit.done("/drafts/" + draft.id(), "uploaded");
    }

    private void history(WebRequest visit) {
        TableKind kind = kind(visit);
        long latest = tables.latest().id();
        pages.show(
                visit,
                "history",
                new History(
                        kind,
                        ListPage.of((most, skipped) -> tables.history(kind, most, skipped), visit.offset("from")),
                        latest));
    }

    private void rollBack(WebRequest visit) {
        long undone = visit.wholeField("edition");
        new Approvals(service)
                .rollBack(
                        kind(visit),
                        undone - 1,
                        visit.wholeField("seen"),
                        visit.account(),
                        Words.of(RulePages.class, visit.language().code()).say("history.reason", undone));
        visit.done("/rules/" + kind(visit).name() + "/history", "rolled-back");
    }
}
