package dev.vigia.store;

import dev.vigia.InputException;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The archive of runs. */
public final class Runs {
    private static final int FEWEST_ID_CHARACTERS = 4;

    /** Holds for a bulletin that was sent and not taken back, and for any run of a date that nobody asked to send. */
    private static final String STANDS = """
    (EXISTS (SELECT 1 FROM dispatches WHERE dispatches.run = runs.id AND state = 'SENT')
        OR NOT EXISTS (SELECT 1 FROM dispatches WHERE dispatches.report = runs.report
            AND dispatches.as_of = runs.as_of AND (state <> 'PREVIEW' OR dispatches.run = runs.id)))
    """;

    /** One output of the run that stands for a date. */
    public record DatedOutput(LocalDate asOf, String content) {}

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
            throw InputException.of(found.isEmpty() ? "error.unknown-run" : "error.ambiguous-run", typed);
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

    /** Returns the runs of a report that are not held, withdrawn or replaced, newest as-of date first. */
    public List<Run> standing(String report, int most) {
        return sql.list(
                Run.class,
                "SELECT * FROM runs WHERE report = ? AND " + STANDS + " ORDER BY as_of DESC, made_at DESC, id LIMIT ?",
                report,
                most);
    }

    /** Returns the output with that suffix for each of the newest dates before {@code before} that have one. */
    public Map<LocalDate, Content> standingOutputs(String report, String suffix, LocalDate before, int most) {
        return sql
                .list(
                        DatedOutput.class,
                        "SELECT as_of, content FROM (SELECT as_of, content, ROW_NUMBER() OVER (PARTITION BY as_of ORDER BY made_at DESC, id) AS turn"
                                + " FROM runs JOIN run_outputs ON run_outputs.run = runs.id WHERE report = ? AND as_of < ? AND name = report || '-' || as_of || ? AND "
                                + STANDS + ") ranked WHERE turn = 1 ORDER BY as_of DESC LIMIT ?",
                        report,
                        before,
                        suffix,
                        most)
                .stream()
                .collect(Collectors.toMap(DatedOutput::asOf, output -> contents.get(output.content)));
    }

    public List<Run.Part> parts(String run) {
        return sql.list(Run.Part.class, "SELECT * FROM run_parts WHERE run = ? ORDER BY place", run);
    }

    public List<Run.Output> outputs(String run) {
        return sql.list(Run.Output.class, "SELECT * FROM run_outputs WHERE run = ? ORDER BY place", run);
    }
}
