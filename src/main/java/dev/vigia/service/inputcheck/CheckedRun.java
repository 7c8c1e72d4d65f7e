package dev.vigia.service.inputcheck;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.rules.service.Outgoing;
import dev.vigia.rules.service.ServiceRules;
import dev.vigia.rules.service.SignOff;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.DueRun;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Workspace;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A finished run whose inputs have passed the input checks.
 *
 * @param kind the kind of its report, as rules name it
 */
public record CheckedRun(RunBuilder.Product product, InputCheck check, String kind) {
    /**
     * What a person has said about the inputs of a run.
     *
     * @param acceptedBy who accepts them even if the checks stop them; empty if nobody does
     * @param distrusted the digest of the delivery that the run corrects; empty if there is none
     */
    public record Overrides(String acceptedBy, String distrusted) {
        public static final Overrides NONE = new Overrides("", "");
    }

    /**
     * Reads, checks, analyses and renders a report. Nothing is recorded.
     *
     * @param store gives the archive; it may still be opening while the inputs are read
     * @throws InputStoppedException if the checks stop the inputs
     * @throws InputException if an input or a definition has an error
     */
    public static CheckedRun make(
            Supplier<Store> store, Workspace workspace, RunBuilder.Order order, Overrides overrides, Instant now) {
        InputChecker.Checked read = new InputChecker(store, workspace, order, overrides.distrusted).check();
        InputCheck check = passed(read.check(), overrides);
        return new CheckedRun(
                read.run().finish(check.warnings(), now), check, read.run().kind());
    }

    /**
     * Only reads and checks the inputs, for a run that is not archived.
     *
     * @throws InputStoppedException if the checks stop the inputs
     */
    public static InputCheck checkOnly(Store store, Workspace workspace, RunBuilder.Order order, Overrides overrides) {
        return passed(
                new InputChecker(() -> store, workspace, order, overrides.distrusted)
                        .check()
                        .check(),
                overrides);
    }

    private static InputCheck passed(InputCheck check, Overrides overrides) {
        if (check.stops() && overrides.acceptedBy.isEmpty()) {
            throw new InputStoppedException(check);
        }
        return check.overriddenBy(overrides.acceptedBy);
    }

    /** Asks the table of release whether the bulletin must wait. The first part has the status of the whole. */
    public Optional<SignOff> signOff(Workspace workspace, boolean isCorrection) {
        Run run = product.run();
        return new ServiceRules(workspace)
                .signOff(new Outgoing(
                        run.asOf(),
                        run.report(),
                        kind,
                        product.parts().get(0).status(),
                        Names.of(check.verdict()),
                        run.late(),
                        isCorrection));
    }

    /** Returns whether the bulletin would wait for sign-off if it were sent. */
    public boolean needsSignOff(Workspace workspace) {
        return signOff(workspace, false).isPresent();
    }

    /**
     * Archives a run that nobody asked to send.
     *
     * @param hidden whether to keep it from readers, who must not find in the archive what {@link #needsSignOff}
     */
    public DueRun keepUnsent(Transaction transaction, DueRun due, boolean hidden, String input, Instant now) {
        product.archive(transaction);
        if (hidden) {
            transaction.dispatches().hide(product.run(), due.id(), now);
        }
        return transaction.dueRuns().save(due.done(now, product.run().id(), input));
    }
}
