package dev.vigia.store;

import dev.vigia.workspace.Content;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Drafts of rules, with each state in which they were saved. */
public final class Drafts {
    private final Sql sql;
    private final Contents contents;

    Drafts(Sql sql, Contents contents) {
        this.sql = sql;
        this.contents = contents;
    }

    public Draft add(String table, String author, long base, Content cells, Instant now) {
        Draft draft = sql.insert(
                "drafts",
                new Draft(sql.nextId("drafts"), table, author, Draft.State.EDITING, base, cells.digest(), "", "", now));
        keep(draft, cells);
        return draft;
    }

    /** Returns the digest by which the revision is known. */
    public String keep(Draft draft, Content cells) {
        if (revision(draft, cells.digest()).isEmpty()) {
            sql.execute("INSERT INTO draft_revisions VALUES (?, ?)", draft.id(), contents.put(cells));
        }
        return cells.digest();
    }

    public Optional<Content> revision(Draft draft, String digest) {
        return sql.one(
                        String.class,
                        "SELECT content FROM draft_revisions WHERE draft = ? AND content = ?",
                        draft.id(),
                        digest)
                .map(contents::get);
    }

    public Draft save(Draft draft) {
        return sql.update("drafts", draft);
    }

    public Optional<Draft> find(long id) {
        return sql.one(Draft.class, "SELECT * FROM drafts WHERE id = ?", id);
    }

    public List<Draft> open() {
        return sql.list(Draft.class, "SELECT * FROM drafts WHERE state IN ('EDITING', 'SUBMITTED') ORDER BY id");
    }

    /** Returns the drafts that were put in force as that version of the definitions. */
    public List<Draft> publishedIn(long edition) {
        return sql.list(Draft.class, "SELECT * FROM drafts WHERE state = 'LIVE' AND base = ? ORDER BY id", edition);
    }
}
