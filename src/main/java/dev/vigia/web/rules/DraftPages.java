package dev.vigia.web.rules;

import dev.vigia.DeclinedException;
import dev.vigia.editing.CheckedGrid;
import dev.vigia.editing.DraftEditor;
import dev.vigia.editing.PastDay;
import dev.vigia.editing.Proposal;
import dev.vigia.editing.RuleTrials;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.editing.TableVersion;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.Merge;
import dev.vigia.rules.review.Cases;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.store.Draft;
import dev.vigia.web.grid.GridColumn;
import dev.vigia.web.grid.GridForm;
import dev.vigia.web.grid.GridView;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import dev.vigia.web.runs.ReportPages;
import dev.vigia.web.setup.SettingsReviewPage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The grids in which an author edits the rules and the test cases of a draft. Every button saves the grid first. */
public final class DraftPages {
    /**
     * One grid of a draft.
     *
     * @param revision the digest of the cells that the page starts from
     * @param conflicts cells that were also changed in another window, and now hold this window's value
     * @param reports those from whose past days a case can be made
     * @param tested whether the cases were run, which they are not while the rules have errors
     */
    public record View(
            Draft draft,
            String revision,
            TableKind kind,
            TableVersion.Sheet sheet,
            GridView grid,
            List<Merge.Conflict> conflicts,
            List<ConfigurationSnapshot.Report> reports,
            boolean tested) {}

    /** How long a page waits for the names in the data. If they take longer, it offers them when it is next shown. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Service service;
    private final Pages pages;
    private final RuleTrials trials;
    private final DraftEditor draftEditor;

    public DraftPages(Service service, Pages pages, RuleTrials trials) {
        this.service = service;
        this.pages = pages;
        this.trials = trials;
        draftEditor = new DraftEditor(service);
    }

    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        for (TableVersion.Sheet sheet : TableVersion.Sheet.values()) {
            String path = "/drafts/{id}" + suffix(sheet);
            routes.add(Route.page(path, Route.Access.EDITOR, request -> edit(request, sheet)));
            routes.add(Route.form(
                    path, Route.Access.EDITOR, request -> save(request, sheet), request -> unsaved(request, sheet)));
        }
        routes.add(Route.form(
                "/drafts/{id}/past-day",
                Route.Access.EDITOR,
                this::addPastDay,
                request -> edit(request, TableVersion.Sheet.CASES)));
        routes.add(Route.page("/drafts/{id}/excel", Route.Access.EDITOR, this::download));
        return routes;
    }

    private static String suffix(TableVersion.Sheet sheet) {
        return sheet == TableVersion.Sheet.CASES ? "/cases" : "";
    }

    static Draft named(Service service, WebRequest request) {
        return service.store()
                .read(transaction -> transaction.drafts().find(request.id()))
                .orElseThrow(HttpErrorException::notFound);
    }

    /** Returns the draft that the path names, which must be a draft of rules. */
    static Draft ofRules(Service service, WebRequest request) {
        return Optional.of(named(service, request))
                .filter(draft -> Rulebook.find(draft.ruleTable()).isPresent())
                .orElseThrow(HttpErrorException::notFound);
    }

    private void edit(WebRequest request, TableVersion.Sheet sheet) throws InterruptedException {
        Draft draft = named(service, request);
        Optional<SettingsSubject> settings = SettingsSubject.of(draft);
        if (!draft.isOpen() || !draft.author().equals(request.account().name())) {
            request.goTo("/drafts/" + draft.id() + "/review");
        } else if (settings.isPresent()) {
            request.goTo(SettingsReviewPage.address(settings.get()));
        } else {
            show(
                    request,
                    draft,
                    sheet,
                    draft.content(),
                    draftEditor.version(draft).grid(sheet),
                    GridView.Window.of(request),
                    List.of());
        }
    }

    private void show(
            WebRequest request,
            Draft draft,
            TableVersion.Sheet sheet,
            String revision,
            Grid grid,
            GridView.Window window,
            List<Merge.Conflict> conflicts)
            throws InterruptedException {
        TableKind kind = Rulebook.table(draft.ruleTable());
        Set<String> addressed = service.activeConfiguration().snapshot().addressed();
        Optional<Cases> tested = sheet == TableVersion.Sheet.CASES
                ? draftEditor.proposal(draft).test(grid, service.system().today())
                : Optional.empty();
        CheckedGrid checked = sheet == TableVersion.Sheet.RULES
                ? CheckedGrid.of(kind, grid, addressed)
                : new CheckedGrid(grid, tested.map(Cases::failures).orElse(List.of()), Map.of());
        GridColumn.Known known = new GridColumn.Known(addressed, trials.latestValues(kind, PATIENCE)::names);
        pages.show(
                request,
                "draft",
                new View(
                        draft,
                        revision,
                        kind,
                        sheet,
                        GridView.of(kind, sheet, checked, known, window, request),
                        conflicts,
                        trials.readers(kind),
                        tested.isPresent()));
    }

    private void save(WebRequest request, TableVersion.Sheet sheet) throws InterruptedException {
        Draft draft = ofRules(service, request);
        Grid shown = draftEditor.revision(draft, request.field("revision")).grid(sheet);
        GridForm form = new GridForm(request, Rulebook.table(draft.ruleTable()), shown);
        List<Merge.Conflict> conflicts = draftEditor.save(draft, request.account(), sheet, shown, form.edited());
        if (conflicts.isEmpty()) {
            request.goTo("/drafts/" + draft.id()
                    + form.destination()
                            .orElse(suffix(sheet) + "?done=saved&"
                                    + form.window().query() + form.anchor()));
        } else {
            Draft saved = ofRules(service, request);
            show(
                    request,
                    saved,
                    sheet,
                    saved.content(),
                    draftEditor.version(saved).grid(sheet),
                    form.window(),
                    conflicts);
        }
    }

    /** What could not be saved stays on the page, to be copied or sent again. */
    private void unsaved(WebRequest request, TableVersion.Sheet sheet) throws InterruptedException {
        Draft draft = ofRules(service, request);
        String revision = request.field("revision");
        GridForm form = new GridForm(
                request,
                Rulebook.table(draft.ruleTable()),
                draftEditor.revision(draft, revision).grid(sheet));
        show(request, draft, sheet, revision, form.typed(), GridView.Window.of(request), List.of());
    }

    private void addPastDay(WebRequest request) throws InterruptedException {
        Proposal proposal = draftEditor.proposal(ofRules(service, request));
        if (!proposal.checked().loads()) {
            throw new DeclinedException("declined.has-errors");
        }
        ConfigurationSnapshot.Report report = trials.readers(proposal.kind()).stream()
                .filter(reader -> reader.name().equals(request.field("report")))
                .findFirst()
                .orElseThrow(HttpErrorException::notFound);
        PastDay day = trials.facts(
                proposal.proposed(), proposal.kind(), report, ReportPages.asOf(service, report, request.field("day")));
        draftEditor.save(
                proposal.draft(), request.account(), TableVersion.Sheet.CASES, proposal.cases(), day.addedTo(proposal));
        request.done("/drafts/" + request.id() + "/cases", "cases-added");
    }

    private void download(WebRequest request) {
        Draft draft = ofRules(service, request);
        RulePages.sendWorkbook(request, Rulebook.table(draft.ruleTable()), draft.base(), draftEditor.grid(draft));
    }
}
