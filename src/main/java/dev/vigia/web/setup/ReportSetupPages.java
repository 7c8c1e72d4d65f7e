package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.ReportOptions;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.editing.DataFiles;
import dev.vigia.editing.RecipientList;
import dev.vigia.editing.ReportTable;
import dev.vigia.editing.RuleTrials;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsFiles;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.Source;
import dev.vigia.rules.service.Publication;
import dev.vigia.rules.service.ServiceRules;
import dev.vigia.schedule.Timing;
import dev.vigia.service.Service;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The page on which a report's title, schedule, recipients and other settings are drafted, and its preview. */
public final class ReportSetupPages {

    /**
     * Who gets the report.
     *
     * @param always the audiences that get every run
     * @param onAlert those that get only a run with a grave alert
     */
    public record Readers(
            boolean editable,
            List<RecipientList.Entry> entries,
            List<String> always,
            List<String> onAlert,
            boolean hasMailServer) {}

    /**
     * The page.
     *
     * @param sections the report's common options, then its folded ones
     * @param timing the sections of the schedule
     * @param unreadable why the data cannot be read with the settings that were just saved
     */
    public record View(
            SettingsProposal proposal,
            String name,
            Catalogue.Kind kind,
            Message title,
            List<OptionField.Section> sections,
            List<OptionField.Section> timing,
            ScheduleChoice schedule,
            boolean paused,
            List<ZonedDateTime> nextRuns,
            Readers readers,
            List<ReportTable> tables,
            Message problem,
            Message unreadable) {}

    /** The page that takes a file for one option. */
    public record Upload(String report, String option) {}

    private static final String UPLOAD = "/setup/reports/{name}/files/{option}";
    private static final int RUNS_SHOWN = 5;

    private final Service service;
    private final Pages pages;
    private final RuleTrials trials;
    private final SettingsEditor editor;

    ReportSetupPages(Service service, Pages pages, RuleTrials trials) {
        this.service = service;
        this.pages = pages;
        this.trials = trials;
        editor = new SettingsEditor(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page("/setup/reports/{name}", Route.Access.EDITOR, this::show),
                Route.form("/setup/reports/{name}", Route.Access.EDITOR, this::save, this::show),
                Route.page(UPLOAD, Route.Access.EDITOR, this::askForFile),
                Route.upload(UPLOAD, Route.Access.EDITOR, this::takeFile, this::askForFile));
    }

    static String address(String report) {
        return "/setup/reports/" + WebRequest.encoded(report);
    }

    static Catalogue.Kind kind(YamlText report) {
        return Catalogue.KIND.type().parser().apply(report.get(Catalogue.KIND.name()));
    }

    /** The schedule's two groups come last. */
    private OptionForm form(WebRequest request, SettingsFiles files) {
        String file = files.fileOf(request.part("name")).orElseThrow(HttpErrorException::notFound);
        return new OptionForm(
                service,
                request,
                files,
                file,
                Stream.concat(kind(files.yaml(file)).groups().stream(), Stream.of(Timing.WHEN, Timing.DETAILS))
                        .toList());
    }

    private SettingsProposal proposal(WebRequest request) {
        return editor.own(SettingsSubject.ofReport(request.part("name")), request.account());
    }

    private void show(WebRequest request) {
        String name = request.part("name");
        SettingsProposal proposal = proposal(request);
        SettingsFiles files = proposal.files();
        if (files.fileOf(name).isEmpty()) {
            request.goTo(
                    proposal.offer().isPresent()
                            ? address(name) + "/reading"
                            : "/drafts/"
                                    + proposal.draft()
                                            .orElseThrow(HttpErrorException::notFound)
                                            .id() + "/review");
            return;
        }
        YamlText report = files.yaml(files.fileOf(name).orElseThrow());
        Catalogue.Kind kind = kind(report);
        List<OptionField.Section> sections = form(request, files).sections();
        int own = kind.groups().size();
        pages.show(
                request,
                "report-setup",
                new View(
                        proposal,
                        name,
                        kind,
                        files.values(files.fileOf(name).orElseThrow(), List.of(ReportOptions.TITLE))
                                .wording(ReportOptions.TITLE),
                        sections.subList(0, own),
                        sections.subList(own, sections.size()),
                        ScheduleChoice.of(report),
                        isPaused(report),
                        nextRuns(service, proposal),
                        readers(files, name, kind),
                        ReportTable.of(kind, report),
                        request.problem(),
                        List.of("drafted", "file-kept").contains(request.query("done"))
                                ? unreadable(proposal)
                                : Message.NONE));
    }

