package dev.vigia.cli.common;

import java.io.PrintWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that takes {@code --workspace}. */
public abstract class WorkspaceCommand {
    @Spec
    protected CommandSpec command;

    @Mixin
    protected WorkspaceOption home;

    protected final Terminal terminal() {
        return Terminal.of(command);
    }

    protected final PrintWriter out() {
        return terminal().out();
    }
}
