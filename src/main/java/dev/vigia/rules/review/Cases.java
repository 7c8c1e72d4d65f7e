package dev.vigia.rules.review;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.rules.CellException;
import dev.vigia.rules.CellValues;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.Operator;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleHeading;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The result of a table of cases. Each of its rows gives a fact, and the rules that should fire on it under
 * {@code expect}, or what they should decide under the headings of the decision table.
 *
 * @param unreached the rules that no case fires
 */
public record Cases(TableKind kind, int count, List<Problem> failures, List<RuleRow> unreached) {
    /** The headings of the column that names a case. */
    public static final List<String> NAME = List.of("case", "caso");

    /** The headings of the column that lists the rules that should fire. */
    public static final List<String> EXPECT = List.of("expect", "esperado");

    private static final Set<String> NOTHING = Set.of("none", "nenhuma", "nenhum");

    /** A case with no date is dated {@code today}. */
    public static Cases run(TableKind kind, RuleFiles files, Optional<Source> cases, LocalDate today) {
        RuleSet rules = RuleSet.read(files, List.of(kind), List.of());
        if (cases.isEmpty()) {
            return new Cases(kind, 0, List.of(), rules.rows());
        }
        Runner runner = new Runner(kind, rules, TableReader.readWhole(cases.get()), today, files.languages());
        runner.run();
        return new Cases(
                kind,
                runner.table.size(),
                List.copyOf(runner.failures),
                rules.rows().stream()
                        .filter(row -> !runner.reached.contains(row.position()))
                        .toList());
    }

    private static final class Runner {
        private record Given(Column column, CellValues cells) {}

        private final TableKind kind;
        private final RuleSet rules;
        private final Table table;
        private final LocalDate today;
        private final Languages languages;
        private final Map<Field, Given> givens = new HashMap<>();
        private final Map<Column, Function<RuleRow, String>> expectations = new LinkedHashMap<>();
        private final List<Problem> failures = new ArrayList<>();
        private final Set<Integer> reached = new HashSet<>();

        Runner(TableKind kind, RuleSet rules, Table table, LocalDate today, Languages languages) {
            this.languages = languages;
            this.kind = kind;
            this.rules = rules;
            this.table = table;
            this.today = today;
        }

        void run() {
            table.columns().stream()
                    .filter(column -> !isHeaded(column, NAME) && !column.isRemarks())
                    .forEach(column -> attempt(0, column, () -> take(column)));
            if (expectations.isEmpty()) {
                failures.add(new Problem(table.name(), 0, "", Message.of("rules.missing-column", EXPECT.get(0))));
            }
            if (failures.isEmpty()) {
                IntStream.range(0, table.size()).forEach(this::runCase);
            }
        }

        private boolean isHeaded(Column column, List<String> names) {
            return names.contains(column.key()) || languages.shows(RuleHeading.label(names.get(0)), column.name());
        }

        private RuleHeading heading(Column column) {
            return isHeaded(column, EXPECT) ? new RuleHeading.Name() : RuleHeading.of(kind, column.name(), languages);
        }

        private void take(Column column) {
            RuleHeading heading = heading(column);
            if (heading instanceof RuleHeading.Test test) {
                if (test.operator() != Operator.IS) {
                    throw new CellException(
                            "rules.wrong-operator", test.operator().typed(), Operator.IS.typed());
                }
                givens.put(test.field(), new Given(column, new CellValues(column, test.field(), languages)));
            } else {
                expectations.put(
                        column,
                        heading instanceof RuleHeading.Outcome outcome
                                ? row -> row.result(outcome.result().name())
                                : RuleRow::name);
            }
        }

        private void attempt(int rowNumber, Column column, Runnable step) {
            try {
                step.run();
            } catch (CellException refusal) {
                failures.add(new Problem(table.name(), rowNumber, column.name(), refusal.reason()));
            }
        }

