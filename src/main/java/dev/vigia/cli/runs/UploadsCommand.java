package dev.vigia.cli.runs;

import static java.util.Objects.requireNonNullElse;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.cli.common.FormatOption;
import dev.vigia.cli.common.Terminal;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.input.Source;
import dev.vigia.render.ResultTable;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.service.upload.InputUploads;
import dev.vigia.service.upload.UploadTrial;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Store;
import dev.vigia.store.Upload;
import dev.vigia.workspace.Outputs;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "uploads",
        description = "Tries a file as a report's input, publishes it, or undoes that.",
        subcommands = {
            UploadsCommand.Add.class,
            UploadsCommand.Listing.class,
            UploadsCommand.Publish.class,
            UploadsCommand.Undo.class,
            UploadsCommand.Discard.class
        })
public final class UploadsCommand {

    @Command(
            name = "add",
            description =
                    "Makes a trial of a report from a file, and prints the upload's number. The input stays as it is.")
    static final class Add extends WorkspaceCommand implements Callable<Integer> {
        @Parameters(
                index = "0",
                paramLabel = "REPORT",
                description = "The name of a file in config/reports, less .yaml.")
        private String report;

        @Parameters(index = "1", paramLabel = "FILE", description = "The new data.")
        private Path file;

        @Option(names = "--as-of", paramLabel = "DATE", description = "See only what was known then (default: today).")
        private @Nullable LocalDate asOf;

        @Option(
                names = "--out",
                paramLabel = "DIR",
                description = "Where the PDFs go. Default: trials/NUMBER in the workspace.")
        private @Nullable Path out;

        @Override
        public Integer call() throws InterruptedException {
            try (Store store = home.store()) {
                ServiceContext context = ServiceContext.of(home.open(), store, WorkspaceOption.system());
                Upload upload = new InputUploads(context)
                        .tryOut(
                                context.report(report),
                                new Source(
                                        String.valueOf(file.getFileName()),
                                        Source.of(file).opener()),
                                asOf,
                                WorkspaceOption.ACTOR);
                describe(store, upload, terminal());
                out().println(upload.id());
                return 0;
            }
        }

        private void describe(Store store, Upload upload, Terminal terminal) {
            UploadTrial trial = UploadTrial.of(store, upload);
            Path folder = requireNonNullElse(out, home.open().resolve("trials/" + upload.id()));
            terminal.tell(trial.reading());
            terminal.tell("cli.input-checks", Message.of("cli.verdict." + Names.of(trial.verdict())));
            terminal.language()
                    .say(trial.findings())
                    .lines()
                    .forEach(finding -> terminal.err().println("  " + finding));
            trial.warnings().forEach(terminal::warn);
            for (UploadTrial.Part part : trial.parts()) {
                terminal.tell(part.headline().at(Message.joined(", ", List.of(part.title(), trial.asOf()))));
                part.pdfs()
                        .forEach(name -> terminal.err()
                                .println("  "
                                        + Outputs.write(
                                                folder.resolve(name),
                                                UploadTrial.pdf(store, upload, name)
                                                        .orElseThrow()
                                                        .bytes())));
            }
            terminal.tell(
                    "cli.trial",
                    upload.id() + (trial.verdict() == InputDelivery.Verdict.STOPPED ? " --accept-input" : ""));
        }
    }

    @Command(name = "list", description = "Lists the latest uploads, newest first.")
    static final class Listing extends WorkspaceCommand implements Runnable {
        private static final int MOST_LISTED = 50;

        @Parameters(paramLabel = "REPORT", arity = "0..1", description = "Default: all.")
        private String report = "";

        @Mixin
        private FormatOption format;

        @Override
        public void run() {
            try (Store store = home.store()) {
                List<Upload> uploads =
                        store.read(transaction -> transaction.uploads().list(report, MOST_LISTED));
                format.print(List.of(ResultTable.of("uploads", uploads)
                        .column("upload", Upload::id)
                        .column("report", Upload::report)
                        .column("file", Upload::name)
                        .column(
                                "made_at",
                                upload -> upload.madeAt()
                                        .truncatedTo(ChronoUnit.SECONDS)
                                        .toString())
                        .column("by", Upload::actor)
                        .column("state", upload -> Names.of(upload.state()))
                        .build()));
            }
        }
    }

    /** A command on one upload. */
    abstract static class OnUpload extends WorkspaceCommand implements Runnable {
        @Parameters(paramLabel = "NUMBER", description = "As \"vigia uploads list\" gives it.")
        long id;

        /** Returns what to say. */
        abstract Message apply(InputUploads uploads);

        @Override
        public void run() {
            terminal().tell(home.<Message>withContext(context -> apply(new InputUploads(context))));
        }
    }

    @Command(name = "publish", description = "Makes a trial the report's input, and asks the service for a run.")
    static final class Publish extends OnUpload {
        @Option(names = "--send", description = "Send the report too. One that runs on arrival is always sent.")
        private boolean sends;

        @Option(
                names = "--accept-input",
                description = "Publish it although the input checks stop it. This is recorded.")
        private boolean acceptsInput;

        @Override
        Message apply(InputUploads uploads) {
            Upload upload = uploads.publish(id, sends, acceptsInput, WorkspaceOption.ACTOR);
            return Message.of(
                    upload.sends() ? "cli.published-and-sent" : "cli.published", upload.name(), upload.report());
        }
    }

    @Command(name = "undo", description = "Puts back the input that a published upload replaced.")
    static final class Undo extends OnUpload {
        @Override
        Message apply(InputUploads uploads) {
            return Message.of(
                    "cli.undone", uploads.undo(id, WorkspaceOption.ACTOR).report());
        }
    }

    @Command(name = "discard", description = "Deletes the file of a trial.")
    static final class Discard extends OnUpload {
        @Override
        Message apply(InputUploads uploads) {
            return Message.of(
                    "cli.discarded", uploads.discard(id, WorkspaceOption.ACTOR).name());
        }
    }
}
