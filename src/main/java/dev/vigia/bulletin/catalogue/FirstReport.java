package dev.vigia.bulletin.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.input.FileTree;
import dev.vigia.input.Reading;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.Defaults;
import dev.vigia.workspace.FileSet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The report that suits a file, with the rest of a new workspace. It has been run once, and nothing has been written.
 *
 * @param file the path of its configuration among {@code files}
 * @param warnings those of the run, including any of the reading
 */
public record FirstReport(Catalogue.Kind kind, String file, FileSet files, Reading reading, List<Message> warnings) {
    private static final String SHARED_SETTINGS = "config/vigia.yaml";
    private static final Pattern COUNTRY_OF_HOLIDAYS = Pattern.compile("(?m)^holidays: ([A-Z]{2})\\b");

    /**
     * Drafts the report and tries it.
     *
     * @param chosen the kind of report, if the user has named one
     */
    public static FirstReport of(Path root, OfferedFile offered, Optional<Catalogue.Kind> chosen) {
        Path path = offered.input().path();
        if (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
            throw InputException.of("error.not-readable-again").at(path.toString());
        }
        ReportDraft draft = ReportDraft.of(root, Defaults.all(), offered, chosen);
        String name = Names.fold(
                        String.valueOf(path.toAbsolutePath().normalize().getFileName())
                                .replaceFirst("\\..*", ""))
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String report = name.isEmpty() ? Names.of(draft.kind()) : name;
        FileSet files = withHolidaysOf(draft, ReportDraft.with(Defaults.all(), report, draft.yaml()));
        return new FirstReport(
                draft.kind(),
                Catalogue.FOLDER + report + ".yaml",
                files,
                draft.reading(),
                ReportDraft.open(root, files, report, FileTree.DISK)
                        .run(null, offered.today())
                        .warnings());
    }

    /** Schedules in working days use the workspace's holidays, which are Portugal's only for Portugal's data. */
    private static FileSet withHolidaysOf(ReportDraft draft, FileSet files) {
        Matcher suggested = COUNTRY_OF_HOLIDAYS.matcher(draft.yaml());
        String holidays = suggested.find() ? suggested.group(1) : "none";
        String settings = COUNTRY_OF_HOLIDAYS
                .matcher(new String(files.find(SHARED_SETTINGS).orElseThrow().bytes(), UTF_8))
                .replaceFirst("holidays: " + holidays);
        return files.with(SHARED_SETTINGS, Optional.of(Content.of(settings.getBytes(UTF_8))));
    }
}
