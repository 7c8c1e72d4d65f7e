package dev.vigia.rules;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DateText;
import dev.vigia.input.Numbers;
import dev.vigia.input.Typed;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads the cells of one column as the values of a field. A cell that is none throws a {@link CellException}. */
public final class CellValues {
    private static final Set<String> YES = Set.of("true", "yes", "sim", "verdadeiro", "1");
    private static final Set<String> NO = Set.of("false", "no", "nao", "falso", "0");
    private static final Pattern SPECIAL_START = Pattern.compile("(?s)'*[=+\\-@#].*");

    private final Column column;
    private final Field field;
    private final Languages languages;
    private final Optional<IntFunction<Object>> settled;

    public CellValues(Column column, Field field, Languages languages) {
        this.languages = languages;
        this.column = column;
        this.field = field;
        settled = attempt(() -> {
            if (field.type() == Field.Type.NUMBER) {
                Numbers numbers = column.numbers();
                return numbers::value;
            }
            return field.type() == Field.Type.DATE ? column.dates()::get : column::text;
        });
    }

    /** Text as it must be saved so that no spreadsheet runs it as a formula and no reader skips it as a comment. */
    public static String guarded(String text) {
        return SPECIAL_START.matcher(text).matches() ? "'" + text : text;
    }

    /** A cell's text, less the apostrophe that guards it. */
    public static String text(Column column, int row) {
        String text = column.text(row);
        return text.startsWith("'") && SPECIAL_START.matcher(text).matches() ? text.substring(1) : text;
    }

    /** A Double, Boolean, LocalDate or String, as the field requires. */
    public Object at(int row) {
        String text = text(column, row);
        return switch (field.type()) {
            case TEXT -> RuleNames.values(text, field.ownNames(), languages);
            case FLAG -> flag(text);
            case DATE ->
                inColumn(row)
                        .or(() -> attempt(() -> DateText.unambiguous(text)))
                        .orElseThrow(() -> new CellException("rules.not-a-date", text));
            case NUMBER -> number(text, row);
        };
    }

    /** Several people edit one table, so a cell may be clear by itself and still differ from its column. */
    private Optional<Object> inColumn(int row) {
        return settled.flatMap(cells -> attempt(() -> cells.apply(row)));
    }

    private double number(String text, int row) {
        double value = inColumn(row)
                .map(Double.class::cast)
                .filter(number -> !number.isNaN())
                .or(() -> Typed.eitherMark(text).map(BigDecimal::doubleValue))
                .orElseThrow(() -> new CellException(
                        Typed.isAmbiguous(text) ? "rules.ambiguous-number" : "rules.not-a-number", text));
        if (field.unit() == Unit.Kind.PROBABILITY && (value < 0 || value > 1)) {
            throw new CellException("rules.not-a-probability", text);
        }
        return value;
    }

    private boolean flag(String text) {
        String word = Names.fold(text);
        if (YES.contains(word) || NO.contains(word)) {
            return YES.contains(word);
        }
        if (languages.shows(Message.of("rules.true"), text)) {
            return true;
        }
        if (languages.shows(Message.of("rules.false"), text)) {
            return false;
        }
        throw new CellException("rules.not-a-flag", text);
    }

    private static <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
