package dev.vigia.cli.common;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.input.Reading;
import dev.vigia.input.Source;
import dev.vigia.workspace.Workspace;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Prints messages in the language that {@code --language} names. Every command takes that option. */
public final class Terminal {
    /** The name under which the main command holds it. */
    public static final String MIXIN = "terminal";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec main;

    private List<String> arguments = List.of();
    private @Nullable Language language;

    public static Terminal of(CommandSpec command) {
        return (Terminal) requireNonNull(command.root().mixins().get(MIXIN)).userObject();
    }

    /** The language is taken from the arguments as they were typed, because a fault in them must be said in it too. */
    public void follow(List<String> typed) {
        arguments = typed;
    }

    @Option(
            names = "--language",
            paramLabel = "LANG",
            scope = ScopeType.INHERIT,
            order = 52,
            completionCandidates = Codes.class,
            description = "Of errors, notes, and a PDF that --pdf names. Default: en.")
    void refuseUnknown(@Nullable String code) {
        if (code != null) {
            languages().named(code);
        }
    }

    public Language language() {
        Language known = language;
        if (known == null) {
            Languages all = languages();
            known = valueOf("--language").flatMap(all::find).orElse(all.english());
            language = known;
        }
        return known;
    }

    private Languages languages() {
        try {
            return Workspace.onDisk(Path.of(valueOf("--workspace").orElse("."))).languages();
        } catch (InputException | InvalidPathException unreadable) {
            // The command itself reports this, if it needs the workspace.
            return Languages.bundled();
        }
    }

    private Optional<String> valueOf(String flag) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).startsWith(flag + "=")) {
                return Optional.of(arguments.get(i).substring(flag.length() + 1));
            }
            if (arguments.get(i).equals(flag) && i + 1 < arguments.size()) {
                return Optional.of(arguments.get(i + 1));
            }
        }
        return Optional.empty();
    }

    /** Prints a result on standard output. */
    public void print(Message message) {
        out().println(language().say(message));
    }

    public void print(String key, Object... arguments) {
        print(Message.of(key, arguments));
    }

    /** Prints what a command has done on standard error. */
    public void tell(Message message) {
        eachLine("", message);
    }

    public void tell(String key, Object... arguments) {
        tell(Message.of(key, arguments));
    }

    public void note(Message message) {
        eachLine(language().say("cli.note") + " ", message);
    }

    public void warn(Message message) {
        eachLine(language().say("cli.warning") + " ", message);
    }

    public void fail(Message message) {
        eachLine("vigia: ", message);
    }

    /** Says what was assumed about a file, and what may make its figures wrong. */
    public void explain(Reading reading) {
        reading.assumptions().forEach(this::note);
        reading.warnings().forEach(this::warn);
    }

    private void eachLine(String prefix, Message message) {
        language().say(message).lines().forEach(line -> err().println(prefix + line));
    }

    /** Returns standard input, under the name by which errors call it. */
    public Source standardInput() {
        return Source.ofStream(language().say("cli.standard-input"), System.in);
    }

    public PrintWriter out() {
        return main.commandLine().getOut();
    }

    public PrintWriter err() {
        return main.commandLine().getErr();
    }

    /** What the shell offers after {@code --language}. */
    static final class Codes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Languages.bundled().all().stream().map(Language::code).iterator();
        }
    }
}
