package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.editing.SettingsEditor;
import dev.vigia.editing.SettingsFiles;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.SettingsSubject;
import dev.vigia.editing.text.YamlText;
import dev.vigia.input.Source;
import dev.vigia.render.Brand;
import dev.vigia.service.Service;
import dev.vigia.web.http.HttpErrorException;
import dev.vigia.web.http.Route;
import dev.vigia.web.http.WebRequest;
import dev.vigia.web.page.Pages;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.util.List;

/** The page on which the organisation's shared settings are drafted. */
public final class OrganisationPages {
    /** The page. */
    public record View(SettingsProposal proposal, List<OptionField.Section> sections, Message problem) {}

    static final String ADDRESS = "/setup/organisation";

    private static final String FILE = WorkspaceSettings.FILE;
    private static final int LARGEST_LOGO = 5 << 20;
    private static final int LOGO_DIGITS = 8;

    private final Service service;
    private final Pages pages;
    private final SettingsEditor editor;

    OrganisationPages(Service service, Pages pages) {
        this.service = service;
        this.pages = pages;
        editor = new SettingsEditor(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page(ADDRESS, Route.Access.EDITOR, this::show),
                Route.upload(ADDRESS, Route.Access.EDITOR, this::save, this::show),
                Route.page(ADDRESS + "/logo", Route.Access.EDITOR, this::logo));
    }

    private OptionForm form(WebRequest request, SettingsFiles files) {
        return new OptionForm(service, request, files, FILE, WorkspaceSettings.GROUPS);
    }

    private void show(WebRequest request) {
        SettingsProposal proposal = editor.own(SettingsSubject.ORGANISATION, request.account());
        pages.show(
                request,
                "organisation",
                new View(proposal, form(request, proposal.files()).sections(), request.problem()));
    }

    private void logo(WebRequest request) {
        SettingsProposal proposal = editor.own(SettingsSubject.ORGANISATION, request.account());
        byte[] image = WorkspaceSettings.of(proposal.proposed())
                .brand()
                .logo()
                .orElseThrow(HttpErrorException::notFound)
                .image();
        request.http().contentType(isPng(image) ? "image/png" : "image/jpeg").result(image);
    }

    private static boolean isPng(byte[] image) {
        return image[1] == 'P';
    }

    private void save(WebRequest request) {
        SettingsForm form = new SettingsForm(request);
        editor.change(SettingsSubject.ORGANISATION, request.account(), files -> {
            // No two of these options depend on each other, so there is nothing more to check.
            YamlText shared = form(request, files).apply(values -> {}).yaml(FILE);
            return files.with(
                    FILE,
                    request.file()
                            .map(file -> shared.with("logo", keep(file, files.live())))
                            .orElseGet(() -> form.pressed("remove-logo").isPresent() ? shared.without("logo") : shared)
                            .text());
        });
        form.finish(editor.own(SettingsSubject.ORGANISATION, request.account()), ADDRESS);
    }

    /** The file is named after its content, so it replaces no other, and every earlier version still finds its own logo. */
    private static String keep(Source upload, Workspace workspace) {
        byte[] image = upload.start(LARGEST_LOGO + 1);
        if (image.length > LARGEST_LOGO || !isImage(image)) {
            throw new DeclinedException("declined.bad-logo", LARGEST_LOGO >> 20);
        }
        String path = "config/logo-" + Digests.of(image).substring(0, LOGO_DIGITS) + (isPng(image) ? ".png" : ".jpg");
        Outputs.write(workspace.resolve(path), image);
        return path;
    }

    private static boolean isImage(byte[] image) {
        try {
            Brand.Logo.read(Source.ofBytes("logo", image));
            return true;
        } catch (InputException unusable) {
            return false;
        }
    }
}
