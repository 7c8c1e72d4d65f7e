package dev.vigia.store;

import dev.vigia.workspace.FileSet;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Every version of the workspace's configuration, rules and templates that has been in force. The last one is. */
public final class Editions {
    /**
     * One version.
     *
     * @param files the digest of its file set
     * @param author empty for a change made on disk
     */
    public record Edition(long id, String files, Instant madeAt, String author, String approver, String reason) {}

    private final Sql sql;
    private final Contents contents;

    Editions(Sql sql, Contents contents) {
        this.sql = sql;
        this.contents = contents;
    }

    public Optional<Edition> latest() {
        return sql.one(Edition.class, "SELECT * FROM editions ORDER BY id DESC LIMIT 1");
    }

    public Optional<Edition> latestBy(String author) {
        return sql.one(Edition.class, "SELECT * FROM editions WHERE author = ? ORDER BY id DESC LIMIT 1", author);
    }

    public Optional<Edition> find(long id) {
        return sql.one(Edition.class, "SELECT * FROM editions WHERE id = ?", id);
    }

    public Edition add(FileSet files, Instant now, String author, String approver, String reason) {
        return sql.insert(
                "editions", new Edition(sql.nextId("editions"), contents.put(files), now, author, approver, reason));
    }

    /** The editions, newest first, in which the table at {@code path}, less its extension, is not as in the one before. */
    public List<Edition> changing(String path, int most, int skipped) {
        String content =
                "COALESCE((SELECT MIN(content) FROM file_sets WHERE file_sets.id = %s.files AND path IN (?, ?)), '')";
        return sql.list(
                Edition.class,
                "SELECT later.* FROM editions later JOIN editions earlier ON earlier.id = later.id - 1 WHERE "
                        + content.formatted("later") + " <> " + content.formatted("earlier")
                        + " ORDER BY later.id DESC LIMIT ? OFFSET ?",
                path + ".csv",
                path + ".xlsx",
                path + ".csv",
                path + ".xlsx",
                most,
                skipped);
    }
}
