package dev.vigia;

import java.util.List;
import java.util.stream.Collectors;

/** Something the user can put right: a file, an option, a rule. The message gives the place, cause and remedy. */
@PublicApi
public final class InputException extends RuntimeException {
    /** A problem that belongs to no file, such as an option. */
    public InputException(String cause, String remedy) {
        super(cause + ". " + remedy + ".");
    }

    /** A problem at {@code place}, such as "deaths.csv, row 12". */
    public InputException(String place, String cause, String remedy) {
        this(place + ": " + cause, remedy);
    }

    private InputException(String message) {
        super(message);
    }

    /** A problem whose place, cause and remedy are in one sentence already. */
    public static InputException worded(String message) {
        return new InputException(message);
    }

    /** The message, which is never null. */
    public String text() {
        return String.valueOf(getMessage());
    }

    /** The same problem with its place in front, for code that knows the file when the thrower did not. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage());
    }

    /** Several problems as one, a line each. */
    public static InputException all(List<InputException> problems) {
        return new InputException(problems.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")));
    }
}
