package dev.vigia.service;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Release;
import dev.vigia.input.FileTree;
import dev.vigia.service.definitions.ActiveConfiguration;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.service.upgrade.FileChange;
import dev.vigia.service.upgrade.UpgradePlan;
import dev.vigia.store.Editions;
import dev.vigia.store.Store;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Puts an upgrade in force, or rolls one back. Either is one new version of the definitions, so a running service sees
 * all of the change or none of it.
 */
public final class Upgrader {
    /** The history shows these authors, and a rollback finds the last upgrade by the first one. */
    private static final String UPGRADE = "vigia upgrade";

    private static final String ROLLBACK = "vigia upgrade --roll-back";

    private final Workspace workspace;
    private final SystemEnvironment system;

    public Upgrader(Workspace workspace, SystemEnvironment system) {
        this.workspace = workspace;
        this.system = system;
    }

    /**
     * Works out and checks the upgrade of the files on the disk, without writing anything.
     *
     * @throws InputException if the definitions are not valid, or the upgrade would break them
     */
    public UpgradePlan plan() {
        UpgradePlan plan = UpgradePlan.of(workspace.with(workspace.definitions()));
        if (!plan.isEmpty()) {
            load(plan.before()).requireValid();
            requireWorking(plan);
        }
        return plan;
    }

    /**
     * Upgrades the workspace and returns what was done.
     *
     * @throws InputException as {@link #plan} does, or if someone changes the definitions at the same moment
     */
    public UpgradePlan upgrade() {
        UpgradePlan plan = plan();
        if (plan.isEmpty()) {
            return plan;
        }
        return withHistory((store, active) -> {
            publish(active, plan.before(), plan.after(), UPGRADE, "Vigia " + Release.VERSION);
            plan.kept()
                    .forEach(kept -> Outputs.write(
                            workspace.resolve(kept.target()), kept.content().bytes()));
            return plan;
        });
    }

    /**
     * Puts back every file that the last upgrade changed, and returns their paths. Other files keep their later edits.
     *
     * @throws InputException if there was no upgrade, or one of its files has been edited since
     */
    public List<String> rollBack() {
        load(workspace.definitions()).requireValid();
        return withHistory((store, active) -> {
            Editions.Edition upgrade = store.read(
                            transaction -> transaction.editions().latestBy(UPGRADE))
                    .orElseThrow(() -> InputException.of("error.never-upgraded"));
            FileSet before = files(store, upgrade.id() - 1);
            FileSet after = files(store, upgrade.id());
            FileSet live = active.snapshot().files();
            List<String> paths = before.differences(after).stream()
                    .filter(path -> !live.find(path).equals(before.find(path)))
                    .toList();
            if (paths.isEmpty()) {
                throw InputException.of("error.already-rolled-back");
            }
            List<String> edited = paths.stream()
                    .filter(path -> !live.find(path).equals(after.find(path)))
                    .toList();
            if (!edited.isEmpty()) {
                throw InputException.of("error.rollback-loses-changes").at(String.join(", ", edited));
            }
            FileSet restored = live.only(path -> !paths.contains(path)).with(before.only(paths::contains));
            publish(active, live, restored.inMemory(), ROLLBACK, "");
            return paths;
        });
    }

    private static FileSet files(Store store, long version) {
        return store.read(transaction -> transaction
                .contents()
                .set(transaction.editions().find(version).orElseThrow().files()));
    }

    /** Edits on the disk enter the history first, so that a rollback returns to exactly those files. */
    private <T> T withHistory(BiFunction<Store, ActiveConfiguration, T> work) {
        ServiceSettings settings = ServiceSettings.of(workspace, system);
        try (Store store = Store.open(settings.database())) {
            ActiveConfiguration active = new ActiveConfiguration(workspace, settings, store, system);
            active.refresh();
            return work.apply(store, active);
        }
    }

    private static void publish(
            ActiveConfiguration active, FileSet expected, FileSet next, String author, String reason) {
        if (!active.publish(expected, next, author, "", reason, transaction -> {})) {
            throw InputException.of("error.changed-meanwhile");
        }
        active.refresh();
        if (!active.problem().isEmpty()) {
            throw InputException.of("error.upgrade-not-on-disk", active.problem());
        }
    }

    /** An old file that is kept may not work with the new files around it, and only making each report shows that. */
    private void requireWorking(UpgradePlan plan) {
        ConfigurationSnapshot upgraded = load(plan.after());
        Optional<InputException> failure = upgraded.problems().stream().findFirst();
        if (failure.isEmpty() && !plan.kept().isEmpty()) {
            failure = upgraded.reports().values().stream()
                    .flatMap(report ->
                            failureOf(report, plan.after())
                                    .filter(unused ->
                                            failureOf(report, plan.before()).isEmpty())
                                    .stream())
                    .findFirst();
        }
        if (failure.isPresent()) {
            List<String> kept = plan.kept().stream().map(FileChange::path).toList();
            Message reason = failure.get().reason();
            throw kept.isEmpty()
                    ? InputException.of("error.upgrade-breaks-report", reason)
                    : InputException.of("error.edits-break-upgrade", reason, kept);
        }
    }

    private Optional<InputException> failureOf(ConfigurationSnapshot.Report report, FileSet definitions) {
        try {
            RunBuilder.make(
                    Workspace.of(workspace.root(), definitions, FileTree.DISK),
                    new RunBuilder.Order(report.name(), null, report.timing().dayOf(system.now()), false),
                    system.now());
            return Optional.empty();
        } catch (InputException problem) {
            return Optional.of(problem);
        }
    }

    private ConfigurationSnapshot load(FileSet files) {
        return ConfigurationSnapshot.load(
                workspace.root(), files, system.clock().getZone());
    }
}
