package dev.vigia.service.upload;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.delivery.MessageComposer;
import dev.vigia.input.FileTree;
import dev.vigia.input.Source;
import dev.vigia.schedule.RunPlanner;
import dev.vigia.schedule.Timing;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.inputcheck.InputCheck;
import dev.vigia.service.release.SignOffs;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.service.run.TimeLimit;
import dev.vigia.store.Dispatch;
import dev.vigia.store.DueRun;
import dev.vigia.store.DueRuns;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Transaction;
import dev.vigia.store.Upload;
import dev.vigia.workspace.SourceCopies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes an uploaded file from its trial to being the report's input, and back. Publishing and undoing first record the
 * intention and then move the files, so that any node finishes what a killed process began.
 */
public record InputUploads(ServiceContext context) {
    private static final Logger LOG = LoggerFactory.getLogger(InputUploads.class);

    /** A trial may hold personal records, so one that nobody decides about is not kept for ever. */
    private static final Duration LIFE_OF_TRIAL = Duration.ofDays(14);

    private UploadFiles files() {
        return new UploadFiles(context.configuration().lastKnown().workspace());
    }

    /**
     * Tries the report on a file. The input, the alerts and the archive of runs stay as they are.
     *
     * @throws InputException if the report cannot be made from the file
     */
    public Upload tryOut(ConfigurationSnapshot.Report report, Source file, @Nullable LocalDate asOf, String actor)
            throws InterruptedException {
        Path input = report.input().orElseThrow(() -> new DeclinedException("declined.no-input"));
        SourceCopies.sourceAt(files().workspace(), input).ifPresent(source -> {
            throw new DeclinedException("declined.input-is-source", source);
        });
        Path target = UploadFiles.targetOf(input, file.name());
        Instant now = context.now();
        RunBuilder.Order order =
                new RunBuilder.Order(report.name(), asOf, report.timing().dayOf(now), false);
        UploadTrial.Made trial =
                TimeLimit.within(report.timing().timeLimit(), () -> UploadTrial.make(context, order, target, file));
        String digest = file.digest();
        String held = files().hold(file, input, target, now);
        return context.store().write(transaction -> {
            Upload upload = new Upload(
                    transaction.uploads().nextId(),
                    report.name(),
                    file.name(),
                    digest,
                    held,
                    files().keyOf(target),
                    asOf,
                    transaction.contents().put(trial.inputs()),
                    transaction.contents().put(trial.outputs()),
                    now,
                    actor,
                    Upload.State.TRIAL,
                    "",
                    false,
                    0,
                    null);
            audit(transaction, upload, actor, "uploaded");
            return transaction.uploads().save(upload);
        });
    }

    /**
     * Makes a trial the report's input, and asks for a run. A report that runs on arrival is always sent.
     *
     * @param acceptsInput whether to publish it although the input checks would stop it
     * @throws DeclinedException if it is no longer a trial, or would be stopped and is not accepted
     */
    public Upload publish(long id, boolean sends, boolean acceptsInput, String actor) {
        Upload upload = find(id);
        Timing timing = context.report(upload.report()).timing();
        UploadTrial trial = UploadTrial.of(context.store(), upload);
        boolean isStopped = trial.verdict() == InputDelivery.Verdict.STOPPED;
        if (upload.state() == Upload.State.TRIAL && isStopped && !acceptsInput) {
            throw new DeclinedException("declined.accept-first");
        }
        context.store().change(transaction -> {
            Instant now = context.now();
            requireIn(transaction, upload, Upload.State.TRIAL, "declined.not-a-trial");
            if (!files().holds(upload.held(), upload)) {
                throw new DeclinedException("declined.upload-gone");
            }
            transaction
                    .uploads()
                    .save(upload.publishing(
                            files().keepTarget(upload, now),
                            sends || timing.onArrival(),
                            transaction.inputDeliveries().nextId() - 1));
            if (isStopped) {
                new InputCheck(
                                upload.report(),
                                transaction.contents().set(upload.inputs()),
                                trial.verdict(),
                                trial.findings(),
                                "")
                        .overriddenBy(actor)
                        .record(transaction, null, now);
            }
            audit(transaction, upload, actor, "published");
        });
        return finish(id);
    }

    /**
     * Puts back the input that an upload replaced. Bulletins that were made from it and still wait are dropped. Those that
     * went out stay until someone withdraws or corrects them.
     *
     * @throws DeclinedException if the input has changed since the upload was published
     */
    public Upload undo(long id, String actor) {
        Upload upload = find(id);
        context.store().change(transaction -> {
            requireIn(transaction, upload, Upload.State.PUBLISHED, "declined.not-published");
            if (!transaction.uploads().lastPublished(upload.report()).equals(Optional.of(upload))
                    || !files().holds(upload.target(), upload)) {
                throw new DeclinedException("declined.input-changed");
            }
            transaction.uploads().save(upload.in(Upload.State.UNDOING));
            audit(transaction, upload, actor, "undone");
        });
        return finish(id);
    }

    /**
     * Deletes the file of a trial.
     *
     * @throws DeclinedException if it is no longer a trial
     */
    public Upload discard(long id, String actor) {
        Upload upload = find(id);
        return context.store().write(transaction -> {
            requireIn(transaction, upload, Upload.State.TRIAL, "declined.not-a-trial");
            files().delete(upload.held());
            audit(transaction, upload, actor, "upload-discarded");
            return transaction.uploads().save(upload.in(Upload.State.DISCARDED));
        });
    }

