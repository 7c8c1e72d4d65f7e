package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Dates;
import dev.vigia.input.Numbers;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.prices.Money;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.PriceStructure.Kind;
import dev.vigia.prices.PriceStructure.Part;
import dev.vigia.prices.PriceUnit;
import dev.vigia.prices.VolumeUnit;
import dev.vigia.prices.Window;
import dev.vigia.series.DateRange;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.Supplier;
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
            "reference",
            "window",
            "max_age");
    private static final int MOST_AGE = 36_600;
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
        requireOneUnit(rates);
        return new PriceStructure(rates);
    }

    private static void requireOneUnit(List<PriceStructure.Rate> rates) {
        List<PriceStructure.Rate> costs = rates.stream()
                .filter(rate ->
                        rate.part().isCost() && PriceUnit.parse(rate.unit()).isPresent())
                .toList();
        for (PriceStructure.Rate cost : costs) {
            if (!PriceUnit.parse(cost.unit())
                    .equals(PriceUnit.parse(costs.get(0).unit()))) {
                throw new InputException(
                        cost.place(),
                        "a cost in " + cost.unit() + " cannot be added to \""
                                + costs.get(0).line() + "\", which is in "
                                + costs.get(0).unit(),
                        "Make one of them a memo, and add a line of the kind convert");
            }
        }
    }

    /** A later rate of a line takes its labels and its part from the first, unless it has its own. */
    private PriceStructure.Rate rate(int row) {
        String line = Names.fold(required("line", row));
        Optional<PriceStructure.Rate> first = Optional.ofNullable(firstOfLine.get(line));
        Kind kind = choice(Kind.class, "kind", row);
        List<String> of = operands(kind, row);
        String unit = or(
                text("unit", row),
                kind == Kind.CONVERT ? first.map(PriceStructure.Rate::unit).orElse("") : "");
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
                kind == Kind.CONVERT ? factor(of.get(0), unit, row) : value(kind, row),
                of,
                unit,
                text("product", row),
                text("customer", row),
                dates(row),
                whole("decimals", MOST_DECIMALS, row).orElse(PriceStructure.Rate.EXACT),
                text("reference", row),
                table.place(row),
                window(kind, row),
                whole("max_age", MOST_AGE, row));
        firstOfLine.putIfAbsent(line, rate);
        return rate;
    }

    /** The kind decides the operation, so a sign that says otherwise is a mistake. */
    private List<String> operands(Kind kind, int row) {
        if (kind == Kind.FIXED || kind == Kind.INPUT) {
            return text("of", row).isEmpty() ? List.of() : List.of(Names.fold(text("of", row)));
        }
        String cell = required("of", row);
        String sign = kind == Kind.MULTIPLY ? "*" : kind == Kind.DIVIDE ? "/" : "+";
        String plain = cell.replace('×', '*').replace('÷', '/').replace(sign, ",");
        if (plain.matches(".*([+*/]| - ).*")) {
            throw table.column("of")
                    .problem(
                            row,
                            "a line of the kind " + Names.of(kind) + " can join lines only with " + sign,
                            "Correct the kind, or give each operation a line of its own");
        }
        List<String> names = Arrays.stream(plain.split("[,;|]", -1))
                .map(Names::fold)
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.size() < (kind == Kind.DIVIDE ? 2 : 1) || (kind == Kind.CONVERT && names.size() > 1)) {
            throw table.column("of")
                    .problem(
                            row,
                            "\"" + cell + "\" does not name the lines that this kind needs",
                            "Name one line to convert, or write a division like price / rate");
        }
        return names;
    }

    /** Returns what turns the unit of the line {@code source} into {@code unit}. The row's value is the density. */
    private BigDecimal factor(String source, String unit, int row) {
        PriceStructure.Rate earlier = Optional.ofNullable(firstOfLine.get(source))
                .orElseThrow(() -> new InputException(
                        table.place(row),
                        "\"" + source + "\" is not an earlier line",
                        Names.suggest(source, new TreeSet<>(firstOfLine.keySet()))));
        Supplier<BigDecimal> density = () -> {
            BigDecimal written = values.flatMap(numbers -> numbers.exact(row))
                    .orElseThrow(() -> new InputException(
                            table.place(row),
                            "a price by weight needs a density",
                            "Put it in value, in kilograms a litre, like 0.845"));
            return atRow(row, () -> VolumeUnit.density(written));
        };
        return Money.quotient(
                priceUnit(earlier.unit(), earlier.place()).worth(density),
                priceUnit(unit, table.place(row)).worth(density));
    }

    private static PriceUnit priceUnit(String unit, String place) {
        return PriceUnit.parse(unit)
                .orElseThrow(() -> new InputException(
                        place,
                        "a conversion needs this line's unit, and \"" + unit + "\" is not one",
                        "Write it like USD/bbl, USD/t, USD/m3, cents/gal or USD/l"));
    }

    private Window window(Kind kind, int row) {
        if (kind != Kind.INPUT && !(text("window", row) + text("max_age", row)).isEmpty()) {
            throw new InputException(
                    table.place(row), "only an input has a window or a max_age", "Leave them empty on this row");
        }
        return atRow(row, () -> Window.parse(text("window", row)));
    }

    private <T> T atRow(int row, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.at(table.place(row));
        }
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

    private OptionalInt whole(String name, int most, int row) {
        if (text(name, row).isEmpty()) {
            return OptionalInt.empty();
        }
        Column column = table.column(name);
        double number = column.numbers().value(row);
        if (number != Math.rint(number) || number < 0 || number > most) {
            throw column.problem(
                    row, "\"" + column.text(row) + "\" is not allowed here", "Give a whole number from 0 to " + most);
        }
        return OptionalInt.of((int) number);
    }

    private <E extends Enum<E>> E choice(Class<E> type, String column, int row) {
        String cell = required(column, row);
        return atRow(row, () -> Names.choose(type, cell, column));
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
