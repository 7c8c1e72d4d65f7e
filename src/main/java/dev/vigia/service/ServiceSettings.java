package dev.vigia.service;

import dev.vigia.InputException;
import dev.vigia.delivery.MailSettings;
import dev.vigia.input.Typed;
import dev.vigia.store.Location;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.time.Duration;
import java.util.Optional;

/**
 * {@code config/service.yaml}: how this machine serves. It is not shared with other machines, and no run archives it.
 *
 * @param keep how long runs stay in the archive; empty for ever
 * @param url where people reach the console; empty if only on this machine
 */
public record ServiceSettings(
        Location database,
        MailSettings mail,
        Optional<Duration> keep,
        int workers,
        String address,
        int port,
        String url,
        boolean needsSecondPerson) {
    public static final String FILE = "config/service.yaml";

    private static final String DATABASE = "VIGIA_DATABASE";

    public static ServiceSettings of(Workspace workspace, SystemEnvironment machine) {
        Settings settings = Settings.read(workspace.find(FILE).orElseThrow())
                .allowing("database", "mail", "keep", "workers", "console");
        Settings console = settings.section("console").allowing("address", "port", "url", "second-approver");
        return new ServiceSettings(
                database(settings, workspace, machine),
                MailSettings.of(settings.section("mail"), workspace),
                settings.value("keep", Typed::duration),
                settings.whole("workers", 1, 12).orElse(2),
                console.text("address").orElse("127.0.0.1"),
                console.whole("port", 0, 65_535).orElse(8080),
                console.value("url", ServiceSettings::url).orElse(""),
                console.flag("second-approver").orElse(true));
    }

    private static Location database(Settings settings, Workspace workspace, SystemEnvironment machine) {
        String password = machine.variable(DATABASE + "_PASSWORD").orElse("");
        try {
            Optional<Location> given = machine.variable(DATABASE).map(url -> Location.postgres(url, password));
            if (given.isPresent()) {
                return given.get();
            }
        } catch (InputException problem) {
            throw problem.at(DATABASE);
        }
        return settings.<Location>value("database", url -> {
                    if (url.matches("(?i).*(//[^/@]*:[^/]*@|password=).*")) {
                        throw new InputException(
                                "a password must not be kept here",
                                "Put it in " + DATABASE + "_PASSWORD, or the whole URL in " + DATABASE);
                    }
                    return Location.postgres(url, password);
                })
                .orElseGet(() -> new Location.Embedded(workspace.archive().resolve("vigia.db")));
    }

    private static String url(String text) {
        if (!text.matches("https?://[\\w.\\[\\]:-]+/?")) {
            throw new InputException(
                    "\"" + text + "\" is not the address of a site",
                    "Write it like https://vigia.example.org, with no path");
        }
        return text.replaceFirst("/$", "");
    }
}
