package dev.vigia.bulletin;

import dev.vigia.Language;
import dev.vigia.render.Cover;
import dev.vigia.workspace.Workspace;
import java.util.List;

/** Puts the notes of a run, such as its signer's comment or what a correction changed, on page one. */
public final class CoverNotes {
    private CoverNotes() {}

    /** Returns the cover with the notes that the workspace's run has for this part and language. */
    public static Cover addTo(Cover cover, Workspace workspace, String part, Language language) {
        List<String> notes = workspace.coverNotes(part, language.code());
        // A workspace may keep a layout that is older than the notes. Every layout prints the warning.
        boolean printsNotes = workspace
                .find("report-templates/layout.ftlx")
                .filter(layout -> layout.text().contains("cover.notes"))
                .isPresent();
        return notes.isEmpty()
                ? cover
                : printsNotes ? cover.withNotes(notes) : cover.alsoWarning(String.join(" ", notes));
    }
}
