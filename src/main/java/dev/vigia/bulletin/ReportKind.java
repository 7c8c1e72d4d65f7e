package dev.vigia.bulletin;

import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Everything that Vigia needs to know about one kind of report. No method has a default, so the compiler names whatever
 * a new kind lacks.
 */
public interface ReportKind {
    /** How well a user's file suits a kind of report, from worst to best. */
    enum Suitability {
        POSSIBLE,
        LIKELY,
        CERTAIN
    }

    /**
     * The configuration that {@code init --from} would write for a file.
     *
     * @param lines gives the other lines of YAML; it is called only for the kind that is chosen
     */
    record Draft(Suitability suitability, Supplier<List<String>> lines) {}

    /**
     * The report of this kind in a new workspace.
     *
     * @param report the name of its file in {@code config/reports}, without the extension
     * @param writeInputs writes the simulated data that it reads
     */
    record Example(String report, Consumer<Workspace> writeInputs) {}

    /** Returns the rule tables and .drl files that the analysis reads. */
    List<RuleGroup> rules();

    /** Returns the options that a report of this kind takes. Any other key is refused. */
    List<OptionGroup> options();

    /** Returns the option that names the main input. Its parts are the reading options that the kind takes. */
    Option<String> input();

    /** Returns the names of the documents that go to different audiences. */
    List<String> parts();

    /** Checks the configuration of a report and opens it. The report's data are not read yet. */
    Bulletin open(OptionValues values, WorkspaceSettings workspaceSettings);

    /** Proposes a report on a user's file. It is empty if this kind does not suit the file. */
    Optional<Draft> draft(OfferedFile file);

    Example example();
}
