package dev.vigia.workspace;

import dev.vigia.input.FileTree;
import java.time.LocalDate;
import java.util.List;

/**
 * The inputs of an archived run. Besides data files, they hold what the run took from the archive, under keys that start
 * with "#" and so cannot be mistaken for files.
 */
public interface RunFiles extends FileTree {
    /** The start of the key of a file's {@link SettledReading}. The key of the file follows it. */
    String READING = "#reading/";

    /** The start of the key of the options that a file was read with, where they came from an earlier run. */
    String REMEMBERED = "#remembered/";

    /** See {@link Workspace#sent}. */
    List<Workspace.Sent> sent(String suffix, LocalDate before, int most);

    /** See {@link Workspace#coverNotes}. */
    List<String> coverNotes(String part, String language);

    /** Returns the key of the notes for one part and language. Their text has a line for each paragraph. */
    static String notesKey(String part, String language) {
        return "#notes/" + part + "/" + language;
    }

    /** Returns the start of the keys of earlier outputs. The as-of date of each follows it. */
    static String sentPrefix(String suffix) {
        return "#sent/" + suffix + "/";
    }

    /** Returns whether the key is that of a data file, or of something that describes one. */
    static boolean isData(String key) {
        return !key.startsWith("#") || key.startsWith(READING);
    }
}
