package dev.vigia;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A problem that the user can correct, such as a bad file, option or rule. The message gives the place, the cause and
 * the remedy.
 */
@PublicApi
public final class InputException extends RuntimeException {
    /** A doubt that one of {@code answers} would settle, when it is given as the value of {@code option}. */
    public record Doubt(String option, List<String> answers) {}

    private final transient @Nullable Doubt doubt;

    /** Describes a problem that belongs to no file, such as a bad option. Both texts are given without a full stop. */
    public InputException(String cause, String remedy) {
        this(cause + ". " + remedy + ".", (Doubt) null);
    }

    /** Describes a problem at {@code place}, such as "deaths.csv, row 12". */
    public InputException(String place, String cause, String remedy) {
        this(place + ": " + cause, remedy);
    }

    private InputException(String message, @Nullable Doubt doubt) {
        super(message);
        this.doubt = doubt;
    }

    /** Returns the same problem with the answers that a form can offer for it. */
    public InputException offering(String option, List<String> answers) {
        return new InputException(text(), new Doubt(option, List.copyOf(answers)));
    }

    /** Returns the choice that would settle the problem, if it is a doubt about how to read a file. */
    public Optional<Doubt> doubt() {
        return Optional.ofNullable(doubt);
    }

    /** Returns a problem whose {@code message} already holds the place, the cause and the remedy. */
    public static InputException worded(String message) {
        return new InputException(message, (Doubt) null);
    }

    /** Returns the message, which is never null. */
    public String text() {
        return String.valueOf(getMessage());
    }

    /**
     * Returns the same problem with {@code place} in front, for a caller that knows the file when the thrower did not.
     */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), doubt);
    }

    /** Joins several problems into one, whose message has a line for each. */
    public static InputException all(List<InputException> problems) {
        return worded(problems.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")));
    }
}
