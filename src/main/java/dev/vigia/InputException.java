package dev.vigia;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem that the user can correct, such as a bad file, option or rule. Its {@link #reason} gives the place, the
 * cause and the remedy. The constructors that take finished texts are for other programs; Vigia itself uses keys.
 */
@PublicApi
public final class InputException extends RuntimeException implements Explained {
    /** A doubt that one of {@code answers} would settle, when it is given as the value of {@code option}. */
    public record Doubt(String option, List<String> answers) {}

    private final transient Message reason;
    private final transient @Nullable Doubt doubt;

    /** Describes a problem that belongs to no file, such as a bad option. Both texts are given without a full stop. */
    public InputException(String cause, String remedy) {
        this(Message.verbatim(cause + ". " + remedy + "."), null);
    }

    /** Describes a problem at {@code place}, such as "deaths.csv, row 12". */
    public InputException(String place, String cause, String remedy) {
        this(place + ": " + cause, remedy);
    }

    public InputException(Message reason) {
        this(reason, null);
    }

    private InputException(Message reason, @Nullable Doubt doubt) {
        this.reason = reason;
        this.doubt = doubt;
    }

    /** Returns the problem whose cause and remedy are the message under {@code key}. */
    public static InputException of(String key, Object... arguments) {
        return new InputException(Message.of(key, arguments));
    }

    /** Returns the same problem with the answers that a form can offer for it. */
    public InputException offering(String option, List<String> answers) {
        return new InputException(reason, new Doubt(option, List.copyOf(answers)));
    }

    /** Returns the choice that would settle the problem, if it is a doubt about how to read a file. */
    public Optional<Doubt> doubt() {
        return Optional.ofNullable(doubt);
    }

    /** Returns a problem whose {@code message} already holds the place, the cause and the remedy. */
    public static InputException worded(String message) {
        return new InputException(Message.verbatim(message));
    }

    @Override
    public Message reason() {
        return reason;
    }

    /** Returns the reason in English. */
    public String text() {
        return String.valueOf(reason);
    }

    @Override
    public String getMessage() {
        return text();
    }

    /** Returns the same problem with the name of a file or an option in front. */
    public InputException at(String place) {
        return at(Message.verbatim(place));
    }

    /** Returns the same problem with {@code place} in front, for a caller that knows it when the thrower did not. */
    public InputException at(Message place) {
        return new InputException(reason.at(place), doubt);
    }

    /** Joins several problems into one, whose reason has a line for each. */
    public static InputException all(List<InputException> problems) {
        return new InputException(Message.joined(
                "\n", problems.stream().map(InputException::reason).toList()));
    }
}
