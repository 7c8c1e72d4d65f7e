package dev.vigia.bulletin.review;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.MessageFile;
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

/** Lists what a workspace's languages lack, and so say in English. */
public final class LanguageCheck {
    private static final int MOST_LISTED = 10;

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
            for (Message sentence : ofMessages(language, all.english())) {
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

    private static List<Message> ofMessages(Language language, Language english) {
        List<Message> sentences = new ArrayList<>();
        List<String> lacking = english.ownWords().keySet().stream()
                .filter(language::lacks)
                .sorted()
                .toList();
        if (!lacking.isEmpty()) {
            sentences.add(Message.of("rules.messages-lacking", language.code(), lacking.size(), few(lacking)));
        }
        Map<String, String> usual = Languages.bundled().english().ownWords();
        new TreeMap<>(language.ownWords()).forEach((key, words) -> {
            String model = usual.getOrDefault(key, words);
            List<String> wrong = Language.wrongPlaceholders(words, Language.argumentCount(model));
            if (!wrong.isEmpty()) {
                sentences.add(Message.of("rules.wrong-placeholders", key, wrong, model));
            }
        });
        return sentences;
    }

    private static List<Problem> ofColumns(DecisionTable table, String name, List<Language> used, Languages all) {
        List<Problem> problems = new ArrayList<>();
        for (Language language : used) {
            List<String> rows = table.rows().stream()
                    .filter(row -> language.lacks(row.worded(name)))
                    .map(row -> String.valueOf(row.rowNumber()))
                    .toList();
            if (!rows.isEmpty()) {
                Message sentence =
                        Message.of("rules.cells-lacking", name + "_" + language.code(), rows.size(), few(rows));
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

    private static Message few(List<String> items) {
        return items.size() > MOST_LISTED
                ? Message.of("list.more", items.subList(0, MOST_LISTED), items.size() - MOST_LISTED)
                : Message.joined(", ", items);
    }
}
