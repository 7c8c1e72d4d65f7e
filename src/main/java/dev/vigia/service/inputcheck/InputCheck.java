package dev.vigia.service.inputcheck;

import dev.vigia.Message;
import dev.vigia.render.Texts;
import dev.vigia.store.InputDeliveries;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the table of input checks made of the inputs of a run.
 *
 * @param files the data files that the run read
 * @param findings why they were stopped or warned of, a line for each reason
 * @param acceptedBy who has just accepted them although they were stopped; otherwise empty
 */
public record InputCheck(
        String report, FileSet files, InputDelivery.Verdict verdict, Message findings, String acceptedBy) {
    static InputCheck of(InputDelivery delivery, FileSet files) {
        return new InputCheck(delivery.report(), files, delivery.verdict(), delivery.findings(), "");
    }

    static InputCheck worded(
            String report,
            FileSet files,
            InputDelivery.Verdict verdict,
            Workspace workspace,
            Function<Texts, String> findings) {
        return new InputCheck(
                report,
                files,
                verdict,
                workspace.languages().worded(language -> findings.apply(new Texts(language))),
                "");
    }

    public boolean stops() {
        return verdict == InputDelivery.Verdict.STOPPED;
    }

    /** Returns the check as it stands once {@code actor} has accepted what it stopped. */
    public InputCheck overriddenBy(String actor) {
        return stops() ? new InputCheck(report, files, InputDelivery.Verdict.OVERRIDDEN, findings, actor) : this;
    }

    /** Returns the findings as warnings of a run. */
    public List<Message> warnings() {
        if (findings.isEmpty()) {
            return List.of();
        }
        return List.of(
                verdict == InputDelivery.Verdict.OVERRIDDEN
                        ? Message.of("warning.input-accepted", findings)
                        : findings);
    }

    /** Keeps the files and the verdict, and returns false if they were the report's last already. */
    public boolean record(Transaction transaction, @Nullable Long dueRun, Instant now) {
        InputDeliveries deliveries = transaction.inputDeliveries();
        boolean isKnown = deliveries
                .latest(report)
                .filter(last -> last.files().equals(files.digest()) && last.verdict() == verdict)
                .isPresent();
        // A stop is recorded for each run that it holds back, so that accepting the input makes the latest of them.
        if (isKnown && !stops()) {
            return false;
        }
        deliveries.add(new InputDelivery(
                deliveries.nextId(),
                report,
                transaction.contents().put(files),
                verdict,
                findings,
                now,
                acceptedBy,
                dueRun,
                false));
        if (!acceptedBy.isEmpty()) {
            transaction.events().add(now, acceptedBy, "input-accepted", findings.at(report));
        }
        return !isKnown;
    }
}