    /**
     * Returns the upload with that id.
     *
     * @throws DeclinedException if there is none
     */
    public Upload find(long id) {
        return context.store()
                .read(transaction -> transaction.uploads().find(id))
                .orElseThrow(() -> new DeclinedException("declined.no-upload", id));
    }

    private static void requireIn(Transaction transaction, Upload upload, Upload.State state, String otherwise) {
        if (upload.state() != state || !transaction.uploads().find(upload.id()).equals(Optional.of(upload))) {
            throw new DeclinedException(otherwise);
        }
        if (transaction.uploads().unfinished().stream()
                .anyMatch(other -> other.report().equals(upload.report()))) {
            throw new DeclinedException("declined.decided-meanwhile");
        }
    }

    private void audit(Transaction transaction, Upload upload, String actor, String action) {
        transaction
                .events()
                .add(
                        context.now(),
                        actor,
                        action,
                        upload.report() + ": " + upload.name() + ", SHA-256 " + upload.digest());
    }

    /** Finishes what a killed process began, and discards old trials. */
    public void tidy() {
        List<Upload> unfinished =
                context.store().read(transaction -> transaction.uploads().unfinished());
        List<Upload> old = context.store()
                .read(transaction ->
                        transaction.uploads().trialsBefore(context.now().minus(LIFE_OF_TRIAL)));
        for (Upload upload : Stream.concat(unfinished.stream(), old.stream()).toList()) {
            try {
                if (upload.state() == Upload.State.TRIAL) {
                    discard(upload.id(), "");
                } else {
                    finish(upload.id());
                }
            } catch (InputException | DeclinedException problem) {
                LOG.debug("Upload {} is left as it is", upload.id(), problem);
            }
        }
    }

    /** Moves the files inside the transaction, so that no other node or run sees the input without its record. */
    private Upload finish(long id) {
        Optional<ConfigurationSnapshot.Report> report =
                Optional.ofNullable(context.configuration().snapshot().reports().get(find(id).report()));
        MessageComposer composer = context.composer();
        try {
            return context.store().write(transaction -> {
                Upload upload = transaction.uploads().find(id).orElseThrow();
                if (upload.state() != Upload.State.PUBLISHING && upload.state() != Upload.State.UNDOING) {
                    return upload;
                }
                Upload finished = upload.state() == Upload.State.PUBLISHING
                        ? putInPlace(transaction, upload, report)
                        : putBack(transaction, composer, upload);
                report.flatMap(ConfigurationSnapshot.Report::input)
                        .filter(Files::exists)
                        .ifPresent(input ->
                                RunPlanner.expect(transaction.dueRuns(), upload.report(), FileTree.DISK.digest(input)));
                return transaction.uploads().save(finished);
            });
        } catch (InputException unwritable) {
            context.store()
                    .change(transaction -> transaction
                            .uploads()
                            .find(id)
                            .ifPresent(upload -> abandon(transaction, upload, unwritable)));
            throw unwritable;
        }
    }

    private void abandon(Transaction transaction, Upload upload, InputException why) {
        if (upload.state() == Upload.State.PUBLISHING) {
            transaction.inputDeliveries().revokeAfter(upload.report(), upload.lastDelivery());
            transaction.uploads().save(upload.in(Upload.State.TRIAL));
        } else if (upload.state() == Upload.State.UNDOING) {
            transaction.uploads().save(upload.in(Upload.State.PUBLISHED));
        }
        transaction
                .events()
                .add(context.now(), "", "upload-failed", why.reason().at(upload.report()));
    }

    private Upload putInPlace(Transaction transaction, Upload upload, Optional<ConfigurationSnapshot.Report> report) {
        files().putInPlace(upload);
        // The upload stands for the day's arrival, so that the report is not found late afterwards.
        boolean arrives = report.filter(known -> known.timing().onArrival()).isPresent();
        return upload.published(transaction
                .dueRuns()
                .add(
                        upload.report(),
                        arrives ? DueRun.Cause.ARRIVAL : DueRun.Cause.CONSOLE,
                        context.now(),
                        upload.asOf(),
                        upload.sends())
                .id());
    }

    private Upload putBack(Transaction transaction, MessageComposer composer, Upload upload) {
        Instant now = context.now();
        Message why = Message.of("note.input-undone");
        files().putBack(upload, now);
        DueRuns queue = transaction.dueRuns();
        Optional.ofNullable(upload.dueRun()).flatMap(queue::find).ifPresent(due -> {
            if (due.isOpen()) {
                queue.save(due.ended(DueRun.State.SKIPPED, now, why));
            }
            Optional.ofNullable(due.run())
                    .flatMap(transaction.runs()::find)
                    .ifPresent(run -> transaction.dispatches().hide(run, due.id(), now));
        });
        queue.restart(upload.report());
        List<String> revoked = transaction.inputDeliveries().revokeAfter(upload.report(), upload.lastDelivery());
        transaction.dispatches().waiting().stream()
                .filter(dispatch -> dispatch.report().equals(upload.report()) && revoked.contains(dispatch.delivery()))
                .forEach(
                        dispatch -> SignOffs.end(transaction, composer, dispatch, Dispatch.State.LAPSED, "", why, now));
        return upload.in(Upload.State.UNDONE);
    }
}
