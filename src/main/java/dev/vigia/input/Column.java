package dev.vigia.input;

import dev.vigia.InputException;
import dev.vigia.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One column of a {@link Table}. How its dates and numbers are written is settled from the whole of it. */
public final class Column {
    private static final Set<String> MISSING = Set.of(
            "", "na", "n/a", "#n/a", "#n/d", "n.a.", "nd", "n/d", "n.d.", "nan", "null", "-", "--", "–", "—", ".", "..",
            "...", "…", ":", "x", "//", "§", ": c", ": z", ": u", "[x]", "[z]", "[c]");
    private static final int LONGEST_MISSING = 4;
    private static final int SAMPLE_CELLS = 200;

    private final Table table;
    private final String name;
    private final String key;
    private final List<String> cells;
    private final IntFunction<String> place;

    Column(Table table, String name, List<String> cells) {
        this(
                table,
                name,
                cells,
                row -> (row < table.size() ? table.place(row) : table.name()) + ", column \"" + name + "\"");
    }

    Column(Table table, String name, List<String> cells, IntFunction<String> place) {
        this.place = place;
        this.table = table;
        this.name = name;
        this.cells = cells;
        key = Names.fold(name);
    }

    public String name() {
        return name;
    }

    /** The name without case, accents or spacing. */
    public String key() {
        return key;
    }

    public String text(int row) {
        return cells.get(row);
    }

    /** Blank, or one of the marks that statistics offices use for "no value". */
    public boolean isMissing(int row) {
        return isMissingMark(cells.get(row));
    }

    static boolean isMissingMark(String cell) {
        return cell.length() <= LONGEST_MISSING && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Whether the heading says that the column is for people to read, such as "notes". */
    public boolean isRemarks() {
        return isRemarks(name);
    }

    public static boolean isRemarks(String heading) {
        return Names.fold(heading).matches("notes?|notas?|remarks?|comments?|comentarios?|obs|observacoes");
    }

    public boolean isEmpty() {
        return present().findAny().isEmpty();
    }

    /** Whether most cells are dates, so that one typing error is reported at its row and does not hide the column. */
    public boolean holdsDates() {
        return mostly(DateText::isDate);
    }

    public boolean holdsNumbers() {
        return mostly(NumberText::isNumber);
    }

    private boolean mostly(Predicate<String> test) {
        int step = 1 + cells.size() / SAMPLE_CELLS;
        List<String> spread = IntStream.iterate(0, row -> row < cells.size(), row -> row + step)
                .mapToObj(cells::get)
                .filter(cell -> !isMissingMark(cell))
                .toList();
        List<String> sample = spread.size() < SAMPLE_CELLS / 10
                ? present().limit(SAMPLE_CELLS).toList()
                : spread;
        return 2 * sample.stream().filter(test).count() > sample.size();
    }

    Stream<String> present() {
        return cells.stream().filter(cell -> !isMissingMark(cell));
    }

    /** The heading read as one more of the column's dates, for a list that has no header. */
    LocalDate headingAsDate() {
        List<String> all = Stream.concat(cells.stream(), Stream.of(name)).toList();
        return new Column(table, name, all).dates().get(cells.size());
    }

    public Dates dates() {
        return new Dates(this);
    }

    /** Bare years, each as its first day. */
    public Dates years() {
        return derive(name, row -> text(row) + "-01-01").dates();
    }

    public Numbers numbers() {
        return new Numbers(this, false);
    }

    /** Numbers that count things, among which 1.234 is over a thousand. */
    public Numbers counts() {
        return new Numbers(this, true);
    }

    /** A column worked out from this one's table, such as dates from a year and a month. */
    Column derive(String newName, IntFunction<String> cell) {
        return new Column(
                table, newName, IntStream.range(0, cells.size()).mapToObj(cell).toList());
    }

    Table table() {
        return table;
    }

    int rowOf(String cell) {
        return cells.indexOf(cell);
    }

    public InputException problem(int row, String cause, String remedy) {
        return new InputException(place(row), cause, remedy);
    }

    String place(int row) {
        return place.apply(row);
    }
}
