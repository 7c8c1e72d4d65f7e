package dev.vigia.bulletin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One configured report. A run depends on its inputs, rules, templates, configuration and date, and on nothing else. */
public interface Bulletin {
    /** One file to publish; its name is the report's name and date, then {@code suffix}. */
    record Output(String suffix, byte[] content) {
        public static Output ofText(String suffix, String text) {
            return new Output(suffix, text.getBytes(UTF_8));
        }
    }

    /** What a run made, and what the operator should know. */
    record Issue(LocalDate asOf, List<Output> outputs, List<String> warnings) {}

    /** Whether its input is simulated, as that of a new workspace's examples is. */
    boolean isSimulated();

    /** With no {@code asOf} the report is for {@code today}, or, on simulated data, for their last day. */
    Issue run(@Nullable LocalDate asOf, LocalDate today);
}
