package dev.vigia.web.grid;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.editing.TableVersion;
import dev.vigia.input.Typed;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Field;
import dev.vigia.rules.Operator;
import dev.vigia.rules.RuleHeading;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.review.Cases;
import dev.vigia.web.http.WebRequest;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one column of a table of rules is headed and edited.
 *
 * @param options what a list offers, or a text box suggests
 * @param removable whether it is empty or unknown, so that removing it changes no rule
 */
public record GridColumn(
        int index,
        String heading,
        String label,
        String hint,
        Control control,
        List<Choice> options,
        boolean removable) {
    /** What is shown to edit a cell. */
    public enum Control {
        NAME,
        NUMBER,
        DATE,
        LIST,
        TEXT,
        PROSE
    }

    /** A value and what it is called. */
    public record Choice(String value, String label) {}

    /** What the workspace knows that a cell could hold: the audiences that have recipients, and the names in the data. */
    public record Known(Set<String> audiences, Function<Field, List<String>> names) {
        public static final Known NOTHING = new Known(Set.of(), field -> List.of());
    }

    private static final String NOTE = "note";
    private static final int MOST_SUGGESTED = 500;

    static List<GridColumn> of(TableKind kind, Grid grid, Known known, Language language) {
        return IntStream.range(0, grid.headings().size())
                .mapToObj(index -> of(
                        kind,
                        index,
                        grid.headings().get(index),
                        grid.rows().stream().allMatch(row -> row.get(index).isEmpty()),
                        known,
                        language))
                .toList();
    }

    /** Returns the heading of the column that names the rules or cases of {@code grid}. */
    public static String nameHeading(Grid grid) {
        return grid.headings().stream()
                .filter(heading -> Cases.NAME.contains(Names.fold(heading)))
                .findFirst()
                .orElse(RuleHeading.NAME);
    }

    static List<GridColumn> addable(
            TableKind kind, Grid grid, TableVersion.Sheet sheet, Language language, Languages languages) {
        boolean isRules = sheet == TableVersion.Sheet.RULES;
        return Stream.of(
                        Stream.of(isRules ? RuleHeading.NAME : Cases.EXPECT.get(0)),
                        kind.fields().stream()
                                .flatMap(field -> field.operators().stream()
                                        .filter(operator ->
                                                (isRules && field.type() != Field.Type.FLAG) || operator == Operator.IS)
                                        .map(operator -> new RuleHeading.Test(field, operator).text(""))),
                        kind.resultsIn(languages).stream().map(TableKind.Result::name),
                        Stream.of(NOTE))
                .flatMap(headings -> headings)
                .filter(heading -> !grid.headings().contains(heading))
                .map(heading -> of(kind, -1, heading, true, Known.NOTHING, language))
                .toList();
    }

    private static GridColumn of(
            TableKind kind, int index, String text, boolean isEmpty, Known known, Language language) {
        RuleHeading heading = Grid.heading(kind, text).orElse(null);
        String label = language.say(labelOf(kind, text));
        if (heading instanceof RuleHeading.Test test) {
            Field field = test.field();
            Control control =
                    switch (field.type()) {
                        case NUMBER -> Control.NUMBER;
                        case DATE -> Control.DATE;
                        case FLAG -> Control.LIST;
                        case TEXT -> Control.TEXT;
                    };
            List<Choice> options = control == Control.LIST
                    ? List.of(
                            new Choice("yes", language.say(Message.of("rules.true"))),
                            new Choice("no", language.say(Message.of("rules.false"))))
                    : control == Control.TEXT && field.choices().isEmpty()
                            ? suggested(known.names.apply(field), field.isDimension(), language)
                            : suggested(field.choices(), true, language);
            return new GridColumn(index, text, label, language.say(field.meaning()), control, options, isEmpty);
        }
        if (heading instanceof RuleHeading.Outcome outcome) {
            TableKind.Result result = outcome.result();
            Control control = !result.choices().isEmpty()
                    ? Control.LIST
                    : kind.translatedResults().stream().anyMatch(name -> text.startsWith(name + "_"))
                            ? Control.PROSE
                            : Control.TEXT;
            List<Choice> options = text.equals(Alert.AUDIENCE)
                    ? suggested(new TreeSet<>(known.audiences), true, language)
                    : result.choices().stream()
                            .map(choice -> new Choice(choice, language.say(TableKind.Result.label(choice))))
                            .toList();
            return new GridColumn(index, text, label, "", control, options, isEmpty && !result.required());
        }
        if (Cases.NAME.contains(Names.fold(text)) || Cases.EXPECT.contains(Names.fold(text))) {
            return new GridColumn(index, text, label, "", Control.NAME, List.of(), false);
        }
        Control control = heading instanceof RuleHeading.Name
                ? Control.NAME
                : heading instanceof RuleHeading.Note ? Control.PROSE : Control.TEXT;
        return new GridColumn(
                index, text, label, "", control, List.of(), heading == null || (isEmpty && control != Control.NAME));
    }

    /** What staff would call the column headed {@code text}. */
    public static Message labelOf(TableKind kind, String text) {
        if (Grid.heading(kind, text).orElse(null) instanceof RuleHeading.Test test
                && !text.equals(RuleHeading.FROM)
                && !text.equals(RuleHeading.UNTIL)) {
            return Message.joined(
                    "\u00A0",
                    List.of(
                            test.field().label(),
                            test.operator() == Operator.IS
                                    ? ""
                                    : test.operator().symbol()));
        }
        return RuleHeading.label(text);
    }

    /** Returns a cell as its reader would say it. */
    public static String value(TableKind kind, String heading, String cell, Language language) {
        GridColumn column = of(kind, -1, heading, false, Known.NOTHING, language);
        if (Grid.heading(kind, heading).orElse(null) instanceof RuleHeading.Test test
                && test.field().type() == Field.Type.TEXT
                && test.field().ownNames().isEmpty()) {
            return cell;
        }
        return switch (column.control) {
            case LIST ->
                column.options.stream()
                        .filter(option -> option.value.equals(cell))
                        .map(Choice::label)
                        .findFirst()
                        .orElse(cell);
            case TEXT, NAME ->
                Arrays.stream(cell.split("\\|", -1))
                        .map(String::strip)
                        .map(column.control == Control.TEXT ? RuleNames::ofValue : RuleNames::ofRule)
                        .map(language::say)
                        .collect(Collectors.joining(" | "));
            default -> column.shown(cell, language);
        };
    }

    private static List<Choice> suggested(Collection<String> values, boolean translated, Language language) {
        return values.stream()
                .limit(MOST_SUGGESTED)
                .map(value -> new Choice(value, translated ? language.say(RuleNames.ofValue(value)) : value))
                .toList();
    }

    /** Returns a cell as its box shows it: in the reader's language, if typing it so gives the same cell. */
    String editable(TableKind kind, String cell, WebRequest request) {
        if (cell.isEmpty() || (control != Control.TEXT && control != Control.NAME)) {
            return shown(cell, request.language());
        }
        String translated = value(kind, heading, cell, request.language());
        return Grid.heading(kind, heading)
                        .filter(own -> Grid.typed(kind, own, translated, request.languages())
                                .equals(cell))
                        .isPresent()
                ? translated
                : cell;
    }

    /** Returns the cell with the decimal comma of a language that has one. */
    String shown(String cell, Language language) {
        return control == Control.NUMBER
                        && language.number(new BigDecimal("0.5")).contains(",")
                        && cell.matches("-?\\d+\\.\\d+%?")
                        && !Typed.isAmbiguous(cell)
                ? cell.replace('.', ',')
                : cell;
    }
}
