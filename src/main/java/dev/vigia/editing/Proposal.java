package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Difference;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.Merge;
import dev.vigia.store.Draft;
import dev.vigia.store.Editions;
import dev.vigia.workspace.Workspace;
import java.util.List;

/**
 * What approving a draft would put in force: its changes, on top of any made since it began.
 *
 * @param current the table as it is in force
 * @param overtaken whether the table in force has changed since the draft began
 */
public record Proposal(
        Draft draft,
        TableKind kind,
        Editions.Edition edition,
        Workspace live,
        Grid current,
        boolean overtaken,
        CheckedGrid checked,
        List<Merge.Conflict> conflicts) {
    /** Changes if either the table in force or its replacement does, so that nobody approves what they have not seen. */
    public String digest() {
        return Digests.ofParts(
                Tables.pack(current).digest(), Tables.pack(checked.grid()).digest());
    }

    public List<Difference> differences() {
        return Difference.between(current, checked.grid());
    }

    public Workspace proposed() {
        return live.with(Tables.with(live.definitions(), kind, checked.grid()));
    }

    void requireReady(String seen) {
        if (!digest().equals(seen)) {
            throw new DeclinedException("changed-meanwhile");
        }
        if (!conflicts.isEmpty()) {
            throw new DeclinedException("has-conflicts");
        }
        if (!checked.loads()) {
            throw new DeclinedException("has-errors");
        }
        if (current.equals(checked.grid())) {
            throw new DeclinedException("no-change");
        }
    }
}
