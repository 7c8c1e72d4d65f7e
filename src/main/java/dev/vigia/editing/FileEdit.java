package dev.vigia.editing;

import dev.vigia.editing.text.LineMerge;
import java.util.Optional;
import java.util.stream.Stream;

/** A change to one text file of a workspace. Lines end with a line feed, and an empty text means that there is no file. */
public record FileEdit(String path, String before, String after) {
    FileEdit reversed() {
        return new FileEdit(path, after, before);
    }

    /** Returns the file as it would be if this change were made to {@code current}; empty if the two conflict. */
    Optional<String> appliedTo(String current) {
        boolean bothChanged = !current.equals(before) && !current.equals(after);
        if (bothChanged && (before.isEmpty() || after.isEmpty() || current.isEmpty() || changesColumns(current))) {
            return Optional.empty();
        }
        return LineMerge.of(before, after, current);
    }

    /** A row that was written under some headings means something else under others. */
    private boolean changesColumns(String current) {
        return path.endsWith(".csv")
                && Stream.of(before, after, current)
                                .map(text -> text.lines()
                                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                                        .findFirst())
                                .distinct()
                                .count()
                        > 1;
    }
}
