package dev.vigia.rules;

import dev.vigia.InputException;
import dev.vigia.Message;
import java.util.List;

/**
 * Something wrong in a table of rules or cases.
 *
 * @param row as a spreadsheet shows it; 0 for the whole table or column
 * @param column its heading; empty for the whole row
 */
public record Problem(String file, int row, String column, Message sentence, Level level) {
    /** How much it matters. */
    public enum Level {
        /** The table cannot be loaded. */
        ERROR,
        /** It loads, but cannot mean what it says. */
        FLAW,
        /** It may be meant. */
        WARNING
    }

    public Problem(String file, int row, String column, Message sentence) {
        this(file, row, column, sentence, Level.ERROR);
    }

    /** A problem that another reader has worded, place and all. */
    public static Problem of(InputException problem) {
        return new Problem("", 0, "", problem.reason());
    }

    /** Returns the place, the cause and the remedy. */
    public Message message() {
        Message place = Message.verbatim(file);
        if (row > 0) {
            place = Message.of("place.row", place, String.valueOf(row));
        }
        return sentence.at(column.isEmpty() ? place : Message.of("place.column", place, column));
    }

    public static void refuseAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw InputException.all(problems.stream()
                    .map(problem -> new InputException(problem.message()))
                    .toList());
        }
    }
}