        private void runCase(int row) {
            int before = failures.size();
            Map<Field, Object> values = new HashMap<>();
            givens.forEach((field, given) -> attempt(table.rowNumber(row), given.column, () -> {
                if (!given.column.text(row).isEmpty()) {
                    values.put(field, typed(field, given.cells.at(row)));
                }
            }));
            if (failures.size() > before) {
                return;
            }
            List<RuleRow> fired = rules
                    .fire(List.of(fact(values)))
                    .all(
                            Decision.class,
                            Comparator.comparingInt(decision -> decision.row().position()))
                    .stream()
                    .map(Decision::row)
                    .limit(kind.hits() == TableKind.Hits.FIRST ? 1 : Long.MAX_VALUE)
                    .toList();
            fired.forEach(rule -> reached.add(rule.position()));
            if (expectations.keySet().stream()
                    .allMatch(column -> column.text(row).isEmpty())) {
                failures.add(new Problem(
                        table.name(),
                        table.rowNumber(row),
                        expectations.keySet().iterator().next().name(),
                        Message.of("rules.no-expectation")));
            }
            expectations.forEach((column, outcome) -> {
                if (!column.text(row).isEmpty()) {
                    compare(
                            column,
                            row,
                            fired.stream()
                                    .map(outcome)
                                    .flatMap(Runner::listed)
                                    .distinct()
                                    .toList());
                }
            });
        }

        private static Stream<String> listed(String cell) {
            return Arrays.stream(cell.split("\\|", -1)).map(String::strip).filter(name -> !name.isEmpty());
        }

        private void compare(Column column, int row, List<String> got) {
            List<String> expected = listed(CellValues.text(column, row))
                    .filter(name ->
                            !NOTHING.contains(Names.fold(name)) && !languages.shows(Message.of("rules.nothing"), name))
                    .map(name -> got.stream()
                            .filter(fired -> RuleNames.isCalled(fired, name, languages))
                            .findFirst()
                            .orElseGet(() -> RuleNames.untranslated(kind, heading(column), name, languages)))
                    .toList();
            Function<List<String>, Set<String>> folded = names -> names.stream()
                    .map(name -> kind.results().stream()
                            .flatMap(result -> result.choice(name).stream())
                            .findFirst()
                            .orElse(name))
                    .map(Names::fold)
                    .collect(Collectors.toSet());
            Function<List<String>, Object> shown = names -> names.isEmpty()
                    ? Message.of("rules.nothing")
                    : Message.joined(
                            "",
                            List.of(
                                    "\"",
                                    Message.joined(
                                            " | ",
                                            names.stream()
                                                    .map(RuleNames::ofRule)
                                                    .toList()),
                                    "\""));
            if (!folded.apply(expected).equals(folded.apply(got))) {
                failures.add(new Problem(
                        table.name(),
                        table.rowNumber(row),
                        column.name(),
                        Message.of(
                                "rules.case-failed",
                                table.find(NAME).map(names -> names.text(row)).orElse(""),
                                shown.apply(expected),
                                shown.apply(got)),
                        Problem.Level.FLAW));
            }
        }

        private static Object typed(Field field, Object value) {
            if (!(value instanceof Double number) || !field.isWhole()) {
                return value;
            }
            if (number != number.intValue()) {
                throw new CellException("rules.not-whole", number);
            }
            return number.intValue();
        }

        /** What a case leaves out is unknown, or else zero, no or empty. */
        private Fact fact(Map<Field, Object> values) {
            Object[] arguments = kind.fields().stream()
                    .map(field -> values.getOrDefault(
                            field,
                            switch (field.type()) {
                                case TEXT -> "";
                                case FLAG -> false;
                                case DATE -> today;
                                case NUMBER -> field.isWhole() ? (Object) 0 : (Object) Double.NaN;
                            }))
                    .toArray();
            try {
                return kind.fact()
                        .getConstructor(kind.fields().stream()
                                .map(field -> field.component().getType())
                                .toArray(Class<?>[]::new))
                        .newInstance(arguments);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("a fact must be a public record", e);
            }
        }
    }
}
