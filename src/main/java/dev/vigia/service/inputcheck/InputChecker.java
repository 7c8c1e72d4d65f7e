package dev.vigia.service.inputcheck;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.profile.InputProfile;
import dev.vigia.render.Texts;
import dev.vigia.rules.Decision;
import dev.vigia.rules.service.ServiceRules;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Store;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.SettledReading;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Reads the inputs of one run as the last accepted delivery was read, and compares the two. The earlier files are read
 * again, by this release and with today's configuration, so that any difference comes from the data alone.
 */
public final class InputChecker {
    /** Inputs that have been read, and what the checks made of them. */
    public record Checked(RunBuilder.ReadRun run, InputCheck check) {}

    private record Finding(Path path, Decision decision) {
        InputDelivery.Verdict verdict() {
            return switch (decision.result("action")) {
                case "stop" -> InputDelivery.Verdict.STOPPED;
                case "warn" -> InputDelivery.Verdict.WARNED;
                default -> InputDelivery.Verdict.ACCEPTED;
            };
        }

        String in(Texts texts) {
            FiredRule fired = FiredRule.of(decision, "", "", texts, field -> Optional.empty());
            String sentence = fired.message().isEmpty()
                    ? fired.rule() + " (" + String.join("; ", fired.evidence()) + ")."
                    : fired.message();
            return (path.getFileName() + ": " + sentence).replaceAll("\\p{Cc}+", " ");
        }
    }

    private final Supplier<Store> store;
    private final Workspace workspace;
    private final RunBuilder.Order order;
    private final String distrusted;

    /**
     * Prepares the check. Nothing is read yet.
     *
     * @param store gives the archive, which may still be opening
     * @param distrusted the digest of a delivery that is being corrected, and so is no measure for the next; or empty
     */
    public InputChecker(Supplier<Store> store, Workspace workspace, RunBuilder.Order order, String distrusted) {
        this.store = store;
        this.workspace = workspace;
        this.order = order;
        this.distrusted = distrusted;
    }

    /**
     * Reads and checks the inputs. The first inputs of a report are always accepted. If the remembered reading does not fit
     * the files, they are read afresh, and the checks learn of that.
     *
     * @throws InputException if they cannot be read either way
     */
    public Checked check() {
        // The archive may still be opening, so it is not asked until the first file needs its reading.
        Supplier<Optional<AcceptedInputs>> lookup =
                Background.once(() -> AcceptedInputs.find(store.get(), workspace, order, distrusted));
        RunBuilder.ReadRun run;
        try {
            run = read(() -> lookup.get().map(AcceptedInputs::readings).orElse(FileSet.EMPTY));
        } catch (InputException problem) {
            RunBuilder.ReadRun fresh = readAfresh(lookup).orElseThrow(() -> problem);
            return checked(fresh, lookup.get().orElseThrow());
        }
        Optional<AcceptedInputs> last = lookup.get();
        if (last.isEmpty()) {
            return new Checked(
                    run,
                    new InputCheck(order.report(), run.delivered(), InputDelivery.Verdict.ACCEPTED, Message.NONE, ""));
        }
        Checked remembered = checked(run, last.get());
        if (!remembered.check.stops()) {
            return remembered;
        }
        return readAfresh(lookup)
                .filter(fresh -> readsDifferently(remembered.run, fresh))
                .map(fresh -> checked(fresh, last.get()))
                .orElse(remembered);
    }

    private RunBuilder.ReadRun read(Supplier<FileSet> readings) {
        return RunBuilder.read(
                workspace,
                order,
                (suffix, before, most) -> store.get()
                        .read(transaction -> transaction.runs().standingOutputs(order.report(), suffix, before, most)),
                readings);
    }

    /** Returns nothing if the files cannot be read, or if there is no remembered reading to do without. */
    private Optional<RunBuilder.ReadRun> readAfresh(Supplier<Optional<AcceptedInputs>> lookup) {
        try {
            return lookup.get().isEmpty() ? Optional.empty() : Optional.of(read(() -> FileSet.EMPTY));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    private boolean readsDifferently(RunBuilder.ReadRun one, RunBuilder.ReadRun other) {
        Path root = workspace.root();
        return other.profiles().stream()
                .map(InputProfile::path)
                .anyMatch(path -> SettledReading.in(one.delivered(), root, path)
                        .flatMap(first ->
                                SettledReading.in(other.delivered(), root, path).filter(first::contradicts))
                        .isPresent());
    }

    private Checked checked(RunBuilder.ReadRun run, AcceptedInputs last) {
        FileSet files = run.delivered();
        InputCheck check = knownAs(last.delivery(), files)
                .map(known -> InputCheck.of(known, files))
                .orElseGet(() -> compare(run, files, last));
        return new Checked(run, check);
    }

    /** A correction of the rules alone is made from the distrusted delivery itself, which keeps its verdict. */
    private Optional<InputDelivery> knownAs(InputDelivery last, FileSet files) {
        return Optional.of(last)
                .filter(known -> known.files().equals(files.digest()))
                .or(() -> store.get()
                        .read(transaction -> transaction.inputDeliveries().lastAccepted(order.report(), ""))
                        .filter(known -> known.files().equals(files.digest())));
    }

    private InputCheck compare(RunBuilder.ReadRun run, FileSet files, AcceptedInputs last) {
        List<InputComparison.Change> changes;
        try {
            changes = InputComparison.of(workspace.root(), last.run().get(), last.readings(), run);
        } catch (InputException incomparable) {
            return InputCheck.worded(
                    order.report(),
                    files,
                    InputDelivery.Verdict.WARNED,
                    workspace,
                    texts -> texts.say(
                            "check.incomparable",
                            texts.language().say(incomparable.reason()).replace('\n', ' ')));
        }
        ServiceRules rules = new ServiceRules(workspace);
        List<Finding> findings = changes.stream()
                .flatMap(change ->
                        rules.inputCheck(change.fact()).stream().map(decision -> new Finding(change.path(), decision)))
                .filter(finding -> finding.verdict() != InputDelivery.Verdict.ACCEPTED)
                .toList();
        InputDelivery.Verdict verdict = findings.stream()
                .map(Finding::verdict)
                .max(Comparator.naturalOrder())
                .orElse(InputDelivery.Verdict.ACCEPTED);
        return InputCheck.worded(
                order.report(),
                files,
                verdict,
                workspace,
                texts -> findings.stream().map(finding -> finding.in(texts)).collect(Collectors.joining("\n")));
    }
}
