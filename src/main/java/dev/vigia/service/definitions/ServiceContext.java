package dev.vigia.service.definitions;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.store.Store;
import dev.vigia.workspace.Workspace;
import java.time.Instant;
import java.util.Optional;
import java.util.SortedMap;

/** The database, the definitions in force and the clock, which the service and the command line act on alike. */
public record ServiceContext(Store store, ActiveConfiguration configuration, SystemEnvironment system) {
    /**
     * Returns the context of a command, which may run beside a service. The caller closes {@code store}.
     *
     * @throws InputException if the workspace has never had valid definitions
     */
    public static ServiceContext of(Workspace workspace, Store store, SystemEnvironment system) {
        ActiveConfiguration configuration =
                new ActiveConfiguration(workspace, ServiceSettings.of(workspace, system), store, system);
        configuration.refresh();
        return new ServiceContext(store, configuration, system);
    }

    /**
     * Returns the report with that name.
     *
     * @throws InputException if there is none
     */
    public ConfigurationSnapshot.Report report(String name) {
        SortedMap<String, ConfigurationSnapshot.Report> reports =
                configuration.snapshot().reports();
        return Optional.ofNullable(reports.get(name))
                .orElseThrow(
                        () -> InputException.of("error.unknown-report", name, Names.choices(name, reports.keySet())));
    }

    /** Call it before a transaction that writes, because it reads the database itself. */
    public MessageComposer composer() {
        return configuration.composer(configuration.snapshot());
    }

    public Instant now() {
        return system.now();
    }
}
