package dev.vigia.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The files that people have uploaded. */
public final class Uploads {
    private final Sql sql;

    Uploads(Sql sql) {
        this.sql = sql;
    }

    public long nextId() {
        return sql.nextId("uploads");
    }

    public Upload save(Upload upload) {
        return find(upload.id()).isPresent() ? sql.update("uploads", upload) : sql.insert("uploads", upload);
    }

    public Optional<Upload> find(long id) {
        return sql.one(Upload.class, "SELECT * FROM uploads WHERE id = ?", id);
    }

    /** Returns the newest uploads of a report, or of every report if {@code report} is empty. */
    public List<Upload> list(String report, int most) {
        return sql.list(
                Upload.class, "SELECT * FROM uploads WHERE ? IN (report, '') ORDER BY id DESC LIMIT ?", report, most);
    }

    /** Returns the uploads whose file is being put in place or taken away. */
    public List<Upload> unfinished() {
        return sql.list(Upload.class, "SELECT * FROM uploads WHERE state IN ('PUBLISHING', 'UNDOING') ORDER BY id");
    }

    /** Returns the trials that were made before that time. */
    public List<Upload> trialsBefore(Instant time) {
        return sql.list(Upload.class, "SELECT * FROM uploads WHERE state = 'TRIAL' AND made_at < ? ORDER BY id", time);
    }

    /** Returns the upload that was published last, and has not been undone. */
    public Optional<Upload> lastPublished(String report) {
        return sql.one(
                Upload.class,
                "SELECT * FROM uploads WHERE report = ? AND state = 'PUBLISHED' ORDER BY due_run DESC LIMIT 1",
                report);
    }
}
