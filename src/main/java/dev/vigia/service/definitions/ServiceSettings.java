package dev.vigia.service.definitions;

import dev.vigia.InputException;
import dev.vigia.delivery.MailSettings;
import dev.vigia.input.Typed;
import dev.vigia.net.AddressRange;
import dev.vigia.sources.SourceSettings;
import dev.vigia.sources.Sources;
import dev.vigia.store.Location;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * {@code config/service.yaml}: how this machine serves. It is not shared with other machines, and no run archives it.
 *
 * @param keep how long runs stay in the archive; empty for ever
 * @param url where people reach the console; empty if only on this machine
 * @param trustedProxies the proxies, besides any on this machine, that are believed about who a visitor is
 */
public record ServiceSettings(
        Location database,
        MailSettings mail,
        Optional<Duration> keep,
        int workers,
        String address,
        int port,
        String url,
        boolean needsSecondPerson,
        List<AddressRange> trustedProxies,
        Optional<SignInSettings> signIn,
        Map<String, SourceSettings> sources) {
    public static final String FILE = "config/service.yaml";

    private static final String DATABASE = "VIGIA_DATABASE";
    private static final String PROXIES = "VIGIA_TRUSTED_PROXIES";

    public static ServiceSettings of(Workspace workspace, SystemEnvironment system) {
        Settings settings = Settings.read(workspace.find(FILE).orElseThrow())
                .allowing("database", "mail", "keep", "workers", "console", "sources", SignInSettings.KEY);
        Settings console =
                settings.section("console").allowing("address", "port", "url", "second-approver", "trusted-proxies");
        return new ServiceSettings(
                database(settings, workspace, system),
                MailSettings.of(settings.section("mail"), workspace),
                settings.value("keep", Typed::duration),
                settings.whole("workers", 1, 12).orElse(2),
                console.text("address").orElse("127.0.0.1"),
                console.whole("port", 0, 65_535).orElse(8080),
                console.value("url", ServiceSettings::url).orElse(""),
                console.flag("second-approver").orElse(true),
                trustedProxies(console, system),
                SignInSettings.in(settings, workspace),
                SourceSettings.allOf(settings.section("sources"), workspace));
    }

    /** Returns the sources for a command. The file is read only when one of them is needed. */
    public static Sources sourcesOf(Workspace workspace, SystemEnvironment system) {
        return new Sources(
                workspace,
                () -> of(Workspace.onDisk(workspace.root()), system).sources(),
                system.environment(),
                system.clock());
    }

    private static List<AddressRange> trustedProxies(Settings console, SystemEnvironment system) {
        List<AddressRange> listed = console.list("trusted-proxies", AddressRange::of);
        try {
            return system.variable(PROXIES)
                    .map(text -> Arrays.stream(text.strip().split("[,\\s]+"))
                            .map(AddressRange::of)
                            .toList())
                    .orElse(listed);
        } catch (InputException problem) {
            throw problem.at(PROXIES);
        }
    }

    private static Location database(Settings settings, Workspace workspace, SystemEnvironment system) {
        String password = system.variable(DATABASE + "_PASSWORD").orElse("");
        try {
            Optional<Location> given = system.variable(DATABASE).map(url -> Location.postgres(url, password));
            if (given.isPresent()) {
                return given.get();
            }
        } catch (InputException problem) {
            throw problem.at(DATABASE);
        }
        return settings.<Location>value("database", url -> {
                    if (url.matches("(?i).*(//[^/@]*:[^/]*@|password=).*")) {
                        throw InputException.of("error.database-password-in-settings", DATABASE);
                    }
                    return Location.postgres(url, password);
                })
                .orElseGet(() -> new Location.Embedded(workspace.archive().resolve("vigia.db")));
    }

    private static String url(String text) {
        if (!text.matches("https?://[\\w.\\[\\]:-]+/?")) {
            throw InputException.of("error.not-a-site-address", text);
        }
        return text.replaceFirst("/$", "");
    }
}
