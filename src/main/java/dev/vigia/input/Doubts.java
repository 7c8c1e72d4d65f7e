package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Message;
import java.util.List;

/** Turns a doubt about how to read a file into an error that says which option would settle it. */
public final class Doubts {
    private static final int MOST_OFFERED = 8;

    private Doubts() {}

    /** Returns the error for {@code doubt}, which any of {@code answers} would settle as the value of {@code option}. */
    public static InputException about(ReadOption<?> option, Message doubt, List<String> answers) {
        Message offered = answers.stream()
                .limit(MOST_OFFERED)
                .map(answer -> Message.verbatim(option.typed(answer)))
                .reduce((earlier, next) -> Message.of("list.or", earlier, next))
                .orElse(Message.NONE);
        Message remedy =
                Message.of(answers.size() > MOST_OFFERED ? "doubt.choose-among-many" : "doubt.choose", offered);
        return new InputException(Message.sentences(doubt, remedy)).offering(option.name(), answers);
    }
}
