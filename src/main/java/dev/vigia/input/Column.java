package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of a {@link Table}. How its dates and numbers are written is decided from all of its cells. */
public final class Column {
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "#n/a", "#n/d", "n.a.", "nd", "n/d", "n.d.", "nan", "null", "-", "--", "–", "—", ".", "..",
            "...", "…", ":", "x", "//", "§", ": c", ": z", ": u", "[x]", "[z]", "[c]");
    private static final int LONGEST_MISSING = 4;
    private static final int SAMPLE_CELLS = 200;

    private final Table table;
    private final Table.Content content;
    private final String key;
    private final List<String> cells;
    private @Nullable List<String> sample;
    private @Nullable Boolean holdsDates;
    private @Nullable Boolean holdsNumbers;
    private @Nullable Dates dates;

    Column(Table table, Table.Content content) {
        this.table = table;
        this.content = content;
        cells = table.cellsOf(content);
        key = Names.fold(content.name());
    }

    public String name() {
        return content.name();
    }

    /** The name without case, accents or spacing. */
    public String key() {
        return key;
    }

    /** What a row of units below the header says of this column; empty if there is none. */
    public String unit() {
        return content.unit();
    }

    public Table.Content content() {
        return content;
    }

    public String text(int row) {
        return content.cell().apply(row);
    }

    /** Whether the cell is blank, or is one of the marks that statistics offices use for "no value". */
    public boolean isMissing(int row) {
        return isMissingMark(text(row));
    }

    static boolean isMissingMark(String cell) {
        return cell.length() <= LONGEST_MISSING
                && (cell.isEmpty()
                        || (!Character.isDigit(cell.charAt(0)) && MISSING.contains(cell.toLowerCase(Locale.ROOT))));
    }

    /** Whether the heading says that the column is for people to read, such as "notes". */
    public boolean isRemarks() {
        return isRemarks(name());
    }

    public static boolean isRemarks(String heading) {
        return Names.fold(heading).matches("notes?|notas?|remarks?|comments?|comentarios?|obs|observacoes");
    }

    public boolean isEmpty() {
        return sample().isEmpty();
    }

    /** Whether there are several rows, and all have the same cell. */
    public boolean isConstant() {
        return cells.size() > 1 && cells.stream().allMatch(cells.get(0)::equals);
    }

    /** Whether most cells are dates or periods. One typing error is then reported at its row, and does not hide the column. */
    public boolean holdsDates() {
        if (holdsDates == null) {
            holdsDates = holdsYearLastDigits()
                    || (sample().stream().anyMatch(DateText::namesPeriod)
                            && mostly(cell -> DateText.namesPeriod(cell) || DateText.isYear(cell)));
        }
        return holdsDates;
    }

    /** Whether the cells are dates like 31012024. They could be figures, so the heading or --date must agree. */
    boolean holdsYearLastDigits() {
        boolean isStated = table.options()
                .get(ReadOption.DATE)
                .filter(name -> Names.same(name, name()))
                .isPresent();
        // Brazil's registers head such dates like DTOBITO. Elsewhere "dt" is no hint: DTP3 counts vaccinations.
        return (isStated || key.startsWith("dt") || TimeHeadings.isDate(name())) && mostly(DateText::isYearLastDigits);
    }

    public boolean holdsNumbers() {
        if (holdsNumbers == null) {
            holdsNumbers = mostly(NumberText::isNumber);
        }
        return holdsNumbers;
    }

    /** Whether most of a sample of the cells that are not missing pass the test. */
    public boolean mostly(Predicate<String> test) {
        return 2 * sample().stream().filter(test).count() > sample().size();
    }

    private List<String> sample() {
        if (sample == null) {
            int step = 1 + cells.size() / SAMPLE_CELLS;
            List<String> spread = IntStream.iterate(0, row -> row < cells.size(), row -> row + step)
                    .mapToObj(cells::get)
                    .filter(cell -> !isMissingMark(cell))
                    .toList();
            sample = spread.size() < SAMPLE_CELLS / 10
                    ? present().limit(SAMPLE_CELLS).toList()
                    : spread;
        }
        return sample;
    }

    /** The cells that are not missing. */
    public Stream<String> present() {
        return cells.stream().filter(cell -> !isMissingMark(cell));
    }

    /** Reads the heading as one more of the column's dates, for a list that has no header. */
    LocalDate headingAsDate() {
        int last = cells.size();
        return table.reshaped(new int[last + 1], List.of(content.with(row -> row < last ? text(row) : name())))
                .columns()
                .get(0)
                .dates()
                .get(last);
    }

    public Dates dates() {
        if (dates == null) {
            dates = new Dates(this);
        }
        return dates;
    }

    public Numbers numbers() {
        return new Numbers(this, false);
    }

    /** Reads numbers that count things, among which 1.234 is over a thousand. */
    public Numbers counts() {
        return new Numbers(this, true);
    }

    /** Returns a column worked out from this one's table, such as dates from a year and a month. */
    Column derive(IntFunction<String> cell) {
        return new Column(table, content.with(cell));
    }

    public Table table() {
        return table;
    }

    int rowOf(String cell) {
        return cells.indexOf(cell);
    }

    OptionalInt firstMerged() {
        return IntStream.range(0, cells.size())
                .filter(row -> content.merged().test(row) && !isMissing(row))
                .findFirst();
    }

    /** Returns the error under {@code key}, about one cell. */
    public InputException error(int row, String key, Object... arguments) {
        return InputException.of(key, arguments).at(content.place().apply(row));
    }

    /** Returns the error under {@code key}, about the whole column. */
    public InputException error(String key, Object... arguments) {
        return InputException.of(key, arguments).at(placeOfHeading());
    }

    Message placeOfHeading() {
        return Message.of("place.column", table.name(), name());
    }
}
