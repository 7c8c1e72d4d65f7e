package dev.vigia;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Something that Vigia says: an error, a note, a warning, an alert or a label. It keeps its key and its arguments until
 * a {@link Language} says it.
 *
 * <p>An argument is a text, a number, a date or another message. A text is never translated, so it suits a name or a
 * cell from the user's file. A number is written as the language writes numbers; give a year or the number of a row as
 * a text. A collection becomes a list with commas, and an enum constant becomes the name that users type.
 *
 * @param key a key of the message files, or one of this class's own keys, which start with "#"
 */
public record Message(String key, List<Object> arguments) {
    static final String JOINED = "#joined";
    static final String FIRST_KNOWN = "#first-known";
    static final String TRANSLATED = "#translated";
    static final String PART = "#part";

    /** Says nothing in any language. */
    public static final Message NONE = new Message(TRANSLATED, List.of());

    public Message {
        arguments = arguments.stream().map(Message::typed).toList();
    }

    private static Object typed(Object argument) {
        if (argument instanceof Message || argument instanceof LocalDate || argument instanceof BigDecimal) {
            return argument;
        }
        if (argument instanceof Integer || argument instanceof Long) {
            return BigDecimal.valueOf(((Number) argument).longValue());
        }
        if (argument instanceof Double number && Double.isFinite(number)) {
            BigDecimal plain = BigDecimal.valueOf(number).stripTrailingZeros();
            return plain.setScale(Math.max(0, plain.scale()));
        }
        if (argument instanceof Collection<?> items) {
            return joined(", ", items);
        }
        return argument instanceof Enum<?> constant ? Names.of(constant) : String.valueOf(argument);
    }

    public static Message of(String key, Object... arguments) {
        return new Message(key, Arrays.asList(arguments));
    }

    /** Returns words that are the same in every language, such as a file's name or the reply of another server. */
    public static Message verbatim(String text) {
        return text.isEmpty() ? NONE : of(JOINED, "", text);
    }

    /** Returns words that someone wrote in several languages. The map's keys are the languages' codes. */
    public static Message translated(Map<String, String> texts) {
        List<Object> pairs = new ArrayList<>();
        new TreeMap<>(texts).forEach((code, text) -> pairs.addAll(text.isEmpty() ? List.of() : List.of(code, text)));
        return new Message(TRANSLATED, pairs);
    }

    /** Returns what went wrong. The text of an exception from Java or from a library is given as it is. */
    public static Message about(Throwable problem) {
        if (problem instanceof Explained explained) {
            return explained.reason();
        }
        return problem.getMessage() == null ? of("reason.none") : verbatim(problem.getMessage());
    }

    /** Returns the items one after another, with {@code separator} between them. Empty items are left out. */
    public static Message joined(String separator, Collection<?> items) {
        List<Object> all = new ArrayList<>(List.of(separator));
        items.stream().filter(item -> !NONE.equals(item) && !"".equals(item)).forEach(all::add);
        return all.size() == 1 ? NONE : new Message(JOINED, all);
    }

    /** Returns the sentences one after another. */
    public static Message sentences(Message... sentences) {
        return joined(" ", List.of(sentences));
    }

    /** Returns "a, b and c". */
    public static Message allOf(List<?> items) {
        return listed("list.and", items);
    }

    /** Returns "a, b or c". */
    public static Message anyOf(List<?> items) {
        return listed("list.or", items);
    }

    /** Returns "a, b, c", or "a, b and 5 more" if there are more than {@code most} items. */
    public static Message firstOf(Collection<?> items, int most) {
        return items.size() > most
                ? of("list.more", items.stream().limit(most).toList(), items.size() - most)
                : joined(", ", items);
    }

    private static Message listed(String conjunction, List<?> items) {
        int last = items.size() - 1;
        return last < 1 ? joined("", items) : of(conjunction, items.subList(0, last), items.get(last));
    }

    /** Returns this message, or {@code other} in a language that has no words for this one. */
    public Message orElse(Message other) {
        return of(FIRST_KNOWN, this, other);
    }

    /** Returns this message, or {@code text} in a language that has no words for it. */
    public Message orElse(String text) {
        return orElse(verbatim(text));
    }

    /** Returns one part of a message whose parts are separated by semicolons. The first part is 0. */
    public Message part(int index) {
        return of(PART, this, index);
    }

    /** Returns this message with a name, such as that of a report, in front of it. */
    public Message at(String place) {
        return at(verbatim(place));
    }

    /** Returns this message with {@code place}, such as a file and a row, in front of it. */
    public Message at(Message place) {
        return place.isEmpty() ? this : of("place.before", place, this);
    }

    /** Returns what {@link #translated} was given. Any other message has no such texts. */
    Map<String, String> translations() {
        Map<String, String> texts = new TreeMap<>();
        for (int i = 0; key.equals(TRANSLATED) && i + 1 < arguments.size(); i += 2) {
            texts.put(arguments.get(i).toString(), arguments.get(i + 1).toString());
        }
        return texts;
    }

    /** Returns the messages that were joined by line breaks, or else this one alone. */
    public List<Message> lines() {
        if (key.equals(JOINED) && arguments.get(0).equals("\n")) {
            return arguments.stream()
                    .skip(1)
                    .flatMap(line ->
                            (line instanceof Message message ? message : verbatim(line.toString())).lines().stream())
                    .toList();
        }
        return isEmpty() ? List.of() : List.of(this);
    }

    /** Returns this message with each text in it changed, as is needed to hide a secret in the words of a server. */
    public Message withTexts(UnaryOperator<String> change) {
        List<Object> changed = new ArrayList<>();
        for (Object argument : arguments) {
            int index = changed.size();
            boolean isSeparatorOrCode = key.equals(JOINED) ? index == 0 : key.equals(TRANSLATED) && index % 2 == 0;
            if (argument instanceof Message inner) {
                changed.add(inner.withTexts(change));
            } else {
                changed.add(argument instanceof String text && !isSeparatorOrCode ? change.apply(text) : argument);
            }
        }
        return new Message(key, changed);
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** Returns the message in English, for logs and for programs. People are shown it by {@link Language#say}. */
    @Override
    public String toString() {
        return Languages.bundled().english().say(this);
    }
}
