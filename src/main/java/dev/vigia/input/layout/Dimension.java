package dev.vigia.input.layout;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.input.Column;
import dev.vigia.input.ReadOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A column whose cells are labels, such as regions or products.
 *
 * @param labels the text of each code
 */
public record Dimension(Column column, Codes codes, List<String> labels) {
    public static Dimension of(Column column) {
        return of(column, column::text);
    }

    /** Labels the rows with other texts than the column's own. */
    public static Dimension of(Column column, IntFunction<String> cells) {
        Codes codes = Codes.of(column.table().size(), cells);
        return new Dimension(
                column, codes, IntStream.of(codes.firstRows()).mapToObj(cells).toList());
    }

    public String name() {
        return column.name();
    }

    /** Returns the problem of labels that may not be parts of one whole, with the options that settle it. */
    public InputException doubtOfAdding(Message doubt) {
        List<String> answers =
                labels.stream().map(label -> name() + "=" + label).toList();
        Message remedy = Message.of(
                "doubt.choose-or-add",
                ReadOption.WHERE.typed(answers.get(0)),
                ReadOption.TOTAL.typed(name() + "=" + ReadOption.NONE));
        return new InputException(Message.sentences(doubt, remedy))
                .at(column.table().name())
                .offering(ReadOption.WHERE.name(), answers);
    }

    public String label(int row) {
        return labels.get(codes.at(row));
    }
}
