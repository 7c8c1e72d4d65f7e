package dev.vigia.cli.operate;

import dev.vigia.InputException;
import dev.vigia.cli.common.ExitCodes;
import dev.vigia.cli.common.WorkspaceCommand;
import dev.vigia.cli.common.WorkspaceOption;
import dev.vigia.service.definitions.ServiceSettings;
import dev.vigia.sources.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "fetch", description = "Fetches sources now, and prints the paths of their copies. No report is run.")
public final class FetchCommand extends WorkspaceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SOURCE", description = "A name under \"sources\" in config/service.yaml (default: all).")
    private List<String> names = new ArrayList<>();

    /** A source that fails is named, and does not stop the others. */
    @Override
    public Integer call() {
        Sources sources = ServiceSettings.sourcesOf(home.open(), WorkspaceOption.system());
        List<String> chosen = names.isEmpty() ? sources.names() : names;
        if (chosen.isEmpty()) {
            throw InputException.of("error.no-sources", ServiceSettings.FILE);
        }
        int code = 0;
        for (String name : chosen) {
            try {
                out().println(sources.fetch(name));
            } catch (InputException problem) {
                code = ExitCodes.failed(problem, terminal());
            }
        }
        return code;
    }
}
