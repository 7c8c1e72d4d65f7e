package dev.vigia.service.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.delivery.Json;
import dev.vigia.input.Source;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.inputcheck.InputCheck;
import dev.vigia.service.inputcheck.InputChecker;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Store;
import dev.vigia.store.Upload;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.RunFiles;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a report would make of an uploaded file.
 *
 * @param reading how the file was understood
 * @param findings why the input checks would stop it or warn of it, a line for each reason
 */
public record UploadTrial(
        String asOf,
        Message reading,
        InputDelivery.Verdict verdict,
        Message findings,
        List<Part> parts,
        List<Message> warnings) {
    /** One document, with the name of its PDF in each language that the workspace prints. */
    public record Part(String name, String status, Message title, Message headline, List<String> pdfs) {}

    /** A finished trial, with the data files that it read and the files that it made. */
    record Made(FileSet inputs, FileSet outputs) {}

    private static final String SUMMARY = "trial.json";

    public LocalDate date() {
        return LocalDate.parse(asOf);
    }

    /**
     * Makes the report as if the file were in place. Nothing is written or recorded.
     *
     * @throws InputException if the report cannot be made from the file
     */
    static Made make(ServiceContext context, RunBuilder.Order order, Path target, Source upload) {
        ConfigurationSnapshot snapshot = context.configuration().snapshot();
        Workspace workspace = Workspace.of(
                snapshot.workspace().root(),
                snapshot.files(),
                new Overlay(target, upload, snapshot.workspaceSettings()));
        InputChecker.Checked read = new InputChecker(context::store, workspace, order, "").check();
        RunBuilder.ReadRun run = read.run();
        InputCheck check = read.check();
        Bulletin.Result result;
        try {
            result = run.inputs().analyse().render("");
        } catch (InputException problem) {
            throw new InputException(Message.joined("\n", List.of(check.findings(), problem.reason())));
        }
        Map<String, Content> files = new HashMap<>();
        List<Part> parts = new ArrayList<>();
        for (Bulletin.Part part : result.parts()) {
            Map<String, Content> pdfs = new TreeMap<>();
            result.outputs().stream()
                    .filter(output ->
                            output.part().equals(part.name()) && output.suffix().endsWith(".pdf"))
                    .forEach(output -> pdfs.put(
                            "trial-" + RunBuilder.fileName(order.report(), result, output),
                            Content.of(output.content())));
            files.putAll(pdfs);
            parts.add(new Part(part.name(), part.status(), part.title(), part.headline(), List.copyOf(pdfs.keySet())));
        }
        UploadTrial trial = new UploadTrial(
                result.asOf().toString(), run.reading(), check.verdict(), check.findings(), parts, result.warnings());
        files.put(SUMMARY, Content.of(Json.write(trial).getBytes(UTF_8)));
        return new Made(check.files(), new FileSet(files));
    }

    /** Reads the trial of an upload from the archive. */
    public static UploadTrial of(Store store, Upload upload) {
        return Json.read(
                        new String(
                                RunBuilder.archived(store, upload.trial())
                                        .find(SUMMARY)
                                        .orElseThrow()
                                        .bytes(),
                                UTF_8),
                        UploadTrial.class)
                .orElseThrow();
    }

    /** Returns one of the trial's PDFs. */
    public static Optional<Content> pdf(Store store, Upload upload, String name) {
        return RunBuilder.archived(store, upload.trial()).find(name).filter(unused -> !name.equals(SUMMARY));
    }

    /** The disk as it would be with the upload in place. Each PDF made from it says that it is a trial. */
    private record Overlay(Path target, Source upload, WorkspaceSettings settings) implements RunFiles {
        @Override
        public boolean exists(Path path) {
            return path.equals(target) || DISK.exists(path);
        }

        @Override
        public List<Path> list(Path folder) {
            return Stream.concat(
                            DISK.list(folder).stream(),
                            Stream.of(target).filter(file -> folder.equals(file.getParent())))
                    .distinct()
                    .sorted()
                    .toList();
        }

        @Override
        public Source open(Path file) {
            return file.equals(target) ? upload : DISK.open(file);
        }

        @Override
        public List<Workspace.Sent> sent(String suffix, LocalDate before, int most) {
            return List.of();
        }

        @Override
        public List<String> coverNotes(String part, String language) {
            return List.of(settings.workspace().languages().named(language).say("trial.mark"));
        }
    }
}
