package dev.vigia.cli.rules;

import dev.vigia.render.Language;
import dev.vigia.rules.review.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "fields", description = "Prints the reference of every fact and field, in Markdown.")
final class RulesFieldsCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(names = "--language", paramLabel = "LANG", description = "en (the default) or pt.")
    private Language language = Language.EN;

    @Override
    public void run() {
        command.commandLine().getOut().print(Reference.markdown(language.code()));
    }
}
