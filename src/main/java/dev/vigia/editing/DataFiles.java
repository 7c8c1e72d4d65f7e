package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Names;
import dev.vigia.input.Source;
import dev.vigia.input.TableReader;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.ConfigurationSnapshot;
import dev.vigia.store.Account;
import dev.vigia.workspace.Outputs;
import dev.vigia.workspace.SourceCopies;
import dev.vigia.workspace.Workspace;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The files that someone in a browser may name in a report: those in the workspace's folders of data. Its other folders
 * hold secrets and the archive, and the rest of the server is not the workspace's.
 */
public final class DataFiles {
    private static final List<String> FOLDERS = List.of("data", "examples", "fetched");
    private static final List<String> OTHER_FOLDERS = List.of("archive", "config", "report-templates", "rules");
    private static final int LONGEST_NAME = 48;

    private DataFiles() {}

    /**
     * Returns their paths from the workspace, with those of folders of dated files. A link may lead anywhere, so none is
     * listed. Nor is a report's main input, which may hold personal records that the editor of tables would show.
     */
    public static List<String> list(ConfigurationSnapshot snapshot) {
        Workspace workspace = snapshot.workspace();
        List<Path> inputs = snapshot.reports().values().stream()
                .flatMap(report -> report.input().stream())
                .map(input -> input.toAbsolutePath().normalize())
                .toList();
        List<String> paths = new ArrayList<>();
        for (String folder : FOLDERS) {
            if (Files.isDirectory(workspace.resolve(folder), LinkOption.NOFOLLOW_LINKS)) {
                for (Path entry : TableReader.list(workspace.resolve(folder))) {
                    String name = String.valueOf(entry.getFileName());
                    boolean isData = isData(name)
                            || Files.isDirectory(entry)
                            || SourceCopies.sourceAt(workspace, entry).isPresent();
                    if (isData
                            && !name.startsWith(".")
                            && !Files.isSymbolicLink(entry)
                            && !inputs.contains(entry.toAbsolutePath().normalize())) {
                        paths.add(folder + "/" + name);
                    }
                }
            }
        }
        return paths;
    }

    private static boolean isData(String name) {
        return TableReader.isTable(Path.of(name)) || name.matches("(?i).+\\.(geo)?json");
    }

    /** Whether reports may be written to a folder of this name in the workspace. */
    public static boolean suitsOutput(String folder) {
        String name = folder.toLowerCase(Locale.ROOT);
        return name.matches("\\w[\\w-]{0,63}") && !FOLDERS.contains(name) && !OTHER_FOLDERS.contains(name);
    }

    /**
     * Keeps an upload in the folder of data, under a name that no file has, and returns its path.
     *
     * @param isFree whether a name, without its ending, may be taken
     * @throws DeclinedException if the file's name is not that of a table or a map
     */
    public static synchronized String keep(Service service, Source upload, Account author, Predicate<String> isFree) {
        Matcher ending =
                Pattern.compile("(?s)(.*?)((\\.[A-Za-z]{2,7})(\\.gz)?)").matcher(upload.name());
        if (!ending.matches() || !isData("data" + ending.group(2))) {
            throw new DeclinedException("declined.not-a-table", upload.name());
        }
        String extension = ending.group(2).toLowerCase(Locale.ROOT);
        Workspace workspace = service.activeConfiguration().snapshot().workspace();
        String name = freeName(
                ending.group(1), isFree.and(each -> !Files.exists(workspace.resolve("data/" + each + extension))));
        String path = "data/" + name + extension;
        Outputs.write(workspace.resolve(path), out -> {
            try (InputStream in = upload.opener().open()) {
                in.transferTo(out);
            }
        });
        String detail = name + ": " + upload.name() + ", SHA-256 " + upload.digest();
        service.store()
                .change(transaction ->
                        transaction.events().add(service.system().now(), author.name(), "uploaded", detail));
        return path;
    }

    static String freeName(String wanted, Predicate<String> isFree) {
        String plain = Names.fold(wanted).replaceAll("[^a-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(LONGEST_NAME, plain.length())).replaceAll("^-|-$", "");
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> (stem.isEmpty() ? "report" : stem) + (i == 1 ? "" : "-" + i))
                .filter(isFree)
                .findFirst()
                .orElseThrow();
    }
}
