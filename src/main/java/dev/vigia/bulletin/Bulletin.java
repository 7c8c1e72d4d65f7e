package dev.vigia.bulletin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.series.DateRange;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One configured report. A run depends on its inputs, rules, templates, configuration and date, and on nothing else. */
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
    record Part(String name, String status, LocalizedText title, LocalizedText headline) {}

    /** What a run made and decided, and what the operator should know. */
    record Issue(
            LocalDate asOf,
            List<Output> outputs,
            List<String> warnings,
            List<Part> parts,
            List<LocalizedAlert> alerts,
            AlertEndClassifier hindsight) {}

    /** Whether its input is simulated, as that of a new workspace's examples is. */
    boolean isSimulated();

    /** The file or folder that brings its new data. */
    Path input();

    /** With no {@code asOf} the report is for {@code today}, or, on simulated data, for their last day. */
    Issue run(@Nullable LocalDate asOf, LocalDate today);

    /** The last day, up to {@code today}, on which its input brought anything. */
    LocalDate newest(LocalDate today);

    /** Its days in {@code period}, each as it was known then. */
    Replay replay(DateRange period);
}
