package dev.vigia.cli.setup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Names;
import dev.vigia.bulletin.catalogue.ReportDraft;
import dev.vigia.cli.common.Terminal;
import dev.vigia.input.Note;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import dev.vigia.input.Source;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.workspace.Defaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Shows how a file is understood, and which kind of report it suits.")
public final class InspectCommand implements Runnable {
    /** The reading as JSON. */
    record Document(
            String file,
            String kind,
            List<Column> columns,
            List<Sentence> notes,
            List<ReadOptions.Given> options,
            Reading.Sample sample,
            @Nullable String obstacle) {}

    record Column(String name, String role, String unit) {}

    record Sentence(String level, String key, String text) {}

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A CSV file, a workbook or a folder; - for standard input.")
    private Path file;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 0,
            description = "table (the default), json, or csv for the first rows alone.")
    private TableFormat format = TableFormat.TABLE;

    /** Only the terminal reads it, for the workspace's languages. */
    @Option(names = "--workspace", paramLabel = "DIR", order = 1, description = "Use its languages.")
    @Nullable
    Path workspace;

    @Mixin
    private OfferOptions offer;

    @Override
    public void run() {
        Optional<Source> piped =
                file.toString().equals("-") ? Optional.of(Terminal.of(command).standardInput()) : Optional.empty();
        ReportDraft draft = piped.map(this::draftOfStandardInput).orElseGet(() -> draft(file));
        Reading reading =
                piped.map(input -> draft.reading().named(input.name())).orElse(draft.reading());
        PrintWriter out = command.commandLine().getOut();
        switch (format) {
            case TABLE -> printSentences(draft, reading, out);
            case CSV -> out.print(format.write(sample(reading)));
            case JSON -> out.println(json(draft, reading));
        }
    }

    private ReportDraft draft(Path path) {
        return ReportDraft.of(Path.of(""), Defaults.all(), offer.offer(path), offer.kind());
    }

    /** A report reads a file by its path, so the input is kept in one for a moment. */
    private ReportDraft draftOfStandardInput(Source piped) {
        try (InputStream input = piped.opener().open()) {
            Path folder = Files.createTempDirectory("vigia");
            Path copy = folder.resolve("input");
            try {
                Files.copy(input, copy, StandardCopyOption.REPLACE_EXISTING);
                return draft(copy);
            } catch (InputException problem) {
                throw new InputException(
                        problem.reason().withTexts(text -> text.replace(copy.toString(), piped.name())));
            } finally {
                Files.deleteIfExists(copy);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void printSentences(ReportDraft draft, Reading reading, PrintWriter out) {
        Language language = Terminal.of(command).language();
        out.println(language.say("reading.suits." + Names.of(draft.kind()), reading.file()));
        draft.obstacle().ifPresent(problem -> out.println(language.say("reading.obstacle", problem.reason())));
        out.println();
        reading.sentences(Note.Level.OVERVIEW).forEach(sentence -> out.println("- " + language.say(sentence)));
        if (!reading.sample().rows().isEmpty()) {
            out.println();
            out.println(language.say("reading.first-rows"));
            out.print(format.write(sample(reading)));
        }
        if (!reading.options().given().isEmpty()) {
            out.println();
            out.println(language.say(
                    "reading.same-options",
                    reading.options().given().stream()
                            .map(given -> ReadOption.named(given.option()).typed(given.text()))
                            .collect(Collectors.joining(" "))));
        }
    }

    private static ResultTable sample(Reading reading) {
        ResultTable.Builder<List<String>> table =
                ResultTable.of("sample", reading.sample().rows());
        List<String> headings = reading.sample().headings();
        headings.forEach(heading -> table.column(heading, row -> row.get(headings.indexOf(heading))));
        return table.build();
    }

    private String json(ReportDraft draft, Reading reading) {
        Language language = Terminal.of(command).language();
        try {
            return new ObjectMapper()
                    .writerWithDefaultPrettyPrinter()
                    .writeValueAsString(new Document(
                            reading.file(),
                            Names.of(draft.kind()),
                            reading.columns().stream()
                                    .map(column -> new Column(column.name(), Names.of(column.role()), column.unit()))
                                    .toList(),
                            reading.notes().stream()
                                    .map(note -> new Sentence(
                                            Names.of(note.level()), note.kind(), language.say(note.message())))
                                    .toList(),
                            reading.options().given(),
                            reading.sample(),
                            draft.obstacle()
                                    .map(problem -> language.say(problem.reason()))
                                    .orElse(null)));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
