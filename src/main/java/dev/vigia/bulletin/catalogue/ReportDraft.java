package dev.vigia.bulletin.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.ReportKind;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.FileTree;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The configuration of the report that suits a file. It states how the file was read, so that later deliveries are
 * read the same way and not guessed again.
 *
 *
 * @param obstacle why such a report would fail although the file can be read, as it does with too many series
 */
public record ReportDraft(Catalogue.Kind kind, String yaml, Reading reading, Optional<InputException> obstacle) {
    private record Recognised(Catalogue.Kind kind, ReportKind.Draft draft) {}

    private static final String TRIAL = "draft";

    /**
     * Reads the file as the report would.
     *
     * @param definitions those of the workspace at {@code root}; its own reports are not looked at
     * @param chosen the kind of report, if the user has named one
     * @throws InputException if the file cannot be read, or can be read in more than one way
     */
    public static ReportDraft of(Path root, FileSet definitions, OfferedFile offered, Optional<Catalogue.Kind> chosen) {
        OfferedFile file = chosen.isPresent() ? offered.chosen() : offered;
        Recognised found = chosen.map(kind ->
                        new Recognised(kind, kind.declaration().draft(file).orElseThrow()))
                .orElseGet(() -> recognise(file));
        file.input()
                .options()
                .requireAmong(found.kind.declaration().input().parts(), Message.of("data." + Names.of(found.kind)));
        List<String> ownLines = found.draft.lines().get();
        Function<ReadOptions, String> yaml = options -> yaml(found, ownLines, file, options, root);
        Map<Path, Reading> readings = new ConcurrentHashMap<>();
        FileTree listener = new FileTree() {
            @Override
            public void note(Path path, Reading reading) {
                readings.put(whole(path), reading);
            }
        };
        Optional<InputException> obstacle = Optional.empty();
        try {
            Bulletin bulletin =
                    open(root, with(definitions, TRIAL, yaml.apply(file.input().options())), TRIAL, listener);
            bulletin.read(AsOfDate.of(bulletin, null, file.today()));
        } catch (InputException problem) {
            obstacle = Optional.of(problem);
        }
        Reading reading = readings.get(whole(file.input().path()));
        if (reading == null) {
            throw obstacle.orElseThrow();
        }
        return new ReportDraft(
                found.kind,
                yaml.apply(reading.options()),
                reading.named(file.input().path().toString()),
                obstacle);
    }

    /** Returns {@code definitions} with one report in place of their own. */
    static FileSet with(FileSet definitions, String name, String yaml) {
        return definitions
                .only(path -> !path.startsWith(Catalogue.FOLDER))
                .with(Catalogue.FOLDER + name + ".yaml", Optional.of(Content.of(yaml.getBytes(UTF_8))));
    }

    static Bulletin open(Path root, FileSet definitions, String name, FileTree inputs) {
        return new Catalogue(WorkspaceSettings.of(Workspace.of(root, definitions, inputs))).open(name);
    }

    /** Asks each kind in turn, and stops at the first that is certain. */
    private static Recognised recognise(OfferedFile file) {
        List<Recognised> found = new ArrayList<>();
        for (Catalogue.Kind kind : Catalogue.Kind.values()) {
            Optional<ReportKind.Draft> draft = kind.declaration().draft(file);
            draft.ifPresent(offer -> found.add(new Recognised(kind, offer)));
            if (draft.filter(offer -> offer.suitability() == ReportKind.Suitability.CERTAIN)
                    .isPresent()) {
                break;
            }
        }
        return Collections.max(found, Comparator.comparing(each -> each.draft.suitability()));
    }

    private static String yaml(
            Recognised found, List<String> ownLines, OfferedFile file, ReadOptions options, Path root) {
        List<String> lines = new ArrayList<>(List.of(
                "# docs/configuration.md describes every key.",
                "kind: " + Names.of(found.kind),
                found.kind.declaration().input().name() + ":",
                "  path: " + located(file.input().path(), root)));
        for (ReadOption<?> option : ReadOption.ALL) {
            String values =
                    options.texts(option).stream().map(ReportDraft::quoted).collect(Collectors.joining(", "));
            if (options.has(option)) {
                lines.add("  " + option.name() + ": " + (option.repeats() ? "[" + values + "]" : values));
            }
        }
        file.hints().history().ifPresent(path -> lines.add("history: " + located(path, root)));
        file.hints().real().ifPresent(column -> lines.add("real: " + quoted(column)));
        file.hints().selling().ifPresent(column -> lines.add("selling: " + quoted(column)));
        lines.addAll(ownLines);
        lines.add("schedule: on arrival   # or, for example: working days at 09:30");
        return String.join("\n", lines) + "\n";
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** The file is read where it is, so that its next version is too. */
    private static String located(Path path, Path root) {
        return quoted(
                (whole(path).startsWith(whole(root)) ? whole(root).relativize(whole(path)) : whole(path)).toString());
    }

    /** A heading may hold line breaks and other control characters, which only double quotation marks can carry. */
    private static String quoted(String text) {
        if (text.codePoints().noneMatch(ReportDraft::needsEscape)) {
            return "'" + text.replace("'", "''") + "'";
        }
        return text.codePoints()
                .mapToObj(point -> needsEscape(point) || point == '"' || point == '\\'
                        ? String.format(Locale.ROOT, "\\u%04x", point)
                        : Character.toString(point))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static boolean needsEscape(int point) {
        return Character.isISOControl(point)
                || point == 0x2028
                || point == 0x2029
                || point == 0xFEFF
                || point == 0xFFFE
                || point == 0xFFFF;
    }
}
