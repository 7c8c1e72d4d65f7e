package dev.vigia.bulletin.review;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.MessageFile;
import dev.vigia.Placeholders;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Problem;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Lists the words that are missing in a workspace's languages. Readers get those words in English. */
public final class LanguageCheck {
    private static final int MOST_LISTED = 10;
    private static final int MOST_SLIPS = 1;

    private LanguageCheck() {}

    /** Returns the warnings about the languages that are {@code printed}, and those that the workspace adds. */
    public static List<Problem> problems(Workspace workspace, List<Language> printed) {
        Languages all = workspace.languages();
        List<Language> used = all.all().stream()
                .filter(language ->
                        printed.contains(language) || !Languages.bundled().all().contains(language))
                .toList();
        List<Problem> problems = new ArrayList<>();
        for (Language language : used) {
            String file = workspace
                    .resolve("report-templates/messages_" + language.code() + ".properties")
                    .toString();
            for (Message sentence : ofMessages(language, all)) {
                problems.add(new Problem(file, 0, "", sentence, Problem.Level.WARNING));
            }
        }
        for (TableKind kind : Rulebook.TABLES) {
            DecisionTable table = Rulebook.read(kind, workspace);
            for (String name : kind.translatedResults()) {
                problems.addAll(ofColumns(table, name, used, all));
            }
        }
        return problems;
    }

    private static List<Message> ofMessages(Language language, Languages all) {
        Map<String, String> english = all.english().ownWords();
        List<Message> sentences = new ArrayList<>();
        List<String> lacking =
                english.keySet().stream().filter(language::lacks).sorted().toList();
        if (!lacking.isEmpty()) {
            sentences.add(Message.of(
                    "rules.messages-lacking", language.code(), lacking.size(), Message.firstOf(lacking, MOST_LISTED)));
        }
        for (String key : all.unusable(language)) {
            sentences.add(Message.of("rules.unusable-message", key, english.getOrDefault(key, "")));
        }
        if (!Languages.bundled().all().contains(language)) {
            new TreeMap<>(language.ownWords())
                    .forEach((key, words) -> slipIn(key, words, english).ifPresent(sentences::add));
        }
        return sentences;
    }

    /** A translation may be usable and still lose a figure, or stand under a misspelt key that nothing asks for. */
    private static Optional<Message> slipIn(String key, String words, Map<String, String> english) {
        String model = english.get(key);
        if (model != null) {
            return Placeholders.in(words).containsAll(Placeholders.in(model))
                    ? Optional.empty()
                    : Optional.of(Message.of("rules.placeholder-dropped", key, model));
        }
        LevenshteinDistance slips = new LevenshteinDistance(MOST_SLIPS);
        return english.keySet().stream()
                .filter(known -> slips.apply(key, known) >= 0)
                .sorted()
                .findFirst()
                .map(known -> Message.of("rules.misspelt-key", key, known));
    }

    private static List<Problem> ofColumns(DecisionTable table, String name, List<Language> used, Languages all) {
        List<Problem> problems = new ArrayList<>();
        for (Language language : used) {
            List<String> rows = table.rows().stream()
                    .filter(row -> language.lacks(row.worded(name)))
                    .map(row -> String.valueOf(row.rowNumber()))
                    .toList();
            if (!rows.isEmpty()) {
                Message sentence = Message.of(
                        "rules.cells-lacking",
                        name + "_" + language.code(),
                        rows.size(),
                        Message.firstOf(rows, MOST_LISTED));
                problems.add(new Problem(table.file(), 0, "", sentence, Problem.Level.WARNING));
            }
        }
        for (String column : table.rows().isEmpty()
                ? Set.<String>of()
                : new TreeSet<>(table.rows().get(0).results().keySet())) {
            Optional<String> unknown = MessageFile.languageOfColumn(name, column)
                    .filter(code -> all.find(code).isEmpty());
            unknown.ifPresent(code -> problems.add(new Problem(
                    table.file(), 0, column, Message.of("rules.column-of-no-language", code), Problem.Level.WARNING)));
        }
        return problems;
    }
}
