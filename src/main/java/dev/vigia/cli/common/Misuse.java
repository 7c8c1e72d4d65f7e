package dev.vigia.cli.common;

import dev.vigia.Explained;
import dev.vigia.Message;
import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.MutuallyExclusiveArgsException;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a command line. Picocli finds the fault, but has words for it only in English. */
public final class Misuse {
    private static final int MOST_SUGGESTED = 3;

    private Misuse() {}

    public static int explain(ParameterException problem, Terminal terminal) {
        if (!problem.getCommandLine().getSubcommands().isEmpty()
                && !(problem instanceof UnmatchedArgumentException)
                && problem.getCause() == null) {
            problem.getCommandLine().usage(terminal.err());
            return ExitCodes.BAD_INPUT;
        }
        terminal.fail(reason(problem));
        if (problem instanceof UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()) {
            terminal.tell(
                    "cli.did-you-mean",
                    Message.anyOf(unknown.getSuggestions().stream()
                            .limit(MOST_SUGGESTED)
                            .toList()));
        }
        terminal.tell("cli.see-help", problem.getCommandLine().getCommandSpec().qualifiedName());
        return ExitCodes.BAD_INPUT;
    }

    private static Message reason(ParameterException problem) {
        if (problem instanceof UnmatchedArgumentException unmatched) {
            return Message.of(
                    unmatched.isUnknownOption() ? "error.unknown-option" : "error.unexpected-argument",
                    unmatched.getUnmatched().get(0));
        }
        List<String> unknown = problem.getCommandLine().getUnmatchedArguments();
        if (!unknown.isEmpty() && unknown.get(0).startsWith("--")) {
            return Message.of("error.unknown-option", unknown.get(0));
        }
        if (problem instanceof MissingParameterException missing) {
            return Message.of(
                    "error.missing-argument",
                    Message.allOf(
                            missing.getMissing().stream().map(Misuse::usage).toList()));
        }
        if (problem instanceof OverwrittenOptionException repeated) {
            return Message.of("error.repeated-option", name(repeated.getOverwritten()));
        }
        if (problem instanceof MutuallyExclusiveArgsException) {
            List<String> named = Pattern.compile("--[\\w-]+")
                    .matcher(String.valueOf(problem.getMessage()))
                    .results()
                    .map(found -> found.group())
                    .distinct()
                    .toList();
            return Message.of("error.exclusive-options", Message.allOf(named));
        }
        Message place = problem.getArgSpec() == null ? Message.NONE : Message.verbatim(name(problem.getArgSpec()));
        for (Throwable cause = problem.getCause(); cause != null; cause = cause.getCause()) {
            if (cause instanceof Explained explained) {
                return explained.reason().at(place);
            }
        }
        return problem.getValue() == null
                ? Message.about(problem)
                : Message.of("error.wrong-argument", problem.getValue()).at(place);
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.names()[0] : argument.paramLabel();
    }

    private static String usage(ArgSpec argument) {
        return argument.isOption() && argument.arity().max() > 0
                ? name(argument) + " " + argument.paramLabel()
                : name(argument);
    }
}
