package dev.vigia.cli.common;

import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The form in which a command prints its table. */
public final class FormatOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "FORMAT", order = 50, description = "table (the default), csv or json.")
    private TableFormat format = TableFormat.TABLE;

    public TableFormat chosen() {
        return format;
    }

    public void print(List<ResultTable> tables) {
        command.commandLine().getOut().print(tables.stream().map(format::write).collect(Collectors.joining("\n")));
    }
}
