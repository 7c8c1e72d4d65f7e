package dev.vigia.rules;

import dev.vigia.InputException;
import java.util.List;

/**
 * Something wrong in a table of rules or cases.
 *
 * @param row as a spreadsheet shows it; 0 for the whole table or column
 * @param column its heading; empty for the whole row
 */
public record Problem(String file, int row, String column, Phrase sentence, Level level) {
    /** How much it matters. */
    public enum Level {
        /** The table cannot be loaded. */
        ERROR,
        /** It loads, but cannot mean what it says. */
        FLAW,
        /** It may be meant. */
        WARNING
    }

    public Problem(String file, int row, String column, Phrase sentence) {
        this(file, row, column, sentence, Level.ERROR);
    }

    /** A problem that another reader has worded, place and all. */
    public static Problem of(InputException problem) {
        return new Problem("", 0, "", language -> problem.text());
    }

    /** Place, cause and remedy, in English. */
    public String text() {
        return (file.isEmpty()
                        ? ""
                        : file + (row == 0 ? "" : ", row " + row)
                                + (column.isEmpty() ? "" : ", column \"" + column + "\"") + ": ")
                + sentence.in("en");
    }

    public static void refuseAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw InputException.all(problems.stream()
                    .map(problem -> InputException.worded(problem.text()))
                    .toList());
        }
    }
}
