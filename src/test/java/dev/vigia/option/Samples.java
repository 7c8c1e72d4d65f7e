package dev.vigia.option;

import dev.vigia.InputException;
import dev.vigia.Languages;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A valid value, other than the default, for any declared option. A new type of value may need a line here. */
public final class Samples {
    /** The tests make this file in their workspace. */
    public static final String FILE = "data/other.csv";

    private static final List<String> CANDIDATES = List.of(
            "2",
            "3%",
            "-0.5",
            "0.84",
            "2024-02-01",
            "2 hours",
            "Europe/Lisbon",
            "UTF-8",
            "223344",
            "a=2",
            "2025=2",
            "2024-02-01=2");

    private Samples() {}

    public static String of(Option<?> option) {
        return (option.isByName() ? "a=" : "") + value(option);
    }

    private static String value(Option<?> option) {
        return switch (option.type().control()) {
            case FILE, FILE_OR_FIGURE, EVENTS -> FILE;
            case CALENDAR -> "DE";
            case PRICE_STRUCTURE -> "NZ";
            case LANGUAGE -> "en";
            case FOLDER -> "written";
            default ->
                Stream.concat(option.choices().stream(), CANDIDATES.stream())
                        .filter(text -> !option.usual().equals(Optional.of(text)) && isTaken(option, text))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("no sample suits " + option));
        };
    }

    private static boolean isTaken(Option<?> option, String text) {
        try {
            return !option.checked(text, Languages::bundled).isEmpty();
        } catch (InputException refused) {
            return false;
        }
    }

    /** Returns what was given, without how and where. */
    public static List<String> texts(OptionValues values, Option<?> option) {
        return values.given(option).stream()
                .map(value -> (value.name().isEmpty() ? "" : value.name() + "=") + value.text())
                .toList();
    }
}
