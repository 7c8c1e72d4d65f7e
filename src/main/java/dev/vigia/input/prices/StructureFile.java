package dev.vigia.input.prices;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.MessageFile;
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
                .filter(column -> !COLUMNS.contains(column.key())
                        && MessageFile.languageOfColumn("label", column.key()).isEmpty()
                        && !column.isRemarks())
                .findFirst()
                .ifPresent(column -> {
                    throw table.error(
                            "error.unknown-structure-column", column.name(), Names.choices(column.name(), COLUMNS));
                });
        if (table.size() > MOST_RATES) {
            throw table.error("error.too-many-rates", MOST_RATES);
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
            throw InputException.of("error.no-real-price-line").at(source.name());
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
                throw InputException.of(
                                "error.cost-units-differ",
                                cost.unit(),
                                costs.get(0).line(),
                                costs.get(0).unit())
                        .at(cost.origin());
            }
        }
    }

    private Message label(int row, Message otherwise) {
        Map<String, String> texts = new HashMap<>();
        for (Column column : table.columns()) {
            MessageFile.languageOfColumn("label", column.key()).ifPresent(code -> texts.put(code, column.text(row)));
        }
        Message own = Message.translated(texts);
        return own.isEmpty() ? otherwise : own.orElse(otherwise);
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
                label(row, first.map(PriceStructure.Rate::label).orElse(Message.verbatim(line))),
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
            throw table.column("of").error(row, "error.wrong-operator", kind, sign);
        }
        List<String> names = Arrays.stream(plain.split("[,;|]", -1))
                .map(Names::fold)
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.size() < (kind == Kind.DIVIDE ? 2 : 1) || (kind == Kind.CONVERT && names.size() > 1)) {
            throw table.column("of").error(row, "error.operands-missing", cell);
        }
        return names;
    }

    /** Returns what turns the unit of the line {@code source} into {@code unit}. The row's value is the density. */
    private BigDecimal factor(String source, String unit, int row) {
        PriceStructure.Rate earlier = Optional.ofNullable(firstOfLine.get(source))
                .orElseThrow(() -> table.error(
                        row,
                        "error.not-an-earlier-line",
                        source,
                        Names.choices(source, new TreeSet<>(firstOfLine.keySet()))));
        Supplier<BigDecimal> density = () -> {
            BigDecimal written = values.flatMap(numbers -> numbers.exact(row))
                    .orElseThrow(() -> table.error(row, "error.conversion-without-density"));
            return atRow(row, () -> VolumeUnit.density(written));
        };
        return Money.quotient(
                priceUnit(earlier.unit(), earlier.origin()).worth(density),
                priceUnit(unit, table.place(row)).worth(density));
    }

    private static PriceUnit priceUnit(String unit, Message place) {
        return PriceUnit.parse(unit)
                .orElseThrow(() ->
                        InputException.of("error.conversion-without-unit", unit).at(place));
    }

    private Window window(Kind kind, int row) {
        if (kind != Kind.INPUT && !(text("window", row) + text("max_age", row)).isEmpty()) {
            throw table.error(row, "error.window-on-non-input");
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
        BigDecimal value =
                values.orElseThrow().exact(row).orElseThrow(() -> column.error(row, "error.rate-not-a-number", cell));
        if (kind == Kind.PERCENT && !cell.contains("%") && value.abs().compareTo(BigDecimal.ONE) >= 0) {
            throw column.error(row, "error.percent-sign-missing", cell);
        }
        if (kind == Kind.FIXED && cell.contains("%")) {
            throw column.error(row, "error.fixed-as-percentage");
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
            throw table.column("until").error(row, "error.rate-dates-reversed");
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
            throw column.error(row, "error.structure-number-out-of-range", column.text(row), String.valueOf(most));
        }
        return OptionalInt.of((int) number);
    }

    private <E extends Enum<E>> E choice(Class<E> type, String column, int row) {
        String cell = required(column, row);
        return atRow(row, () -> Names.choose(type, cell, column));
    }

    private String required(String column, int row) {
        if (table.column(column).text(row).isEmpty()) {
            throw table.column(column).error(row, "error.empty-cell");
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
