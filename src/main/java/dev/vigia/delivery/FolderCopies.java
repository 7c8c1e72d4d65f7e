package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Message;
import dev.vigia.input.Source;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;

/** Delivers a message to a folder. A withdrawal or a correction also leaves a notice there. */
final class FolderCopies {
    /** A partial file that is older than this belongs to no live process. */
    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(10);

    private FolderCopies() {}

    static void deliver(OutboxMessage message, Run run, FileSet files, Path folder, Instant now)
            throws DeliveryException {
        for (Map.Entry<String, Content> file : files.files().entrySet()) {
            if (message.topic() == OutboxMessage.Topic.WITHDRAWAL) {
                remove(folder.resolve(file.getKey()), file.getValue());
            } else {
                Outputs.write(folder.resolve(file.getKey()), file.getValue().bytes());
            }
        }
        if (message.topic() != OutboxMessage.Topic.REPORT) {
            Path withdrawn = folder.resolve(run.report() + "-" + run.asOf() + "-withdrawn.txt");
            Path corrected = folder.resolve(run.report() + "-" + run.asOf() + "-corrected.txt");
            boolean isWithdrawal = message.topic() == OutboxMessage.Topic.WITHDRAWAL;
            Outputs.write(isWithdrawal ? withdrawn : corrected, message.body().getBytes(UTF_8));
            delete(isWithdrawal ? corrected : withdrawn);
        }
        Outputs.sweep(folder, now.minus(ABANDONED_AFTER));
    }

    /** A file that has been changed or replaced since is not the withdrawn one, and stays. */
    private static void remove(Path file, Content withdrawn) throws DeliveryException {
        if (Files.isRegularFile(file) && Source.of(file).digest().equals(withdrawn.digest())) {
            delete(file);
        }
    }

    private static void delete(Path file) throws DeliveryException {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new DeliveryException(Message.of("note.undeletable-copy", file), DeliveryException.Fault.MESSAGE);
        }
    }
}
