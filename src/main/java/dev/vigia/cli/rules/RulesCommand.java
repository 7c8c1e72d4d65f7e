package dev.vigia.cli.rules;

import picocli.CommandLine.Command;

@Command(
        name = "rules",
        description = "Checks, tests and explains the rules, and shows what a change would have done.",
        subcommands = {
            RulesCheckCommand.class,
            RulesTestCommand.class,
            RulesImpactCommand.class,
            RulesExplainCommand.class,
            RulesFieldsCommand.class,
            RulesConvertCommand.class
        })
public final class RulesCommand {}
