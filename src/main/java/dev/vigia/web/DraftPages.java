package dev.vigia.web;

import dev.vigia.editing.CheckedGrid;
import dev.vigia.editing.DraftEditor;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.Merge;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.store.Draft;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The grid in which an author edits a draft. Every button saves it first. */
public final class DraftPages {
    /** A draft in a list. */
    public record Entry(Draft draft, TableKind kind) {}

    /**
     * The grid of one draft.
     *
     * @param revision the digest of the cells that the page starts from
     * @param conflicts cells that were also changed in another window, and now hold this window's value
     */
    public record View(Draft draft, String revision, TableKind kind, GridView grid, List<Merge.Conflict> conflicts) {}

    private final Service service;
    private final Pages pages;
    private final DraftEditor desk;

    DraftPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
        desk = new DraftEditor(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page("/drafts/{id}", Route.Access.EDITOR, this::edit),
                Route.form("/drafts/{id}", Route.Access.EDITOR, this::save, this::unsaved),
                Route.page("/drafts/{id}/excel", Route.Access.EDITOR, this::download));
    }

    static List<Entry> open(Service service, Predicate<Draft> wanted) {
        return service.store().read(transaction -> transaction.drafts().open()).stream()
                .filter(wanted)
                .map(draft -> new Entry(draft, Rulebook.table(draft.ruleTable())))
                .toList();
    }

    static Draft named(Service service, WebRequest visit) {
        return service.store()
                .read(transaction -> transaction.drafts().find(visit.id()))
                .orElseThrow(HttpErrorException::notFound);
    }

    private void edit(WebRequest visit) {
        Draft draft = named(service, visit);
        if (draft.isOpen() && draft.author().equals(visit.account().name())) {
            show(visit, draft, desk.grid(draft), GridView.Window.of(visit), List.of());
        } else {
            visit.goTo("/drafts/" + draft.id() + "/review");
        }
    }

    private void show(WebRequest visit, Draft draft, Grid grid, GridView.Window window, List<Merge.Conflict> conflicts) {
        TableKind kind = Rulebook.table(draft.ruleTable());
        Set<String> addressed = service.inForce().setup().addressed();
        pages.show(
                visit,
                "draft",
                new View(
                        draft,
                        visit.problem().isEmpty() ? draft.content() : visit.field("revision"),
                        kind,
                        GridView.of(
                                kind,
                                CheckedGrid.of(kind, grid, addressed),
                                addressed,
                                window,
                                visit.language().code()),
                        conflicts));
    }

    private void save(WebRequest visit) {
        Draft draft = named(service, visit);
        Grid shown = desk.revision(draft, visit.field("revision"));
        GridForm form = new GridForm(visit, Rulebook.table(draft.ruleTable()), shown);
        List<Merge.Conflict> conflicts = desk.save(draft, visit.account(), shown, form.edited());
        if (!conflicts.isEmpty()) {
            Draft saved = named(service, visit);
            show(visit, saved, desk.grid(saved), form.window(), conflicts);
        } else if (form.asksForReview()) {
            visit.goTo("/drafts/" + draft.id() + "/review");
        } else {
            visit.goTo("/drafts/" + draft.id() + "?done=saved&" + form.window().query() + form.anchor());
        }
    }

    /** What could not be saved stays on the page, to be copied or sent again. */
    private void unsaved(WebRequest visit) {
        Draft draft = named(service, visit);
        GridForm form =
                new GridForm(visit, Rulebook.table(draft.ruleTable()), desk.revision(draft, visit.field("revision")));
        show(visit, draft, form.typed(), GridView.Window.of(visit), List.of());
    }

    private void download(WebRequest visit) {
        Draft draft = named(service, visit);
        RulePages.sendWorkbook(visit, Rulebook.table(draft.ruleTable()), draft.base(), desk.grid(draft));
    }
}
