package dev.vigia.service.run;

import dev.vigia.Digests;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.Release;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ProfiledInputs;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.catalogue.Catalogue;
import dev.vigia.bulletin.profile.InputProfile;
import dev.vigia.input.Note;
import dev.vigia.input.Reading;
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
import dev.vigia.workspace.RunFiles;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a run from one version of the definitions, noting all that it reads; and makes it again from the archive. */
public final class RunBuilder {
    private static final int ID_CHARACTERS = 12;

    /**
     * Which report to make, and for which day.
     *
     * @param asOf the date that was asked for, or null to let {@link AsOfDate} decide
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
            Bulletin.Result result) {
        public void archive(Transaction transaction) {
            transaction.runs().add(run, definitions, inputs, parts, outputs, files);
        }
    }

    private RunBuilder() {}

    /** A run whose inputs have been read and recorded, but not analysed. */
    public static final class ReadRun {
        private final Workspace workspace;
        private final Order order;
        private final Supplier<FileSet> recorded;
        private final Catalogue catalogue;
        private final Bulletin bulletin;
        private final AsOfDate date;
        private final Bulletin.Inputs inputs;

        private ReadRun(Workspace workspace, Order order, Supplier<FileSet> recorded) {
            this(workspace, order, recorded, bulletin -> AsOfDate.of(bulletin, order.asOf, order.today));
        }

        private ReadRun(
                Workspace workspace, Order order, Supplier<FileSet> recorded, Function<Bulletin, AsOfDate> dateOf) {
            this.workspace = workspace;
            this.order = order;
            this.recorded = recorded;
            catalogue = new Catalogue(WorkspaceSettings.of(workspace, stamp(order.late)));
            bulletin = catalogue.open(order.report);
            date = dateOf.apply(bulletin);
            inputs = bulletin.read(date);
        }

        public Order order() {
            return order;
        }

        public Bulletin.Inputs inputs() {
            return inputs;
        }

        public List<InputProfile> profiles() {
            return inputs instanceof ProfiledInputs profiled ? profiled.profiles() : List.of();
        }

        /** Returns how each input was read, a sentence on each line. */
        public Message reading() {
            List<Reading> readings =
                    workspace.inputs() instanceof RecordingFileTree recording ? recording.readings() : List.of();
            List<Message> lines = new ArrayList<>();
            for (Reading reading : readings) {
                Message file =
                        Message.verbatim(readings.size() > 1 ? reading.file().replaceFirst(".*[/\\\\]", "") : "");
                reading.sentences(Note.Level.DETAIL).forEach(sentence -> lines.add(sentence.at(file)));
            }
            return Message.joined("\n", lines);
        }

        /** Returns the data files that have been read. */
        public FileSet delivered() {
            return recorded.get().only(RunFiles::isData);
        }

        public String kind() {
            return Names.of(Catalogue.kind(catalogue.settings(order.report)));
        }

        /** Analyses and renders. {@code warnings} come before those of the analysis. */
        public Product finish(List<Message> warnings, Instant now) {
            Bulletin.Conclusions conclusions = inputs.analyse();
            FileSet definitions = workspace.definitions();
            FileSet read = recorded.get();
            // A file gives the same figures whether its reading was remembered or found again, so it is the same run.
            FileSet identity = read.only(key -> !key.startsWith(RunFiles.REMEMBERED));
            String id = Digests.ofParts(
                            Release.VERSION,
                            order.report,
                            conclusions.asOf(),
                            date.comesFromData(),
                            order.late,
                            definitions.digest(),
                            identity.digest())
                    .substring(0, ID_CHARACTERS);
            Bulletin.Result result = conclusions.render(id);
            Run run = new Run(
                    id,
                    order.report,
                    result.asOf(),
                    !date.comesFromData(),
                    order.late,
                    Release.VERSION,
                    workspace.root().toAbsolutePath().normalize().toString(),
                    definitions.digest(),
                    read.digest(),
                    bulletin.isSimulated(),
                    catalogue.settings(order.report).text("company").orElse(""),
                    Message.joined(
                            "\n",
                            Stream.concat(warnings.stream(), result.warnings().stream())
                                    .distinct()
                                    .toList()),
                    now);
            Map<String, Content> files = new HashMap<>();
            List<Run.Output> outputs = new ArrayList<>();
            for (Bulletin.Output output : result.outputs()) {
                String name = fileName(order.report, result, output);
                Content content = Content.of(output.content());
                files.put(name, content);
                outputs.add(
                        new Run.Output(id, outputs.size(), name, output.part(), output.language(), content.digest()));
            }
            read.find(RunNotes.CHANGES)
                    .ifPresent(changes -> figuresOf(run, outputs).ifPresent(figures -> {
                        String name = order.report + "-" + run.asOf() + "-changes.csv";
                        files.put(name, changes);
                        outputs.add(new Run.Output(id, outputs.size(), name, figures.part(), "", changes.digest()));
                    }));
            return new Product(
                    run,
                    definitions,
                    read,
                    parts(run, result, kind(), new ServiceRules(workspace)),
                    outputs,
                    new FileSet(files),
                    result);
        }
    }

