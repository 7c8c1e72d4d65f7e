package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.InputException;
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
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The page on which the organisation's name, logo, colour, time zone and holidays are drafted. */
public final class OrganisationPages {
    /** The page. {@code values} are by the keys of the shared settings. */
    public record View(
            SettingsProposal proposal,
            Map<String, String> names,
            Map<String, String> values,
            String usualColour,
            List<String> zones,
            List<String> calendars) {}

    static final String ADDRESS = "/setup/organisation";

    private static final String FILE = "config/vigia.yaml";
    private static final int LARGEST_LOGO = 5 << 20;
    private static final int LOGO_DIGITS = 8;

    private final Pages pages;
    private final SettingsEditor editor;

    OrganisationPages(Service service, Pages pages) {
        this.pages = pages;
        editor = new SettingsEditor(service);
    }

    List<Route> routes() {
        return List.of(
                Route.page(ADDRESS, Route.Access.EDITOR, this::show),
                Route.upload(ADDRESS, Route.Access.EDITOR, this::save, this::show),
                Route.page(ADDRESS + "/logo", Route.Access.EDITOR, this::logo));
    }

    /** Returns the names of the workspace's and the default CSV files in a folder of definitions. */
    static Stream<String> codesIn(String folder, SettingsFiles files) {
        return Defaults.all().with(files.live().definitions()).files().keySet().stream()
                .filter(path -> path.startsWith(folder) && path.endsWith(".csv"))
                .map(path -> path.substring(folder.length(), path.lastIndexOf('.')));
    }

    private static List<String> zones(YamlText settings) {
        return Stream.concat(
                        Stream.of("", settings.get("time-zone"), "UTC"),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(zone -> zone.contains("/") && !zone.matches("(Etc|SystemV)/.*")))
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> calendars(SettingsFiles files) {
        return Stream.concat(
                        codesIn("config/holidays/", files),
                        Stream.of("none", files.yaml(FILE).get("holidays")))
                .distinct()
                .toList();
    }

    private void show(WebRequest request) {
        SettingsProposal proposal = editor.own(SettingsSubject.ORGANISATION, request.account());
        YamlText settings = proposal.files().yaml(FILE);
        pages.show(
                request,
                "organisation",
                new View(
                        proposal,
                        SettingsForm.inLanguages(settings, "organisation", request.languages()),
                        settings.values(),
                        Brand.NONE.colour(),
                        zones(settings),
                        calendars(proposal.files())));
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
            YamlText shown = files.yaml(FILE);
            YamlText named = form.applyInLanguages(shown, "organisation");
            YamlText zoned = form.apply(
                    form.apply(named, "time-zone", zones(shown)::contains), "holidays", calendars(files)::contains);
            YamlText coloured = form.changed("colour")
                    .map(typed -> zoned.with("colour", colour(typed)))
                    .orElse(zoned);
            return files.with(
                    FILE,
                    request.file()
                            .map(file -> coloured.with("logo", keep(file, files.live())))
                            .orElseGet(
                                    () -> form.pressed("remove-logo").isPresent() ? coloured.without("logo") : coloured)
                            .text());
        });
        form.finish(editor.own(SettingsSubject.ORGANISATION, request.account()), ADDRESS);
    }

    private static String colour(String typed) {
        try {
            return Brand.colour(typed).substring(1);
        } catch (InputException unusable) {
            throw new DeclinedException("declined.bad-colour");
        }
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
