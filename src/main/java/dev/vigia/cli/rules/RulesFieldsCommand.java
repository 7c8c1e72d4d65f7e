package dev.vigia.cli.rules;

import dev.vigia.cli.common.Terminal;
import dev.vigia.rules.review.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "fields", description = "Prints the reference of every fact and field, in Markdown.")
final class RulesFieldsCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        command.commandLine()
                .getOut()
                .print(Reference.markdown(Terminal.of(command).language()));
    }
}
