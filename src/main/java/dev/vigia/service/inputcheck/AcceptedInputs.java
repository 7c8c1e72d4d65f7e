package dev.vigia.service.inputcheck;

import dev.vigia.InputException;
import dev.vigia.bulletin.Background;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Store;
import dev.vigia.workspace.ArchivedFiles;
import dev.vigia.workspace.EarlierFiles;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.RunFiles;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A report's last accepted delivery, as the measure for the next.
 *
 * @param readings the files that say how it was read
 * @param run reads it again on the first call, because a delivery that has not changed needs no comparison
 */
record AcceptedInputs(InputDelivery delivery, FileSet readings, Supplier<RunBuilder.ReadRun> run) {

    /** Returns nothing if the report has no accepted delivery besides the {@code distrusted} one. */
    static Optional<AcceptedInputs> find(Store store, Workspace workspace, RunBuilder.Order order, String distrusted) {
        Optional<InputDelivery> last =
                store.read(transaction -> transaction.inputDeliveries().lastAccepted(order.report(), distrusted));
        if (last.isEmpty()) {
            return Optional.empty();
        }
        FileSet files = RunBuilder.archived(store, last.get().files());
        Supplier<RunBuilder.ReadRun> run = Background.once(() -> readAgain(files, workspace, order));
        return Optional.of(new AcceptedInputs(last.get(), readingsOf(files, run), run));
    }

    private static RunBuilder.ReadRun readAgain(FileSet files, Workspace workspace, RunBuilder.Order order) {
        Path root = workspace.root();
        EarlierFiles inputs = new EarlierFiles(new ArchivedFiles(root, files), workspace.inputs());
        return RunBuilder.readWhole(Workspace.of(root, workspace.definitions(), inputs), order, files);
    }

    /** A run of an earlier release kept no reading, so it is found from that run's files. */
    private static FileSet readingsOf(FileSet files, Supplier<RunBuilder.ReadRun> run) {
        if (files.files().keySet().stream().anyMatch(key -> key.startsWith(RunFiles.READING))) {
            return files;
        }
        try {
            return run.get().delivered();
        } catch (InputException unreadable) {
            return files;
        }
    }
}
