package dev.vigia.editing;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The data from which someone is making a new report, and what they have said about how to read them.
 *
 * @param path the file, from the workspace
 * @param source the operator's source of which the file is a copy; empty for an upload
 * @param answers the values of each reading option, by its name
 */
public record ReportOffer(String path, String source, Map<String, List<String>> answers) {
    Optional<String> answer(String option) {
        return answers.getOrDefault(option, List.of()).stream().findFirst();
    }
}
