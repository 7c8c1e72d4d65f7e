package dev.vigia.bulletin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Message;
import dev.vigia.series.DateRange;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One configured report. A run has three steps, and each returns an immutable value: {@link #read}, {@link
 * Inputs#analyse} and {@link Conclusions#render}. It depends only on its inputs, its definitions and its as-of date.
 */
public interface Bulletin {
    /** The part of a report that has only one. */
    String WHOLE = "bulletin";

    /**
     * One file to publish; its name is the report's name and date, then {@code suffix}.
     *
     * @param part the part of the report whose readers may have it; empty for staff alone
     * @param language its code; empty for a file of figures
     */
    record Output(String suffix, byte[] content, String part, String language) {
        public Output(String suffix, byte[] content) {
            this(suffix, content, WHOLE, "");
        }

        public static Output ofText(String suffix, String text) {
            return new Output(suffix, text.getBytes(UTF_8));
        }

        public Output in(String otherPart) {
            return new Output(suffix, content, otherPart, language);
        }
    }

    /** A document with readers of its own, and what its first page says. */
    record Part(String name, String status, Message title, Message headline) {}

    /** What a run made and decided, and what the operator should know. */
    record Result(
            LocalDate asOf,
            List<Output> outputs,
            List<Message> warnings,
            List<Part> parts,
            List<RaisedAlert> alerts,
            AlertEndClassifier endClassifier) {
        public Result {
            outputs = List.copyOf(outputs);
            warnings = List.copyOf(warnings);
            parts = List.copyOf(parts);
            alerts = List.copyOf(alerts);
        }
    }

    /** The inputs of one run, read but not yet analysed. */
    interface Inputs {
        /** Computes the figures and fires the rules. */
        Conclusions analyse();
    }

    /** The figures and decisions of one run. Every input has been read by the time that this value exists. */
    interface Conclusions {
        LocalDate asOf();

        /** Words the conclusions and makes the files. {@code runId} is empty for a run that is not archived. */
        Result render(String runId);
    }

    /** Returns whether the input is simulated, as it is for the examples in a new workspace. */
    boolean isSimulated();

    /** Returns whether a run with no requested date takes the last day of its data instead of today. */
    default boolean followsData() {
        return isSimulated();
    }

    /** Returns the file or folder in which new data arrive. */
    Path input();

    /** Reads the inputs of a run. */
    Inputs read(AsOfDate date);

    /** Takes all three steps, for a run that is not archived. {@link AsOfDate} explains a null {@code asOf}. */
    default Result run(@Nullable LocalDate asOf, LocalDate today) {
        return read(AsOfDate.of(this, asOf, today)).analyse().render("");
    }

    /** Returns the last day, up to {@code today}, on which the input brought any data. */
    LocalDate newest(LocalDate today);

    /** Recomputes the report for each day of the period, using only the data available on that day. */
    Replay replay(DateRange period);

    /**
     * Fills the workspace's cache with the fits that a {@link #replay} of the last years needs, so that nobody has to wait
     * for them. It is quick when they are there already, and it stops when its thread is interrupted.
     */
    default void prepareReplay(LocalDate today) {}
}
