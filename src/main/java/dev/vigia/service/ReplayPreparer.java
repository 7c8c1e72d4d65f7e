package dev.vigia.service;

import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.service.definitions.ActiveConfiguration;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Store;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fills the cache that the impact of a change of rules reads, so that nobody has to wait for years of fits. */
final class ReplayPreparer {
    private static final Logger LOG = LoggerFactory.getLogger(ReplayPreparer.class);

    private final Store store;
    private final ActiveConfiguration configuration;
    private final SystemEnvironment system;

    /** For each report, the delivery that was last prepared for. Only the thread of the loop uses it. */
    private final Map<String, String> prepared = new HashMap<>();

    ReplayPreparer(Store store, ActiveConfiguration configuration, SystemEnvironment system) {
        this.store = store;
        this.configuration = configuration;
        this.system = system;
    }

    /** Prepares the reports whose inputs are new. It returns false, since one turn does them all. A failure only costs time later. */
    boolean prepareNew() {
        ConfigurationSnapshot snapshot = configuration.snapshot();
        Map<String, String> deliveries =
                store.read(transaction -> transaction.inputDeliveries().lastAccepted()).stream()
                        .collect(Collectors.toMap(InputDelivery::report, InputDelivery::files));
        Supplier<Catalogue> catalogue =
                Background.once(() -> new Catalogue(WorkspaceSettings.of(snapshot.workspace())));
        for (ConfigurationSnapshot.Report report : snapshot.reports().values()) {
            String delivery = deliveries.getOrDefault(report.name(), "");
            if (!report.simulated()
                    && !Thread.currentThread().isInterrupted()
                    && !delivery.equals(prepared.put(report.name(), delivery))) {
                try {
                    catalogue
                            .get()
                            .open(report.name())
                            .prepareReplay(report.timing().dayOf(system.now()));
                } catch (RuntimeException problem) {
                    LOG.debug("The replay of {} could not be prepared", report.name(), problem);
                }
            }
        }
        return false;
    }
}
