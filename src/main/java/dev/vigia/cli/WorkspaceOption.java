package dev.vigia.cli;

import dev.vigia.service.SystemEnvironment;
import dev.vigia.service.ServiceSettings;
import dev.vigia.service.ConfigurationSnapshot;
import dev.vigia.store.Store;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import picocli.CommandLine.Option;

/** The workspace of a command that needs one, and what is opened from it. */
final class WorkspaceOption {
    @Option(names = "--workspace", paramLabel = "DIR", order = 1, description = "Default: the current folder.")
    private Path root = Path.of(".");

    static SystemEnvironment machine() {
        return new SystemEnvironment(Clock.system(ZoneId.systemDefault()), System::getenv);
    }

    static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    Path root() {
        return root;
    }

    Workspace open() {
        return Workspace.at(root);
    }

    /** With its definitions read once, so that an edit meanwhile cannot mix two versions. */
    Workspace frozen() {
        return open().with(open().definitions());
    }

    Store store() {
        return Store.open(ServiceSettings.of(open(), machine()).database());
    }

    ConfigurationSnapshot setup() {
        return ConfigurationSnapshot.load(root, open().definitions(), ZoneId.systemDefault());
    }
}
