package dev.vigia.service.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Language;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.render.Texts;
import dev.vigia.rules.Audiences;
import dev.vigia.store.Run;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.RunFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words the notes on page one of a run. They are kept among its inputs, so a run with a note has an id of its own and is
 * rebuilt to the byte like any other.
 */
public record RunNotes(WorkspaceSettings settings, FileSet inputs, List<Run.Part> parts) {
    /** The key of the list of changed figures, which a correction publishes beside its table of figures. */
    static final String CHANGES = "#changes";

    /** Page one has room for only a few; the list has the rest. */
    public static final int MOST_FIGURES = 3;

    /** Marks the run as a correction. Only the part that has the table of figures lists them. */
    public FileSet correction(
            Run original, List<Run.Part> originalParts, String reason, ChangedFigures figures, String partWithFigures) {
        FileSet noted = adding((part, texts) -> {
            List<String> notes = new ArrayList<>();
            notes.add(texts.say("correction.mark", original.id()) + " "
                    + (reason.isEmpty() ? texts.say("correction.no-reason") : texts.say("correction.reason", reason)));
            boolean listsFigures = part.name().equals(partWithFigures);
            originalParts.stream().filter(old -> old.name().equals(part.name())).forEach(old -> {
                String headline = texts.language().say(old.headline());
                if (!old.status().equals(part.status())) {
                    notes.add(texts.say(
                            "correction.status",
                            texts.say("status." + old.status()),
                            texts.say("status." + part.status())));
                }
                if ((!listsFigures || figures.changes().isEmpty())
                        && !headline.equals(texts.language().say(part.headline()))) {
                    notes.add(texts.say("correction.headline", headline));
                } else if (listsFigures && figures.changes().isEmpty()) {
                    notes.add(texts.say("correction.no-figures"));
                }
            });
            if (listsFigures && !figures.changes().isEmpty()) {
                notes.add(texts.say(
                        "correction.figures",
                        String.join("; ", figures.largest(MOST_FIGURES, texts)),
                        figures.changes().size()));
            }
            return notes;
        });
        return figures.changes().isEmpty()
                ? noted
                : noted.with(CHANGES, Optional.of(Content.of(figures.csv().getBytes(UTF_8))));
    }

    /** Adds a note about the sign-off. A company's statement never shows it, because it may speak of the ministry's alerts. */
    public FileSet signOff(Function<Texts, String> note) {
        return adding((part, texts) -> part.name().equals(Audiences.COMPANY) ? List.of() : List.of(note.apply(texts)));
    }

    private FileSet adding(BiFunction<Run.Part, Texts, List<String>> notes) {
        Map<String, Content> added = new HashMap<>();
        for (Language language : settings.workspace().languages().all()) {
            Texts texts = new Texts(language);
            for (Run.Part part : parts) {
                String key = RunFiles.notesKey(part.name(), language.code());
                String text = Stream.concat(
                                inputs.find(key).stream()
                                        .flatMap(earlier -> new String(earlier.bytes(), UTF_8).lines()),
                                notes.apply(part, texts).stream().map(note -> note.replaceAll("\\p{Cc}+", " ")))
                        .collect(Collectors.joining("\n"));
                if (!text.isEmpty()) {
                    added.put(key, Content.of(text.getBytes(UTF_8)));
                }
            }
        }
        return inputs.with(new FileSet(added));
    }
}
