package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.PriceStructure.Kind;
import dev.vigia.prices.PriceStructure.Part;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a price structure: a row for each rate. docs/prices.md describes the columns. */
public final class StructureFile {
    private static final List<String> COLUMNS = List.of(
            "line",
            "label_pt",
            "label_en",
            "part",
            "kind",
            "value",
            "of",
            "unit",
            "product",
            "customer",
            "from",
            "until",
            "decimals",
            "reference");
    private static final int USUAL_DECIMALS = 4;
    private static final int MOST_DECIMALS = 10;
    private static final int MOST_RATES = 5000;

    private final Table table;
    private final Optional<Numbers> values;
    private final Optional<Dates> from;
    private final Optional<Dates> until;
    private final Map<String, PriceStructure.Rate> firstOfLine = new HashMap<>();

    private StructureFile(Table table) {
        this.table = table;
        table.columns().stream()
                .filter(column -> !COLUMNS.contains(column.key()) && !column.isRemarks())
                .findFirst()
                .ifPresent(column -> {
                    throw new InputException(
                            table.name(),
                            "\"" + column.name() + "\" is not a column of a price structure",
                            Names.suggest(column.name(), COLUMNS));
                });
        if (table.size() > MOST_RATES) {
            throw new InputException(
                    table.name(),
                    "it has over " + MOST_RATES + " rates",
                    "Make a rate that changes often an input column");
        }
        values = table.find(List.of("value")).map(Column::numbers);
        from = table.find(List.of("from")).map(Column::dates);
        until = table.find(List.of("until")).map(Column::dates);
    }

    public static PriceStructure read(Source source) {
        StructureFile file = new StructureFile(TableReader.readWhole(source).requireRows());
        List<PriceStructure.Rate> rates =
                IntStream.range(0, file.table.size()).mapToObj(file::rate).toList();
        if (rates.stream().noneMatch(rate -> rate.part().isCost())) {
            throw new InputException(
                    source.name(),
                    "no line counts toward the real price",
                    "Set the part of each cost to world, tax or margin");
        }
        return new PriceStructure(rates);
    }

    /** A later rate of a line takes its labels and its part from the first, unless it has its own. */
    private PriceStructure.Rate rate(int row) {
        String line = Names.fold(required("line", row));
        Optional<PriceStructure.Rate> first = Optional.ofNullable(firstOfLine.get(line));
        Kind kind = choice(Kind.class, "kind", row);
        List<String> of = Arrays.stream(
                        (kind == Kind.FIXED || kind == Kind.INPUT ? text("of", row) : required("of", row))
                                .split("[+*×,;|]", -1))
                .map(Names::fold)
                .filter(name -> !name.isEmpty())
                .toList();
        PriceStructure.Rate rate = new PriceStructure.Rate(
                line,
                or(
                        text("label_pt", row),
                        first.map(PriceStructure.Rate::portuguese).orElse(line)),
                or(
                        text("label_en", row),
                        first.map(PriceStructure.Rate::english).orElse(line)),
                text("part", row).isEmpty() && first.isPresent() ? first.get().part() : choice(Part.class, "part", row),
                kind,
                value(kind, row),
                of,
                text("unit", row),
                text("product", row),
                text("customer", row),
                dates(row),
                decimals(row),
                text("reference", row),
                table.place(row));
        firstOfLine.putIfAbsent(line, rate);
        return rate;
    }

    /** "5%" is 5%, and so is the 0.05 that a spreadsheet stores for it. A bare 5 could be either, and is refused. */
    private BigDecimal value(Kind kind, int row) {
        if (kind != Kind.FIXED && kind != Kind.PERCENT) {
            return BigDecimal.ZERO;
        }
        String cell = required("value", row);
        Column column = table.column("value");
        BigDecimal value = values.orElseThrow()
                .exact(row)
                .orElseThrow(
                        () -> column.problem(row, "\"" + cell + "\" is not a number", "Write 0 if nothing is due"));
        if (kind == Kind.PERCENT && !cell.contains("%") && value.abs().compareTo(BigDecimal.ONE) >= 0) {
            throw column.problem(
                    row, "\"" + cell + "\" is a percentage without its sign", "Write it like " + cell + "%");
        }
        if (kind == Kind.FIXED && cell.contains("%")) {
            throw column.problem(row, "a fixed amount cannot be a percentage", "Set the kind to percent");
        }
        return value;
    }

    private DateRange dates(int row) {
        LocalDate first =
                text("from", row).isEmpty() ? LocalDate.MIN : from.orElseThrow().get(row);
        LocalDate last = text("until", row).isEmpty()
                ? LocalDate.MAX
                : until.orElseThrow().get(row);
        if (last.isBefore(first)) {
            throw table.column("until").problem(row, "the rate ends before it starts", "Put the earlier date in from");
        }
        return new DateRange(first, last);
    }

    private int decimals(int row) {
        if (text("decimals", row).isEmpty()) {
            return USUAL_DECIMALS;
        }
        Column column = table.column("decimals");
        double decimals = column.numbers().value(row);
        if (decimals != Math.rint(decimals) || decimals < 0 || decimals > MOST_DECIMALS) {
            throw column.problem(
                    row,
                    "\"" + column.text(row) + "\" is not allowed here",
                    "Give a whole number from 0 to " + MOST_DECIMALS);
        }
        return (int) decimals;
    }

    private <E extends Enum<E>> E choice(Class<E> type, String column, int row) {
        String cell = required(column, row);
        try {
            return Names.choose(type, cell, column);
        } catch (InputException e) {
            throw e.at(table.place(row));
        }
    }

    private String required(String column, int row) {
        if (table.column(column).text(row).isEmpty()) {
            throw table.column(column).problem(row, "the cell is empty", "Fill it in");
        }
        return text(column, row);
    }

    private String text(String column, int row) {
        return table.find(List.of(column)).map(found -> found.text(row)).orElse("");
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }
}
