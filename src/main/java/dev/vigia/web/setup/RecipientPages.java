package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.editing.RecipientList;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsFiles;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import dev.vigia.web.runs.ReportPages;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of recipients, and the part of a form that adds to it or removes from it. */
public final class RecipientPages {
    /**
     * The whole list.
     *
     * @param entries empty if the list is not {@code editable}
     * @param hasMailServer if false, messages are only saved as files
     */
    public record View(
            SettingsProposal proposal,
            boolean editable,
            List<RecipientList.Entry> entries,
            List<String> audiences,
            List<String> reports,
            boolean hasMailServer) {}

    static final String ADDRESS = "/setup/recipients";

    private final Service service;
    private final Pages pages;
    private final SettingsEditor editor;

    RecipientPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
        editor = new SettingsEditor(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page(ADDRESS, Route.Access.EDITOR, this::show),
                Route.form(ADDRESS, Route.Access.EDITOR, this::save, this::show));
    }

    private void show(WebRequest request) {
        SettingsProposal proposal = editor.own(SettingsSubject.RECIPIENTS, request.account());
        boolean editable = RecipientList.isEditable(proposal.files());
        pages.show(
                request,
                "recipients",
                new View(
                        proposal,
                        editable,
                        editable ? RecipientList.entries(proposal.files()) : List.of(),
                        audiences(),
                        List.copyOf(service.activeConfiguration()
                                .snapshot()
                                .reports()
                                .keySet()),
                        hasMailServer(service)));
    }

    static boolean hasMailServer(Service service) {
        return !service.activeConfiguration().settings().mail().host().isEmpty();
    }

    /** Returns every audience that a rule names or a recipient has, and those that the service itself writes to. */
    private List<String> audiences() {
        ConfigurationSnapshot snapshot = service.activeConfiguration().snapshot();
        return Stream.of(
                        Rulebook.TABLES.stream()
                                .flatMap(table -> Rulebook.read(table, snapshot.workspace()).rows().stream())
                                .flatMap(rule -> Audiences.in(rule.result(Alert.AUDIENCE)).stream()),
                        snapshot.addressed().stream().sorted(),
                        Stream.of(Audiences.OPERATOR, "approver"))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private void save(WebRequest request) {
        SettingsForm form = new SettingsForm(request);
        String report = request.field("report");
        Optional<ConfigurationSnapshot.Report> only =
                report.isEmpty() ? Optional.empty() : Optional.of(ReportPages.named(service, report));
        editor.change(
                SettingsSubject.RECIPIENTS,
                request.account(),
                files -> apply(
                        form,
                        files,
                        audiences(),
                        report,
                        only.map(ConfigurationSnapshot.Report::company).orElse("")));
        form.finish(editor.own(SettingsSubject.RECIPIENTS, request.account()), ADDRESS);
    }

    /**
     * Removes the recipient whose button was pressed, and adds any addresses that were typed.
     *
     * @param report the one report that new recipients get; empty for all
     * @param company that report's company; empty if it has none
     */
    static SettingsFiles apply(
            SettingsForm form, SettingsFiles files, List<String> audiences, String report, String company) {
        WebRequest request = form.request();
        SettingsFiles rest = form.pressed("remove")
                .map(key -> RecipientList.remove(files, key))
                .orElse(files);
        if (request.remark("addresses").isEmpty()) {
            return rest;
        }
        String audience = request.field("audience");
        if (!audiences.contains(audience)) {
            throw new DeclinedException("declined.bad-value", "audience");
        }
        boolean isCompany = audience.equals(Audiences.COMPANY);
        if (isCompany && company.isEmpty()) {
            throw new DeclinedException("declined.company-needed");
        }
        return RecipientList.add(
                rest,
                request.remark("addresses"),
                audience,
                request.languages().named(request.field("language")),
                isCompany ? company : "",
                report);
    }
}
