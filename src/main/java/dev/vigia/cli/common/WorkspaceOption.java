package dev.vigia.cli.common;

import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.service.release.Person;
import dev.vigia.store.Location;
import dev.vigia.store.Store;
import dev.vigia.store.StoreException;
import dev.vigia.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The workspace of a command that needs one, and what is opened from it. */
public final class WorkspaceOption {
    /** Who the audit log says did something from the command line. */
    public static final String ACTOR = Person.AT_COMMAND_LINE.name();

    @Option(names = "--workspace", paramLabel = "DIR", order = 1, description = "Default: the current folder.")
    private Path root = Path.of(".");

    public static SystemEnvironment system() {
        return new SystemEnvironment(Clock.system(ZoneId.systemDefault()), System::getenv);
    }

    public static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    public Path root() {
        return root;
    }

    public Workspace open() {
        return Workspace.at(root);
    }

    /** With its definitions read once, so that an edit meanwhile cannot mix two versions. */
    public Workspace frozen() {
        return open().with(open().definitions());
    }

    public Store store() {
        return Store.open(ServiceSettings.of(open(), system()).database());
    }

    /** Returns the archive, unless opening it would create it or it cannot be opened. */
    public Optional<Store> existingStore() {
        Location location = ServiceSettings.of(open(), system()).database();
        if (location instanceof Location.Embedded embedded && !Files.isWritable(embedded.file())) {
            return Optional.empty();
        }
        try {
            return Optional.of(Store.open(location));
        } catch (StoreException unreachable) {
            return Optional.empty();
        }
    }

    /** Does {@code work} on the database and the definitions in force, whether or not a service is running. */
    public <T> T withContext(Function<ServiceContext, T> work) {
        try (Store store = store()) {
            return work.apply(ServiceContext.of(open(), store, system()));
        }
    }

    public ConfigurationSnapshot snapshot() {
        return ConfigurationSnapshot.load(root, open().definitions(), ZoneId.systemDefault());
    }
}
