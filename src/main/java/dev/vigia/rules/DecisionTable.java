package dev.vigia.rules;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Numbers;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of rules, and reports everything that is wrong with it at once. */
final class DecisionTable {
    private record Test(Column column, Field field, Operator operator, IntFunction<Object> cell) {}

    private static final String NAME = "rule";
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*([<>=!≥≤≠]*)");

    private static final Set<String> YES = Set.of("true", "yes", "sim", "verdadeiro", "1");
    private static final Set<String> NO = Set.of("false", "no", "nao", "falso", "0");
    private static final int MOST_RULES = 10_000;

    private final TableKind kind;
    private final Table table;
    private final List<Field> fields;
    private final List<InputException> problems = new ArrayList<>();

    private DecisionTable(TableKind kind, Table table) {
        this.kind = kind;
        this.table = table;
        fields = Field.of(kind.fact());
    }

    static List<RuleRow> read(TableKind kind, Source source) {
        Table table = TableReader.readWhole(source);
        if (table.size() > MOST_RULES) {
            throw new InputException(
                    table.name(),
                    "it has more than " + MOST_RULES + " rules",
                    "Use empty cells and \"a | b\" to cover several cases in one row");
        }
        return new DecisionTable(kind, table).rows();
    }

    private List<RuleRow> rows() {
        List<Test> tests = new ArrayList<>();
        for (Column column : table.columns()) {
            if (!column.key().equals(NAME)
                    && !column.isRemarks()
                    && kind.results().stream().noneMatch(result -> result.name().equals(column.key()))) {
                attempt(() -> tests.add(test(column)));
            }
        }
        Stream.concat(
                        Stream.of(NAME),
                        kind.results().stream()
                                .filter(TableKind.Result::required)
                                .map(TableKind.Result::name))
                .filter(name -> table.find(List.of(name)).isEmpty())
                .forEach(name -> problems.add(
                        new InputException(table.name(), "the column \"" + name + "\" is missing", "Add it")));
        List<RuleRow> rows = problems.isEmpty()
                ? IntStream.range(0, table.size())
                        .mapToObj(row -> row(row, tests))
                        .toList()
                : List.of();
        if (!problems.isEmpty()) {
            throw InputException.all(problems);
        }
        return rows;
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException problem) {
            problems.add(problem);
        }
    }

    private Test test(Column column) {
        String heading =
                switch (column.key()) {
                    case "from" -> "date >=";
                    case "until" -> "date <=";
                    default -> column.name();
                };
        Matcher parts = HEADING.matcher(heading);
        String name = parts.matches() ? parts.group(1) : heading;
        String place = table.name() + ", column \"" + column.name() + "\"";
        List<String> known = Stream.of(
                        Stream.of(NAME, "from", "until"),
                        fields.stream().map(Field::name),
                        kind.results().stream().map(TableKind.Result::name))
                .flatMap(names -> names)
                .toList();
        Field field = field(name)
                .orElseThrow(() -> new InputException(
                        place, "\"" + name + "\" is not a field of this table", Names.suggest(name, known)));
        boolean ordered = field.type() == Field.Type.NUMBER || field.type() == Field.Type.DATE;
        Operator operator = Operator.of(parts.group(2))
                .filter(found -> ordered || !found.orders())
                .orElseThrow(() -> new InputException(
                        place,
                        "\"" + parts.group(2) + "\" cannot compare this field",
                        ordered ? "Use >=, >, <=, <, = or !=" : "Use = or !="));
        return new Test(column, field, operator, cells(column, field));
    }

    private Optional<Field> field(String name) {
        return fields.stream().filter(field -> Names.same(field.name(), name)).findFirst();
    }

    private static IntFunction<Object> cells(Column column, Field field) {
        return switch (field.type()) {
            case TEXT -> column::text;
            case DATE -> column.dates()::get;
            case FLAG -> row -> flag(column, row);
            case NUMBER -> {
                Numbers numbers = column.numbers();
                yield row -> number(column, row, numbers.value(row), field);
            }
        };
    }

    private static double number(Column column, int row, double value, Field field) {
        if (Double.isNaN(value)) {
            throw column.problem(
                    row,
                    "\"" + column.text(row) + "\" is not a number",
                    "Give a number, or leave the cell empty for \"any\"");
        }
        if (field.unit() == Unit.Kind.PROBABILITY && (value < 0 || value > 1)) {
            throw column.problem(row, "a probability cannot be " + column.text(row), "Write it like 0.8 or 80%");
        }
        return value;
    }

    private static boolean flag(Column column, int row) {
        String word = Names.fold(column.text(row));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw column.problem(
                    row,
                    "\"" + column.text(row) + "\" is neither yes nor no",
                    "Write yes or no, or leave the cell empty for \"any\"");
        }
        return YES.contains(word);
    }

    private RuleRow row(int row, List<Test> tests) {
        List<Condition> conditions = new ArrayList<>();
        tests.stream()
                .filter(test -> !test.column.text(row).isEmpty())
                .forEach(test ->
                        attempt(() -> conditions.add(new Condition(test.field, test.operator, test.cell.apply(row)))));
        Map<String, String> results = new HashMap<>();
        for (TableKind.Result result : kind.results()) {
            table.find(List.of(result.name()))
                    .ifPresent(column -> attempt(() -> results.put(result.name(), result(result, column, row))));
        }
        Column names = table.column(NAME);
        if (names.text(row).isEmpty()) {
            problems.add(names.problem(row, "the rule has no name", "Give it one, for the annex to cite"));
        }
        String file = table.name().replaceFirst(".*[/\\\\]", "");
        return new RuleRow(kind.name(), row, names.text(row), file, table.rowNumber(row), conditions, results);
    }

    private String result(TableKind.Result result, Column column, int row) {
        String text = column.text(row);
        if (text.isEmpty() && result.required()) {
            throw column.problem(
                    row,
                    "the cell is empty",
                    result.choices().isEmpty() ? "Fill it in" : Names.suggest("", result.choices()));
        }
        if (!result.choices().isEmpty() && !text.isEmpty()) {
            return result.choices().stream()
                    .filter(choice -> Names.same(choice, text))
                    .findFirst()
                    .orElseThrow(() -> column.problem(
                            row, "\"" + text + "\" is not allowed here", Names.suggest(text, result.choices())));
        }
        Decision.PLACEHOLDER
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(name -> field(name).isEmpty())
                .findFirst()
                .ifPresent(name -> {
                    throw column.problem(
                            row,
                            "{" + name + "} is not a field of this table",
                            Names.suggest(name, fields.stream().map(Field::name).toList()));
                });
        try {
            return text.isEmpty() ? text : result.check().apply(text);
        } catch (InputException problem) {
            throw problem.at(table.place(row) + ", column \"" + column.name() + "\"");
        }
    }
}
