package dev.vigia.cli.setup;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.MessageFile;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.workspace.Workspace;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "messages",
        description =
                "Prints every message of a language, to translate or change. Those that it lacks are comments, in English.")
public final class MessagesCommand extends WorkspaceCommand implements Runnable {
    @Parameters(paramLabel = "LANG", description = "The code of a language, such as es or pt-BR. It may be a new one.")
    private String code;

    @Override
    public void run() {
        Languages all = Workspace.onDisk(home.root()).languages();
        Language language = all.find(code).orElseGet(() -> {
            MessageFile empty = MessageFile.of("messages_" + code + ".properties", () -> "")
                    .orElseThrow(() -> InputException.of("error.not-a-language-code", code));
            return all.with(List.of(empty)).named(code);
        });
        PrintWriter out = out();
        out.println("language.name = " + language.name());
        out.println("language.locale = " + language.locale().toLanguageTag());
        Set<String> keys = new TreeSet<>(all.english().ownWords().keySet());
        keys.addAll(language.ownWords().keySet());
        keys.removeIf(key -> key.startsWith("language."));
        for (String key : keys) {
            out.println((language.lacks(key) ? "# " : "") + key + " = "
                    + escaped(language.find(key).orElseThrow()));
        }
    }

    private static String escaped(String words) {
        return words.replace("\\", "\\\\").replace("\n", "\\n").replaceAll("^ | $", "\\\\u0020");
    }
}
