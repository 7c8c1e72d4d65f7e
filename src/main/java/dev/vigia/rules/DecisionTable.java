package dev.vigia.rules;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of rules as it was read, with everything that is wrong with it.
 *
 * @param rows those that have no problem; none if a heading has one
 */
public record DecisionTable(
        TableKind kind, String file, List<RuleRow> rows, List<Problem> problems, Map<RuleHeading, String> headings) {
    public static final int MOST_RULES = 10_000;

    public static DecisionTable read(TableKind kind, Source source, Languages languages) {
        try {
            Table table = TableReader.readWhole(source);
            if (table.size() > MOST_RULES) {
                throw InputException.of("rules.too-many", MOST_RULES).at(table.name());
            }
            return new Reader(kind, table, languages).read();
        } catch (InputException unreadable) {
            return new DecisionTable(kind, source.name(), List.of(), List.of(Problem.of(unreadable)), Map.of());
        }
    }

    /** The heading, as the file has it, of the column that holds {@code condition}. */
    public String headingOf(Condition condition) {
        return headings.getOrDefault(new RuleHeading.Test(condition.field(), condition.operator()), "");
    }

    private static final class Reader {
        private record Tested(Column column, RuleHeading.Test test, CellValues cells) {}

        private final TableKind kind;
        private final Table table;
        private final Languages languages;
        private final List<Tested> tests = new ArrayList<>();
        private final Map<TableKind.Result, Column> results = new LinkedHashMap<>();
        private final List<Column> names = new ArrayList<>();
        private final List<Problem> problems = new ArrayList<>();

        Reader(TableKind kind, Table table, Languages languages) {
            this.languages = languages;
            this.kind = kind;
            this.table = table;
        }

        DecisionTable read() {
            table.columns().forEach(column -> attempt(0, column, () -> take(column)));
            Stream.concat(
                            Stream.of(RuleHeading.NAME).filter(unused -> names.isEmpty()),
                            kind.results().stream()
                                    .filter(result -> result.required() && !results.containsKey(result))
                                    .map(TableKind.Result::name))
                    .forEach(name ->
                            problems.add(new Problem(table.name(), 0, "", Message.of("rules.missing-column", name))));
            boolean headingsAreValid = problems.isEmpty();
            List<RuleRow> rows = IntStream.range(0, table.size())
                    .mapToObj(this::row)
                    .flatMap(Optional::stream)
                    .toList();
            return new DecisionTable(
                    kind,
                    table.name(),
                    headingsAreValid ? rows : List.of(),
                    List.copyOf(problems),
                    tests.stream()
                            .collect(Collectors.toMap(
                                    Tested::test, tested -> tested.column.name(), (first, second) -> first)));
        }

        private void take(Column column) {
            RuleHeading heading = RuleHeading.of(kind, column.name(), languages);
            if (heading instanceof RuleHeading.Test test) {
                if (tests.stream().anyMatch(earlier -> earlier.test.equals(test))) {
                    throw new CellException("rules.repeated-column", test.text(""));
                }
                tests.add(new Tested(column, test, new CellValues(column, test.field(), languages)));
            } else if (heading instanceof RuleHeading.Outcome outcome
                    && results.put(outcome.result(), column) != null) {
                throw new CellException(
                        "rules.repeated-column", outcome.result().name());
            } else if (heading instanceof RuleHeading.Name) {
                names.add(column);
            }
        }

        private void attempt(int rowNumber, Column column, Runnable step) {
            try {
                step.run();
            } catch (CellException | InputException refusal) {
                problems.add(new Problem(table.name(), rowNumber, column.name(), Message.about(refusal)));
            }
        }

        private Optional<RuleRow> row(int row) {
            int earlierProblems = problems.size();
            int number = table.rowNumber(row);
            List<Condition> conditions = new ArrayList<>();
            tests.stream()
                    .filter(tested -> !tested.column.text(row).isEmpty())
                    .forEach(tested -> attempt(
                            number,
                            tested.column,
                            () -> conditions.add(
                                    new Condition(tested.test.field(), tested.test.operator(), tested.cells.at(row)))));
            Map<String, String> decided = new HashMap<>();
            results.forEach((result, column) -> attempt(
                    number, column, () -> decided.put(result.name(), result(result, CellValues.text(column, row)))));
            names.stream()
                    .filter(column -> column.text(row).isEmpty())
                    .forEach(column -> problems.add(
                            new Problem(table.name(), number, column.name(), Message.of("rules.no-name"))));
            return names.stream()
                    .findFirst()
                    .filter(unused -> problems.size() == earlierProblems)
                    .map(column -> new RuleRow(
                            kind.name(),
                            row,
                            CellValues.text(column, row),
                            table.name()
                                    .substring(Math.max(
                                                    table.name().lastIndexOf('/'),
                                                    table.name().lastIndexOf('\\'))
                                            + 1),
                            number,
                            conditions,
                            decided));
        }

        private String result(TableKind.Result result, String typed) {
            String text = RuleNames.untranslated(kind, new RuleHeading.Outcome(result), typed, languages);
            if (text.isEmpty()) {
                if (result.required()) {
                    throw new CellException(
                            "rules.empty-cell",
                            result.choices().isEmpty()
                                    ? Message.of("rules.fill-in")
                                    : Names.choices("", result.choices()));
                }
                return text;
            }
            if (!result.choices().isEmpty()) {
                return result.choice(text)
                        .orElseThrow(() ->
                                new CellException("rules.not-allowed", text, Names.choices(text, result.choices())));
            }
            Decision.PLACEHOLDER
                    .matcher(text)
                    .results()
                    .map(found -> found.group(1))
                    .filter(name -> kind.field(name).isEmpty())
                    .findFirst()
                    .ifPresent(name -> {
                        throw new CellException(
                                "rules.unknown-placeholder",
                                "{" + name + "}",
                                Names.choices(
                                        name,
                                        kind.fields().stream().map(Field::name).toList()));
                    });
            return result.check().apply(text);
        }
    }
}
