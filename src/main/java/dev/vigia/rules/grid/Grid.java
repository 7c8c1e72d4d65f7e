package dev.vigia.rules.grid;

import dev.vigia.InputException;
import dev.vigia.Languages;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.input.Typed;
import dev.vigia.rules.CellException;
import dev.vigia.rules.CellValues;
import dev.vigia.rules.Field;
import dev.vigia.rules.RuleHeading;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.Unit;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A decision table's cells, each value in one form whichever program saved it: a decimal point, an ISO date, yes or
 * no. A cell that is no value stays as it was typed.
 */
public record Grid(List<String> headings, List<List<String>> rows) {
    public Grid {
        headings = List.copyOf(headings);
        int width = headings.size();
        rows = rows.stream()
                .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
                .map(row -> IntStream.range(0, width)
                        .mapToObj(column -> column < row.size() ? row.get(column) : "")
                        .toList())
                .toList();
    }

    public static Grid read(TableKind kind, Source source, Languages languages) {
        Table table = TableReader.readWhole(source);
        List<IntFunction<String>> columns = table.columns().stream()
                .map(column -> cells(kind, column, languages))
                .toList();
        return new Grid(
                table.columns().stream()
                        .map(column -> heading(kind, column.name(), languages)
                                .map(heading -> heading.text(column.name()))
                                .orElse(column.name()))
                        .toList(),
                IntStream.range(0, table.size())
                        .mapToObj(row -> columns.stream()
                                .map(column -> column.apply(row))
                                .toList())
                        .toList());
    }

    /** Empty for a heading that the table cannot have. */
    public static Optional<RuleHeading> heading(TableKind kind, String text) {
        return heading(kind, text, Languages.bundled());
    }

    private static Optional<RuleHeading> heading(TableKind kind, String text, Languages languages) {
        try {
            return Optional.of(RuleHeading.of(kind, text, languages));
        } catch (CellException unknown) {
            return Optional.empty();
        }
    }

    private static IntFunction<String> cells(TableKind kind, Column column, Languages languages) {
        RuleHeading heading = heading(kind, column.name(), languages).orElse(new RuleHeading.Note());
        if (!(heading instanceof RuleHeading.Test test) || test.field().type() == Field.Type.TEXT) {
            return row -> typed(kind, heading, CellValues.text(column, row), languages);
        }
        CellValues values = new CellValues(column, test.field(), languages);
        return row -> {
            try {
                return column.text(row).isEmpty() ? "" : written(test.field(), values.at(row));
            } catch (CellException noValue) {
                return CellValues.text(column, row);
            }
        };
    }

    /** The usual form of what a person typed under {@code heading}. */
    public static String typed(TableKind kind, RuleHeading heading, String text, Languages languages) {
        String cell = RuleNames.untranslated(
                kind, heading, text.replaceAll("[\\p{Cntrl}\\s\\u00A0]+", " ").strip(), languages);
        if (heading instanceof RuleHeading.Test test && test.field().type() == Field.Type.NUMBER) {
            return Typed.eitherMark(cell)
                    .map(BigDecimal::doubleValue)
                    .filter(number -> test.field().unit() != Unit.Kind.PROBABILITY || (number >= 0 && number <= 1))
                    .map(number -> written(test.field(), number))
                    .orElse(cell);
        }
        return heading instanceof RuleHeading.Outcome outcome ? checked(outcome.result(), cell) : cell;
    }

    private static String checked(TableKind.Result result, String cell) {
        try {
            return cell.isEmpty() ? cell : result.check().apply(cell);
        } catch (InputException | CellException invalid) {
            return cell;
        }
    }

    private static String written(Field field, Object value) {
        if (value instanceof Double number) {
            String plain = BigDecimal.valueOf(number)
                    .movePointRight(field.isPercentage() ? 2 : 0)
                    .stripTrailingZeros()
                    .toPlainString();
            return plain + (Typed.isAmbiguous(plain) ? "0" : "") + (field.isPercentage() ? "%" : "");
        }
        return value instanceof Boolean flag ? flag ? "yes" : "no" : value.toString();
    }

    /** Empty under a heading that the grid lacks. */
    public String cell(List<String> row, String heading) {
        int column = headings.indexOf(heading);
        return column < 0 ? "" : row.get(column);
    }

    /** Each row's filled cells by heading, under the rule's name and, after the first of a name, its number. */
    Map<String, Map<String, String>> byRule() {
        Map<String, Map<String, String>> rules = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        for (List<String> row : rows) {
            String name = name(row);
            int count = seen.merge(name, 1, Integer::sum);
            rules.put(
                    count == 1 ? name : name + "\n" + count,
                    IntStream.range(0, row.size())
                            .boxed()
                            .filter(column -> !row.get(column).isEmpty())
                            .collect(Collectors.toMap(headings::get, row::get, (first, second) -> first)));
        }
        return rules;
    }

    /** Returns the name of a row's rule or, in a table of cases, of its case. */
    String name(List<String> row) {
        return cell(
                row,
                headings.stream()
                        .filter(heading -> Names.same(heading, "case") || Names.same(heading, "caso"))
                        .findFirst()
                        .orElse(RuleHeading.NAME));
    }
}