    /** Makes a run without consulting the archive, and so without checking its inputs. */
    public static Product make(Workspace workspace, Order order, Instant now) {
        return read(workspace, order, RecordingFileTree.EarlierOutputs.NONE, () -> FileSet.EMPTY)
                .finish(List.of(), now);
    }

    public static ReadRun read(
            Workspace workspace,
            Order order,
            RecordingFileTree.EarlierOutputs earlier,
            Supplier<FileSet> lastAccepted) {
        FileSet definitions = Definitions.forRun(workspace.definitions(), Catalogue.file(workspace, order.report));
        RecordingFileTree recording =
                new RecordingFileTree(workspace.root(), workspace.inputs(), earlier, lastAccepted);
        return new ReadRun(Workspace.of(workspace.root(), definitions, recording), order, recording::inputs);
    }

    /** Reads all that the inputs hold, whatever the date of the order, with the readings among {@code lastAccepted}. */
    public static ReadRun readWhole(Workspace workspace, Order order, FileSet lastAccepted) {
        RecordingFileTree recording = new RecordingFileTree(
                workspace.root(), workspace.inputs(), RecordingFileTree.EarlierOutputs.NONE, () -> lastAccepted);
        return new ReadRun(
                Workspace.of(workspace.root(), workspace.definitions(), recording),
                order,
                recording::inputs,
                bulletin -> new AsOfDate(Optional.empty(), order.today));
    }

    /** Returns the run's table of figures among its outputs. */
    public static Optional<Run.Output> figuresOf(Run run, List<Run.Output> outputs) {
        return outputs.stream()
                .filter(output -> output.name().equals(run.report() + "-" + run.asOf() + ".csv"))
                .findFirst();
    }

    public static String fileName(String report, Bulletin.Result result, Bulletin.Output output) {
        return report + "-" + result.asOf() + output.suffix();
    }

    private static List<Run.Part> parts(Run run, Bulletin.Result result, String kind, ServiceRules rules) {
        List<Run.Part> parts = new ArrayList<>();
        for (Bulletin.Part part : result.parts()) {
            parts.add(new Run.Part(
                    run.id(),
                    parts.size(),
                    part.name(),
                    part.status(),
                    String.join(
                            "|",
                            rules.audiences(
                                    new Publication(run.asOf(), run.report(), kind, part.name(), part.status()))),
                    part.title(),
                    part.headline()));
        }
        return parts;
    }

    /** Makes a run again from the archive alone: nothing is read from the workspace. */
    public static Bulletin.Result remake(Store store, Run run) {
        return reread(run, archived(store, run.definitions()), archived(store, run.inputs()))
                .inputs
                .analyse()
                .render(run.id());
    }

    /** Makes the run again from the same definitions, with inputs to which notes for page one may have been added. */
    public static Product remake(Run run, FileSet definitions, FileSet inputs, Instant now) {
        return reread(run, definitions, inputs).finish(run.warnings().lines(), now);
    }

    public static FileSet archived(Store store, String digest) {
        return store.read(transaction -> transaction.contents().set(digest));
    }

    private static ReadRun reread(Run run, FileSet definitions, FileSet inputs) {
        Path root = Path.of(run.root());
        return new ReadRun(
                Workspace.of(root, definitions, new ArchivedFiles(root, inputs)),
                new Order(run.report(), run.dateAsked() ? run.asOf() : null, run.asOf(), run.late()),
                () -> inputs);
    }

    private static WorkspaceSettings.RunStamp stamp(boolean late) {
        return late ? WorkspaceSettings.RunStamp.LATE_INPUT : WorkspaceSettings.RunStamp.NONE;
    }
}
