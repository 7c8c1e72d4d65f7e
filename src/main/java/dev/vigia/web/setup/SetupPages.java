package dev.vigia.web.setup;

import dev.vigia.editing.RuleTrials;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsFiles;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.editing.text.YamlText;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.store.Editions;
import dev.vigia.web.http.ListPage;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of all that can be set up in the browser, and the history of those settings. */
public final class SetupPages {
    /** One report in the list. */
    public record Entry(ConfigurationSnapshot.Report report, ScheduleChoice schedule, boolean paused) {}

    /** The list. */
    public record Index(List<Entry> reports, List<OpenDraft> drafts, int recipients) {}

    /** One change that went into force. */
    public record Revision(Editions.Edition edition, List<FileChange> changes) {}

    private final Service service;
    private final Pages pages;
    private final RuleTrials trials;
    private final SettingsEditor editor;

    public SetupPages(Service service, Pages pages, RuleTrials trials) {
        this.service = service;
        this.pages = pages;
        this.trials = trials;
        editor = new SettingsEditor(service);
    }

    public List<Route> routes() {
        return Stream.of(
                        List.of(
                                Route.page("/setup", Route.Access.EDITOR, this::index),
                                Route.page("/setup/history", Route.Access.EDITOR, this::history),
                                Route.form("/setup/history/undo", Route.Access.EDITOR, this::undo, this::history)),
                        new NewReportPages(service, pages).routes(),
                        new ReportSetupPages(service, pages, trials).routes(),
                        new ReportTablePages(service, pages).routes(),
                        new RecipientPages(service, pages).routes(),
                        new OrganisationPages(service, pages).routes())
                .flatMap(List::stream)
                .toList();
    }

    private void index(WebRequest request) {
        ConfigurationSnapshot snapshot = service.activeConfiguration().snapshot();
        SettingsFiles files = new SettingsFiles(snapshot.workspace(), Map.of());
        pages.show(
                request,
                "setup",
                new Index(
                        snapshot.reports().values().stream()
                                .map(report -> {
                                    YamlText yaml = files.yaml(
                                            files.fileOf(report.name()).orElseThrow());
                                    return new Entry(report, ScheduleChoice.of(yaml), ReportSetupPages.isPaused(yaml));
                                })
                                .toList(),
                        OpenDraft.list(
                                service, draft -> SettingsSubject.of(draft).isPresent()),
                        snapshot.recipients().size()));
    }

    private void history(WebRequest request) {
        pages.show(
                request,
                "settings-history",
                ListPage.of(
                        editor::history,
                        request.offset("from"),
                        (SettingsEditor.Revision revision) -> Optional.of(new Revision(
                                        revision.edition(),
                                        revision.edits().stream()
                                                .map(edit -> FileChange.of(edit, request.language()))
                                                .toList()))
                                .filter(shown -> !shown.changes.isEmpty())));
    }

    private void undo(WebRequest request) {
        request.goTo("/drafts/"
                + editor.undo(request.wholeField("edition"), request.account()).id() + "/review");
    }
}
