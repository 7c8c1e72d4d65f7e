package dev.vigia;

/** Says where in a file something stands. The numbers are given as text, so that no language groups their digits. */
public final class Places {
    private Places() {}

    public static Message row(String file, int number) {
        return Message.of("place.row", file, String.valueOf(number));
    }

    public static Message line(String file, int number) {
        return Message.of("place.line", file, String.valueOf(number));
    }

    /** Returns whether {@code message} starts with a row of {@code file}. */
    public static boolean startsInRowOf(String file, Message message) {
        if (!message.key().startsWith("place.")) {
            return false;
        }
        Object first = message.arguments().get(0);
        return first instanceof Message inner
                ? startsInRowOf(file, inner)
                : message.key().equals("place.row") && first.equals(file);
    }
}
