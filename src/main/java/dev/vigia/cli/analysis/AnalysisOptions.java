package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.Analysis;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.NamedFiles;
import dev.vigia.cli.common.Flags;
import dev.vigia.cli.common.Terminal;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import dev.vigia.input.Source;
import dev.vigia.input.ValueTypes;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.option.ValueType;
import dev.vigia.render.Cover;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.Workspace;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What all analysis commands take: a file and how to read it, and the form of the result. */
final class AnalysisOptions {
    private static final String STANDARD_INPUT = "-";

    /** Hides what is dated after a day. */
    static final Option<LocalDate> UNTIL = Option.of("as-of", ValueTypes.DATE).wordedAs("until");

    private static final Option<TableFormat> FORMAT =
            Option.of("format", ValueType.choice(TableFormat.class, "format")).byDefault(TableFormat.TABLE);
    private static final Option<String> PDF = Option.of("pdf", ValueType.FILE);
    private static final Option<String> WORKSPACE = Option.of("workspace", ValueType.text("DIR"));

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "A CSV file or a workbook, or - for standard input.")
    private Path file;

    private final Flags flags;
    private final List<Reading> readings = new ArrayList<>();
    private @Nullable OptionValues values;

    /** @param reading the reading options that the command's reader takes */
    AnalysisOptions(List<OptionGroup> shared, List<ReadOption<?>> reading, Option<?>... own) {
        flags = new Flags(
                Stream.of(List.of(own), OptionGroup.optionsOf(shared), List.of(FORMAT, PDF, WORKSPACE))
                        .<Option<?>>flatMap(List::stream)
                        .toList(),
                reading);
    }

    /** Picocli calls this while it describes the command, which is when flags can still be added. */
    @Spec
    void declare(CommandSpec mixin) {
        flags.addTo(mixin);
    }

    /** Declares a flag that chooses what a command prints. */
    static Option<Boolean> choosing(String name) {
        return Option.of(name, ValueTypes.FLAG).wordedAs("print-" + name).byDefault("no");
    }

    OptionValues values() {
        OptionValues known = values;
        if (known == null) {
            known = flags.read(command, () -> workspace().languages());
            values = known;
        }
        return known;
    }

    /** Refuses two flags that each choose another table. */
    void requireAtMostOne(List<Option<Boolean>> choices) {
        List<String> given =
                choices.stream().filter(values()::get).map(Option::flag).toList();
        if (given.size() > 1) {
            throw InputException.of("error.different-tables", Message.allOf(given));
        }
    }

    NamedFiles files() {
        return new NamedFiles(workspace(), true);
    }

    Path file() {
        return file;
    }

    Source source() {
        return file.toString().equals(STANDARD_INPUT) ? terminal().standardInput() : Source.of(file);
    }

    ReadOptions readOptions() {
        return ReadOptions.of(values());
    }

    /** Says on standard error what was assumed or left out, and keeps the reading for the PDF's annex. */
    void explain(Reading read) {
        readings.add(read);
        terminal().explain(read);
    }

    Workspace workspace() {
        // The other values may be written in the workspace's languages, so this one is read first.
        String folder = command.findOption(WORKSPACE.flag()).getValue();
        return folder == null ? Workspace.DEFAULTS : Workspace.at(Workspace.DEFAULTS.resolve(folder));
    }

    TableFormat format() {
        return values().get(FORMAT);
    }

    void warn(String key, Object... arguments) {
        terminal().warn(Message.of(key, arguments));
    }

    void warn(List<?> warnings) {
        terminal().warn(Message.joined("\n", warnings));
    }

    /** Prints the analysis, or {@code instead} in its place, and writes the PDF if one was asked for. */
    void publish(Analysis analysis, Optional<ResultTable> instead) {
        writePdf(analysis::title, (cover, texts) -> analysis.worksheet(texts).toPdf(workspace(), cover, texts));
        print(instead.map(List::of)
                .orElseGet(() -> format() == TableFormat.TABLE ? analysis.overview() : List.of(analysis.table())));
    }

    void print(List<ResultTable> tables) {
        out().print(tables.stream().map(format()::write).collect(Collectors.joining("\n")));
    }

    boolean wantsPdf() {
        return values().has(PDF);
    }

    /** Does nothing unless a PDF was asked for. */
    void writePdf(Function<Texts, String> title, BiFunction<Cover, Texts, byte[]> render) {
        if (wantsPdf()) {
            Path pdf = Workspace.DEFAULTS.resolve(values().get(PDF));
            if (pdf.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
                throw InputException.of("error.pdf-replaces-input").at(pdf.toString());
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
