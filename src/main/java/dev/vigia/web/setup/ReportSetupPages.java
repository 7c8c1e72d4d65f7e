package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.editing.RecipientList;
import dev.vigia.editing.ReportTable;
import dev.vigia.editing.RuleTrials;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsFiles;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.editing.text.YamlText;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.rules.service.Publication;
import dev.vigia.rules.service.ServiceRules;
import dev.vigia.schedule.Timing;
import dev.vigia.service.Service;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page on which a report's title, schedule, recipients and other settings are drafted, and its preview. */
public final class ReportSetupPages {
    /** A setting of one kind of report. With no {@code options} it is typed, and must match {@code pattern}. */
    public record Detail(String key, String value, String pattern, List<String> options) {
        boolean accepts(String typed) {
            return options.isEmpty() ? typed.matches(pattern) : options.contains(typed);
        }
    }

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
     * @param events the known events of a mortality report
     */
    public record View(
            SettingsProposal proposal,
            String name,
            Catalogue.Kind kind,
            Map<String, String> titles,
            List<Detail> details,
            ScheduleChoice schedule,
            boolean paused,
            List<ZonedDateTime> nextRuns,
            Readers readers,
            List<ReportTable> tables,
            List<Map<String, String>> events) {}

    private static final String EVENTS = "baseline.exclude";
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
                Route.form("/setup/reports/{name}", Route.Access.EDITOR, this::save, this::show));
    }

    static String address(String report) {
        return "/setup/reports/" + WebRequest.encoded(report);
    }

    static Catalogue.Kind kind(YamlText report) {
        return Names.choose(Catalogue.Kind.class, report.get("kind"), "kind of report");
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
        pages.show(
                request,
                "report-setup",
                new View(
                        proposal,
                        name,
                        kind,
                        SettingsForm.inLanguages(report, "title", request.languages()),
                        details(report, files),
                        ScheduleChoice.of(report),
                        isPaused(report),
                        nextRuns(service, proposal),
                        readers(files, name, kind),
                        ReportTable.of(kind, report),
                        report.items(EVENTS)));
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

    private static List<Detail> details(YamlText report, SettingsFiles files) {
        BiFunction<String, String, Detail> typed =
                (key, pattern) -> new Detail(key, report.get(key), pattern, List.of());
        BiFunction<String, Stream<String>, Detail> listed = (key, options) -> new Detail(
                key,
                report.get(key),
                "",
                Stream.concat(Stream.concat(Stream.of(""), options), Stream.of(report.get(key)))
                        .distinct()
                        .toList());
        return switch (kind(report)) {
            case MORTALITY -> List.of(listed.apply("as-of", Stream.of("last-delivery")));
            case FORECAST -> List.of(typed.apply("horizon", "[1-9]\\d{0,3}"));
            case DESCRIBE -> List.of();
            case PRICES ->
                List.of(
                        typed.apply("company", ".{1,200}"),
                        typed.apply("currency", "[A-Z]{3}"),
                        typed.apply("debt-limit", "[1-9]\\d{0,17}"),
                        listed.apply("structure", OrganisationPages.codesIn(ReportTable.STRUCTURES, files)));
        };
    }

    private Readers readers(SettingsFiles files, String name, Catalogue.Kind kind) {
        ServiceRules rules = new ServiceRules(files.live());
        List<String> parts =
                kind == Catalogue.Kind.PRICES ? List.of("ministry", Audiences.COMPANY) : List.of(Bulletin.WHOLE);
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
            YamlText report = edited(form, files.yaml(file), files);
            Readers readers = readers(files, name, kind(report));
            return RecipientPages.apply(
                    form,
                    files.with(file, report.text()),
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
        } else if (table.isPresent()) {
            request.goTo(address(name) + "/tables/" + WebRequest.encoded(table.get()));
        } else {
            form.finish(saved, address(name));
        }
    }

    private static YamlText edited(SettingsForm form, YamlText shown, SettingsFiles files) {
        YamlText report = ScheduleChoice.apply(form, form.applyInLanguages(shown, "title"));
        for (Detail detail : details(shown, files)) {
            report = form.apply(report, detail.key, detail::accepts);
        }
        report = form.apply(report, "paused", "yes"::equals);
        return kind(report) == Catalogue.Kind.MORTALITY ? withEvents(form, report) : report;
    }

    private static YamlText withEvents(SettingsForm form, YamlText report) {
        WebRequest request = form.request();
        YamlText rest = form.pressed("remove-event")
                .map(key -> report.items(EVENTS).stream()
                        .map(ReportSetupPages::eventKey)
                        .toList()
                        .indexOf(key))
                .filter(index -> index >= 0)
                .map(index -> report.withoutItem(EVENTS, index))
                .orElse(report);
        Map<String, String> event = new LinkedHashMap<>();
        Stream.of("name", "from", "to").forEach(key -> event.put(key, request.remark("event-" + key)));
        if (event.values().stream().allMatch(String::isEmpty)
                || rest.items(EVENTS).contains(event)) {
            return rest;
        }
        String from = request.remark("event-from");
        String to = request.remark("event-to");
        if (event.containsValue("") || !GridFiles.isDate(from) || !GridFiles.isDate(to) || from.compareTo(to) > 0) {
            throw new DeclinedException("declined.bad-event");
        }
        // Naming an event would otherwise turn off the search for the others.
        boolean searches = rest.items(EVENTS).isEmpty()
                && rest.get("baseline.find-excesses").isEmpty();
        return (searches ? rest.with("baseline.find-excesses", "yes") : rest).withItem(EVENTS, event);
    }

    /** The template builds the same key for each event's button. */
    private static String eventKey(Map<String, String> event) {
        return Stream.of("from", "to", "name")
                .map(key -> event.getOrDefault(key, ""))
                .collect(Collectors.joining(" "));
    }
}
