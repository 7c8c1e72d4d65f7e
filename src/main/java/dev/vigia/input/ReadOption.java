package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.option.Option;
import dev.vigia.option.ValueType;
import dev.vigia.prices.VolumeUnit;
import java.nio.charset.Charset;
import java.util.List;

/** One thing that a user can say about how to read a file. Each reader lists those that it takes. */
public final class ReadOption<T> extends Option<T> {
    /** Says that there is no such column, or no such label. */
    public static final String NONE = "none";

    public static final ReadOption<String> SHEET = one("sheet", ValueType.text("NAME"));
    public static final ReadOption<Charset> ENCODING = one("encoding", ValueType.of("NAME", ReadOption::charset));
    public static final ReadOption<Integer> HEADER_ROW = one("header-row", ValueType.of("N", ReadOption::rowNumber));
    public static final ReadOption<DateOrder> DATE_ORDER = choice("date-order", DateOrder.class);
    public static final ReadOption<DecimalMark> DECIMAL = choice("decimal", DecimalMark.class);
    public static final ReadOption<ColumnText> WHERE = pairs("where", ValueType.of("COL=TEXT", ColumnText::parse));
    public static final ReadOption<String> DATE = one("date", ValueType.COLUMN);
    public static final ReadOption<String> REPORT_DATE = one("report-date", ValueType.COLUMN);
    public static final ReadOption<PeriodUnit> PERIOD = choice("period", PeriodUnit.class);
    public static final ReadOption<WeekNumbering> WEEKS = choice("weeks", WeekNumbering.class);
    public static final ReadOption<WeekDate> WEEK_DATE = choice("week-date", WeekDate.class);
    public static final ReadOption<String> VALUE = list("value", ValueType.COLUMN);
    public static final ReadOption<String> BY = list("by", ValueType.COLUMN);
    public static final ReadOption<String> IGNORE = list("ignore", ValueType.COLUMN);
    public static final ReadOption<ColumnText> COLUMN = pairs("column", ValueType.of("ROLE=COL", ColumnText::parse));
    public static final ReadOption<ColumnText> TOTAL =
            pairs("total", ValueType.of("COL=LABEL", ColumnText::parseLabel));
    public static final ReadOption<Boolean> CUMULATIVE = one("cumulative", ValueTypes.FLAG);
    public static final ReadOption<Absent> ABSENT = choice("absent", Absent.class);
    public static final ReadOption<String> MISSING = list("missing", ValueType.text("NUMBER"));
    public static final ReadOption<PeriodUnit> PER = choice("per", PeriodUnit.class);
    public static final ReadOption<Rows> ROWS = choice("rows", Rows.class);
    public static final ReadOption<Across> ACROSS = choice("across", Across.class);
    public static final ReadOption<VolumeUnit> VOLUME_UNIT = choice("volume-unit", VolumeUnit.class);
    public static final ReadOption<String> PRICES_IN = one("prices-in", ValueType.text("CODE"));
    public static final ReadOption<Amounts> AMOUNTS = choice("amounts", Amounts.class);

    public static final List<ReadOption<?>> ALL = List.of(
            SHEET,
            ENCODING,
            HEADER_ROW,
            DATE_ORDER,
            DECIMAL,
            WHERE,
            DATE,
            REPORT_DATE,
            PERIOD,
            WEEKS,
            WEEK_DATE,
            VALUE,
            BY,
            IGNORE,
            COLUMN,
            TOTAL,
            CUMULATIVE,
            ABSENT,
            MISSING,
            PER,
            ROWS,
            ACROSS,
            VOLUME_UNIT,
            PRICES_IN,
            AMOUNTS);

    /** How to read 01/02/2024. */
    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }

    /** How to read 1.234 and 1,234. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** Which day of its week a weekly date is. */
    public enum WeekDate {
        START,
        END
    }

    /** What it means that a period has no row. */
    public enum Absent {
        UNKNOWN,
        ZERO
    }

    /** What one row of a table of deaths is. */
    public enum Rows {
        COUNTS,
        DEATHS
    }

    /** What the numbered columns of a table of deaths are. */
    public enum Across {
        DELAYS,
        STRATA
    }

    /** Whether to trust the file's amounts or its prices and volumes. */
    public enum Amounts {
        STATED,
        COMPUTED
    }

    private ReadOption(String name, ValueType<T> type, Shape shape) {
        super(name, type, shape);
    }

    private static <T> ReadOption<T> one(String name, ValueType<T> type) {
        return new ReadOption<>(name, type, Shape.ONE);
    }

    private static <T> ReadOption<T> list(String name, ValueType<T> type) {
        return new ReadOption<>(name, type, Shape.LIST);
    }

    private static <T> ReadOption<T> pairs(String name, ValueType<T> type) {
        return new ReadOption<>(name, type, Shape.PAIRS);
    }

    private static <E extends Enum<E>> ReadOption<E> choice(String name, Class<E> type) {
        return one(name, ValueType.choice(type, "choice for " + name));
    }

    /** Returns the options that suit any dated table, with {@code more}, in the order of {@link #ALL}. */
    public static List<ReadOption<?>> commonAnd(ReadOption<?>... more) {
        List<ReadOption<?>> common = List.of(
                SHEET, ENCODING, HEADER_ROW, DATE_ORDER, DECIMAL, WHERE, DATE, PERIOD, WEEKS, VALUE, BY, IGNORE);
        return ALL.stream()
                .filter(option -> common.contains(option) || List.of(more).contains(option))
                .toList();
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw InputException.of("error.not-an-encoding", name);
        }
    }

    private static int rowNumber(String text) {
        if (!text.matches("[1-9]\\d{0,5}")) {
            throw InputException.of("error.not-a-row-number", text);
        }
        return Integer.parseInt(text);
    }

    /** Returns the option with this value, as it is typed on the command line. */
    public String typed(String value) {
        return isFlag()
                ? (Typed.flag(value) ? "--" : "--no-") + name()
                : "--" + name() + " " + (value.matches("[\\p{L}\\p{N}_=.+-]+") ? value : "\"" + value + "\"");
    }

    /**
     * Returns the option that has this name.
     *
     * @throws InputException if there is no such option
     */
    public static ReadOption<?> named(String name) {
        return ALL.stream()
                .filter(option -> Names.same(option.name(), name))
                .findFirst()
                .orElseThrow(() -> InputException.of(
                        "error.unknown-reading-option",
                        name,
                        Names.choices(name, ALL.stream().map(Option::name).toList())));
    }
}
