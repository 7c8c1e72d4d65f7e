package dev.vigia.service;

import dev.vigia.Digests;
import dev.vigia.Names;
import dev.vigia.Release;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.render.Language;
import dev.vigia.rules.service.Publication;
import dev.vigia.rules.service.ServiceRules;
import dev.vigia.store.Run;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.ArchivedFiles;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Definitions;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.RecordingFileTree;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a run from one version of the definitions, noting all that it reads; and makes it again from the archive. */
public final class RunBuilder {
    private static final int ID_CHARACTERS = 12;

    /**
     * Which report to make, and for which day.
     *
     * @param asOf null for {@code today} or, on simulated data, their last day
     * @param late whether to say on each PDF that the input has not come
     */
    public record Order(String report, @Nullable LocalDate asOf, LocalDate today, boolean late) {}

    /** A finished run that is not in the archive yet; {@code files} are its outputs by name. */
    public record Product(
            Run run,
            FileSet definitions,
            FileSet inputs,
            List<Run.Part> parts,
            List<Run.Output> outputs,
            FileSet files,
            Bulletin.Issue issue) {
        public void archive(Transaction transaction) {
            transaction.runs().add(run, definitions, inputs, parts, outputs, files);
        }
    }

    private RunBuilder() {}

    public static Product make(Workspace workspace, Order order, Instant now) {
        Path root = workspace.root();
        FileSet definitions = Definitions.forRun(workspace.definitions(), Catalogue.file(workspace, order.report));
        RecordingFileTree recording = new RecordingFileTree(root);
        Workspace recorded = Workspace.of(root, definitions, recording);
        AtomicBoolean datedByData = new AtomicBoolean();
        Function<LocalDate, String> id = asOf -> Digests.ofParts(
                        Release.VERSION,
                        order.report,
                        asOf,
                        datedByData,
                        order.late,
                        definitions.digest(),
                        recording.inputs().digest())
                .substring(0, ID_CHARACTERS);
        Catalogue catalogue = new Catalogue(WorkspaceSettings.of(recorded, WorkspaceSettings.Imprint.ofRun(id, order.late)));
        Bulletin bulletin = catalogue.open(order.report);
        datedByData.set(order.asOf == null && bulletin.isSimulated());
        Bulletin.Issue issue = bulletin.run(order.asOf, order.today);
        Settings settings = catalogue.settings(order.report);
        Run run = new Run(
                id.apply(issue.asOf()),
                order.report,
                issue.asOf(),
                !datedByData.get(),
                order.late,
                Release.VERSION,
                root.toAbsolutePath().normalize().toString(),
                definitions.digest(),
                recording.inputs().digest(),
                bulletin.isSimulated(),
                settings.text("company").orElse(""),
                String.join("\n", issue.warnings()),
                now);
        Map<String, Content> files = new HashMap<>();
        List<Run.Output> outputs = new ArrayList<>();
        for (Bulletin.Output output : issue.outputs()) {
            Content content = Content.of(output.content());
            files.put(fileName(order.report, issue, output), content);
            outputs.add(new Run.Output(
                    run.id(),
                    outputs.size(),
                    fileName(order.report, issue, output),
                    output.part(),
                    output.language(),
                    content.digest()));
        }
        return new Product(
                run,
                definitions,
                recording.inputs(),
                parts(run, issue, Names.of(Catalogue.kind(settings)), new ServiceRules(recorded)),
                outputs,
                new FileSet(files),
                issue);
    }

    public static String fileName(String report, Bulletin.Issue issue, Bulletin.Output output) {
        return report + "-" + issue.asOf() + output.suffix();
    }

    private static List<Run.Part> parts(Run run, Bulletin.Issue issue, String kind, ServiceRules rules) {
        List<Run.Part> parts = new ArrayList<>();
        for (Bulletin.Part part : issue.parts()) {
            parts.add(new Run.Part(
                    run.id(),
                    parts.size(),
                    part.name(),
                    part.status(),
                    String.join(
                            "|",
                            rules.audiences(
                                    new Publication(run.asOf(), run.report(), kind, part.name(), part.status()))),
                    part.title().in(Language.PT).orElseThrow(),
                    part.title().in(Language.EN).orElseThrow(),
                    part.headline().in(Language.PT).orElseThrow(),
                    part.headline().in(Language.EN).orElseThrow()));
        }
        return parts;
    }

    /** From the archive alone: nothing is read from the workspace. */
    public static Bulletin.Issue remake(Store store, Run run) {
        Path root = Path.of(run.root());
        Workspace archived = store.read(transaction -> Workspace.of(
                root,
                transaction.contents().set(run.definitions()),
                new ArchivedFiles(root, transaction.contents().set(run.inputs()))));
        return new Catalogue(WorkspaceSettings.of(archived, WorkspaceSettings.Imprint.ofRun(asOf -> run.id(), run.late())))
                .open(run.report())
                .run(run.dateAsked() ? run.asOf() : null, run.asOf());
    }
}
