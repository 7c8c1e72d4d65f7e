package dev.vigia.store;

import dev.vigia.InputException;
import dev.vigia.workspace.FileSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The archive of runs. */
public final class Runs {
    private static final int FEWEST_ID_CHARACTERS = 4;

    private final Sql sql;
    private final Contents contents;

    Runs(Sql sql, Contents contents) {
        this.sql = sql;
        this.contents = contents;
    }

    /** {@code files} are the outputs' content by name. A run that is there already is left as it is. */
    public void add(
            Run run,
            FileSet definitions,
            FileSet inputs,
            List<Run.Part> parts,
            List<Run.Output> outputs,
            FileSet files) {
        if (find(run.id()).isEmpty()) {
            contents.put(definitions);
            contents.put(inputs);
            files.files().values().forEach(contents::put);
            sql.insert("runs", run);
            parts.forEach(part -> sql.insert("run_parts", part));
            outputs.forEach(output -> sql.insert("run_outputs", output));
        }
    }

    public Optional<Run> find(String id) {
        return sql.one(Run.class, "SELECT * FROM runs WHERE id = ?", id);
    }

    /** By its id, or enough of its start to tell. */
    public Run named(String typed) {
        String start = typed.toLowerCase(Locale.ROOT);
        List<Run> found = start.length() < FEWEST_ID_CHARACTERS
                ? List.of()
                : sql.list(Run.class, "SELECT * FROM runs WHERE SUBSTR(id, 1, ?) = ?", start.length(), start);
        if (found.size() != 1) {
            throw new InputException(
                    "\"" + typed + "\" is the id of " + (found.isEmpty() ? "no run" : "several runs")
                            + " in this archive",
                    "Give the id at the foot of the PDF; \"vigia runs\" lists them");
        }
        return found.get(0);
    }

    /** Newest as-of day first; of every report if {@code report} is empty. */
    public List<Run> of(String report, int most, int skipped) {
        return sql.list(
                Run.class,
                "SELECT * FROM runs WHERE " + (report.isEmpty() ? "''" : "report")
                        + " = ? ORDER BY as_of DESC, made_at DESC, id LIMIT ? OFFSET ?",
                report,
                most,
                skipped);
    }

    public List<Run.Part> parts(String run) {
        return sql.list(Run.Part.class, "SELECT * FROM run_parts WHERE run = ? ORDER BY place", run);
    }

    public List<Run.Output> outputs(String run) {
        return sql.list(Run.Output.class, "SELECT * FROM run_outputs WHERE run = ? ORDER BY place", run);
    }
}