    /** A draft is saved even so, because a new file may need reading options that the page shows only then. */
    private static Message unreadable(SettingsProposal proposal) {
        return proposal.whyUnreadable(proposal.proposed())
                .map(InputException::reason)
                .orElse(Message.NONE);
    }

    private void askForFile(WebRequest request) {
        pages.show(request, "report-file", new Upload(request.part("name"), request.part("option")));
    }

    private void takeFile(WebRequest request) {
        Source upload = request.file().orElseThrow(() -> new DeclinedException("declined.no-file"));
        editor.change(
                SettingsSubject.ofReport(request.part("name")),
                request.account(),
                files -> form(request, files)
                        .naming(
                                request.part("option"),
                                DataFiles.keep(service, upload, request.account(), name -> true)));
        request.done(address(request.part("name")), "file-kept");
    }

    static boolean isPaused(YamlText report) {
        return report.get("paused").matches("(?i)yes|true");
    }

    /** Returns the next times at which the proposal's report would run; none if it has no set times. */
    static List<ZonedDateTime> nextRuns(Service service, SettingsProposal proposal) {
        WorkspaceSettings shared = WorkspaceSettings.of(proposal.proposed());
        Timing timing = Timing.of(
                new Catalogue(shared).settings(proposal.subject().report()),
                shared,
                service.system().clock().getZone());
        return timing.times().filter(unused -> !timing.onArrival()).stream()
                .flatMap(times -> times.from(service.system().now()).limit(RUNS_SHOWN))
                .map(time -> time.atZone(timing.zone()))
                .toList();
    }

    private Readers readers(SettingsFiles files, String name, Catalogue.Kind kind) {
        ServiceRules rules = new ServiceRules(files.live());
        List<String> parts = kind.declaration().parts();
        Function<String, List<String>> audiences =
                status -> parts.stream()
                        .flatMap(part -> rules
                                .audiences(
                                        new Publication(service.system().today(), name, Names.of(kind), part, status))
                                .stream())
                        .distinct()
                        .toList();
        List<String> always = audiences.apply("normal");
        List<String> onAlert = audiences.apply("critical").stream()
                .filter(audience -> !always.contains(audience))
                .toList();
        String company = files.yaml(files.fileOf(name).orElseThrow()).get("company");
        boolean editable = RecipientList.isEditable(files);
        return new Readers(
                editable,
                !editable
                        ? List.of()
                        : RecipientList.entries(files).stream()
                                .filter(entry -> entry.reports().isEmpty()
                                        || entry.reports().contains(name))
                                .filter(entry -> entry.company().isEmpty() || Names.same(entry.company(), company))
                                .filter(entry -> entry.audiences().stream()
                                        .anyMatch(audience -> always.contains(audience) || onAlert.contains(audience)))
                                .toList(),
                always,
                onAlert,
                RecipientPages.hasMailServer(service));
    }

    private void save(WebRequest request) throws InterruptedException {
        String name = request.part("name");
        SettingsForm form = new SettingsForm(request);
        editor.change(SettingsSubject.ofReport(name), request.account(), files -> {
            String file = files.fileOf(name).orElseThrow(HttpErrorException::notFound);
            SettingsFiles edited = form(request, files).apply(values -> {
                WorkspaceSettings shared = WorkspaceSettings.of(files.workspace());
                Timing.of(values, shared, service.system().clock().getZone());
                kind(files.yaml(file)).declaration().open(values, shared);
            });
            YamlText report = edited.yaml(file);
            Readers readers = readers(files, name, kind(report));
            return RecipientPages.apply(
                    form,
                    edited,
                    Stream.concat(readers.always.stream(), readers.onAlert.stream())
                            .toList(),
                    name,
                    report.get("company"));
        });
        SettingsProposal saved = proposal(request);
        Optional<String> table = form.pressed("table");
        if (form.pressed("preview").isPresent()) {
            request.send(
                    name + "-preview.pdf",
                    SettingsReviewPage.preview(service, trials, saved, name, request.language()));
        } else if (form.pressed("upload").isPresent()) {
            request.goTo(address(name) + "/files/"
                    + WebRequest.encoded(form.pressed("upload").orElseThrow()));
        } else if (table.isPresent()) {
            request.goTo(address(name) + "/tables/" + WebRequest.encoded(table.get()));
        } else {
            form.finish(saved, address(name));
        }
    }
}
