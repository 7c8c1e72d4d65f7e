package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.prices.VolumeUnit;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One thing that a user can say about how to read a file. It is an option on the command line, and a key of the same
 * name in a report.
 *
 * @param label what the help shows in place of the value; empty for an option that is only on or off
 * @param choices the values that it takes; empty if it takes any text
 * @param parser reads one value, and throws an {@link InputException} for a wrong one
 */
public record ReadOption<T>(
        String name, String label, boolean repeats, List<String> choices, Function<String, T> parser, String help) {
    /** Says that there is no such column, or no such label. */
    public static final String NONE = "none";

    private static final int MOST_OFFERED = 8;

    public static final ReadOption<String> SHEET = text("sheet", "NAME", "The sheet of a workbook.");
    public static final ReadOption<Charset> ENCODING = new ReadOption<>(
            "encoding", "NAME", false, ReadOption::charset, "The code page of text that is not Unicode.");
    public static final ReadOption<Integer> HEADER_ROW =
            new ReadOption<>("header-row", "N", false, ReadOption::rowNumber, "The row that names the columns.");
    public static final ReadOption<DateOrder> DATE_ORDER =
            choice("date-order", DateOrder.class, "How to read 01/02/2024");
    public static final ReadOption<DecimalMark> DECIMAL = choice("decimal", DecimalMark.class, "The decimal mark");
    public static final ReadOption<ColumnText> WHERE = new ReadOption<>(
            "where",
            "COL=TEXT",
            true,
            ColumnText::parse,
            "Read only the rows with this cell. Several texts for one column are alternatives.");
    public static final ReadOption<String> DATE =
            text("date", "COL", "The column of dates or periods; none takes the rows in order.");
    public static final ReadOption<String> REPORT_DATE =
            text("report-date", "COL", "The column that says when deaths became known, or none.");
    public static final ReadOption<PeriodUnit> PERIOD = choice("period", PeriodUnit.class, "What each row covers");
    public static final ReadOption<WeekNumbering> WEEKS =
            choice("weeks", WeekNumbering.class, "How weeks are numbered");
    public static final ReadOption<WeekDate> WEEK_DATE =
            choice("week-date", WeekDate.class, "Which day of its week a weekly date is");
    public static final ReadOption<String> VALUE = texts("value", "COL", "A column of values.");
    public static final ReadOption<String> BY = texts("by", "COL", "A column that tells series apart.");
    public static final ReadOption<String> IGNORE = texts("ignore", "COL", "A column to leave out.");
    public static final ReadOption<ColumnText> COLUMN = new ReadOption<>(
            "column", "ROLE=COL", true, ColumnText::parse, "The column that has a role, such as volume or age.");
    public static final ReadOption<ColumnText> TOTAL = new ReadOption<>(
            "total",
            "COL=LABEL",
            true,
            ColumnText::parseLabel,
            "A label whose rows are the total of others; COL=none if the column has no totals.");
    public static final ReadOption<Boolean> CUMULATIVE =
            new ReadOption<>("cumulative", "", false, Typed::flag, "Whether the values are running totals.");
    public static final ReadOption<Absent> ABSENT = choice("absent", Absent.class, "What a period with no row is");
    public static final ReadOption<String> MISSING =
            texts("missing", "NUMBER", "A number that stands for a missing value, such as -999, or none.");
    public static final ReadOption<PeriodUnit> PER = choice("per", PeriodUnit.class, "Add finer rows up to one a");
    public static final ReadOption<Rows> ROWS =
            choice("rows", Rows.class, "Whether a row holds counts or is the record of one death");
    public static final ReadOption<Across> ACROSS =
            choice("across", Across.class, "What columns headed 0, 1, 2 and so on are");
    public static final ReadOption<VolumeUnit> VOLUME_UNIT =
            choice("volume-unit", VolumeUnit.class, "The unit of volumes");
    public static final ReadOption<String> PRICES_IN =
            text("prices-in", "CODE", "All prices and amounts are in this currency, whatever their headings say.");
    public static final ReadOption<Amounts> AMOUNTS =
            choice("amounts", Amounts.class, "Which amount to use where it is not the differential times the volume");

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

    private ReadOption(String name, String label, boolean repeats, Function<String, T> parser, String help) {
        this(name, label, repeats, List.of(), parser, help);
    }

    private static ReadOption<String> text(String name, String label, String help) {
        return new ReadOption<>(name, label, false, text -> text, help);
    }

    private static ReadOption<String> texts(String name, String label, String help) {
        return new ReadOption<>(name, label, true, text -> text, help);
    }

    private static <E extends Enum<E>> ReadOption<E> choice(String name, Class<E> type, String help) {
        List<String> choices =
                List.of(type.getEnumConstants()).stream().map(Names::of).toList();
        return new ReadOption<>(
                name,
                "CHOICE",
                false,
                choices,
                text -> Names.choose(type, text, "choice for " + name),
                help + ": " + String.join(", ", choices) + ".");
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "\"" + name + "\" is not a known encoding", "Write it like windows-1250, IBM850 or Shift_JIS");
        }
    }

    private static int rowNumber(String text) {
        if (!text.matches("[1-9]\\d{0,5}")) {
            throw new InputException(
                    "\"" + text + "\" is not the number of a row", "Count from 1, as a spreadsheet does");
        }
        return Integer.parseInt(text);
    }

    /** Whether the option is only on or off, and takes no value on the command line. */
    public boolean isFlag() {
        return label.isEmpty();
    }

    /** Returns the problem of a file that can be read in several ways, each of which is one of {@code answers}. */
    public InputException doubt(String place, String cause, List<String> answers) {
        return new InputException(
                        place,
                        cause,
                        "Choose with "
                                + answers.stream()
                                        .limit(MOST_OFFERED)
                                        .map(this::typed)
                                        .collect(Collectors.joining(" or "))
                                + (answers.size() > MOST_OFFERED ? ", or the like" : ""))
                .offering(name, answers);
    }

    /** Returns the option with this value, as it is typed on the command line. */
    public String typed(String value) {
        return isFlag()
                ? (Typed.flag(value) ? "--" : "--no-") + name
                : "--" + name + " " + (value.matches("[\\p{L}\\p{N}_=.+-]+") ? value : "\"" + value + "\"");
    }

    /**
     * Returns the option that has this name.
     *
     * @throws InputException if there is no such option
     */
    public static ReadOption<?> named(String name) {
        return ALL.stream()
                .filter(option -> option.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "\"" + name + "\" is not a reading option",
                        Names.suggest(name, ALL.stream().map(ReadOption::name).toList())));
    }
}
