package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.Analysis;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.cli.common.ReadingOptions;
import dev.vigia.cli.common.Terminal;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import dev.vigia.input.Source;
import dev.vigia.render.Cover;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What all analysis commands take: a file and how to read it, and the form of the result. */
final class AnalysisOptions {
    private static final String STANDARD_INPUT = "-";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A CSV file or a workbook, or - for standard input.")
    private Path file;

    @Option(names = "--format", paramLabel = "FORMAT", order = 50, description = "table (the default), csv or json.")
    private TableFormat format = TableFormat.TABLE;

    @Option(names = "--pdf", paramLabel = "FILE", order = 51, description = "Also write a PDF.")
    private @Nullable Path pdf;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            order = 53,
            description = "Use its rules and templates, not the defaults.")
    private @Nullable Path workspace;

    @Mixin
    private ReadingOptions reading;

    private final List<Reading> readings = new ArrayList<>();

    Path file() {
        return file;
    }

    Source source() {
        return file.toString().equals(STANDARD_INPUT) ? Source.ofStream("standard input", System.in) : Source.of(file);
    }

    ReadOptions readOptions() {
        return reading.given();
    }

    /** Says on standard error what was assumed or left out, and keeps the reading for the PDF's annex. */
    void explain(Reading read) {
        readings.add(read);
        terminal().explain(read);
    }

    Workspace workspace() {
        return workspace == null ? Workspace.DEFAULTS : Workspace.at(workspace);
    }

    TableFormat format() {
        return format;
    }

    void warn(List<?> warnings) {
        terminal().warn(Message.joined("\n", warnings));
    }

    void publish(Analysis analysis) {
        publish(analysis, Optional.empty());
    }

    /** Prints the analysis, or {@code instead} in its place, and writes the PDF if one was asked for. */
    void publish(Analysis analysis, Optional<ResultTable> instead) {
        writePdf(analysis::title, (cover, texts) -> analysis.worksheet(texts).toPdf(workspace(), cover, texts));
        print(instead.map(List::of)
                .orElseGet(() -> format == TableFormat.TABLE ? analysis.overview() : List.of(analysis.table())));
    }

    void print(List<ResultTable> tables) {
        out().print(tables.stream().map(format::write).collect(Collectors.joining("\n")));
    }

    boolean wantsPdf() {
        return pdf != null;
    }

    /** Does nothing unless a PDF was asked for. */
    void writePdf(Function<Texts, String> title, BiFunction<Cover, Texts, byte[]> render) {
        if (pdf != null) {
            if (pdf.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
                throw new InputException(pdf.toString(), "the PDF would replace the input", "Give it another name");
            }
            Texts texts = new Texts(
                    workspace().languages().named(terminal().language().code()));
            boolean simulated = new InputSettings(file, readOptions()).isSimulated();
            Outputs.write(
                    pdf,
                    render.apply(
                            new Cover(title.apply(texts), String.valueOf(file.getFileName()), "", simulated)
                                    .withReadings(readings, texts.language()),
                            texts));
        }
    }

    /** Where to look for {@code name}: a file is found from the current folder, a code such as PT in the workspace. */
    Workspace homeOf(String name) {
        return Files.isRegularFile(Path.of(name)) ? Workspace.DEFAULTS : workspace();
    }

    HolidayCalendar holidays(String name) {
        return homeOf(name).holidays(name);
    }

    Terminal terminal() {
        return Terminal.of(command);
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    PrintWriter err() {
        return command.commandLine().getErr();
    }
}
