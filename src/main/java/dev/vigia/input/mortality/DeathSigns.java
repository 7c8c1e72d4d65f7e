package dev.vigia.input.mortality;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.DateColumn;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.input.TimeHeadings;
import dev.vigia.series.Frequency;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The signs that a table is about deaths, for choosing the kind of report when nobody has named one. */
public final class DeathSigns {
    /** The codes under which Eurostat and the Human Mortality Database publish deaths, which name no deaths otherwise. */
    private static final String KNOWN_SERIES = "(.*_)?(demo_r_mw|demo_m|stmf).*|.*stmf.*";

    private static final Pattern SMALL_FRACTION = Pattern.compile("\\d{1,2}[.,](?!0+$)\\d{1,2}");

    private DeathSigns() {}

    /** Whether the table has dates of report, or columns that only a register of deaths has. */
    public static boolean areCertain(Table table) {
        boolean namesDeathDate = table.find(Headings.EVENT_DATE)
                .filter(date -> !date.key().matches("dat[ae]|reference_date|event_date"))
                .isPresent();
        return namesDeathDate
                || table.options()
                        .get(ReadOption.REPORT_DATE)
                        .filter(name -> !name.equals(ReadOption.NONE))
                        .isPresent()
                || table.options().has(ReadOption.ROWS)
                || table.options().has(ReadOption.ACROSS)
                || table.find(Headings.REPORT_DATE)
                        .filter(Column::holdsDates)
                        .filter(report ->
                                table.columns().stream().anyMatch(other -> !other.equals(report) && other.holdsDates()))
                        .isPresent();
    }

    /** Whether the table speaks of deaths, and counts them by day, week or month. */
    public static boolean areLikely(Table table) {
        return speaksOfDeaths(table)
                && (DateColumn.columnsOfDates(table).size() > 1
                        || DateColumn.find(table)
                                .filter(time ->
                                        time.column().dates().frequency().compareTo(Frequency.MONTHLY) <= 0)
                                .isPresent());
    }

    /** Only the file's name, its titles and its first figures count, because a table of many indicators may include deaths. */
    private static boolean speaksOfDeaths(Table table) {
        String file = table.name().replaceFirst(".*[/\\\\]", "");
        List<Column> figures = table.columns().stream()
                .filter(column -> column.holdsNumbers() && !column.holdsDates() && !column.isConstant())
                .filter(column ->
                        !TimeHeadings.isTime(column.name()) && !column.key().matches("(age|idade|area).*"))
                .toList();
        if (!figures.isEmpty()
                && holdsSmallFractions(figures.get(0))
                && !table.options().has(ReadOption.VALUE)
                && !Names.fold(file).matches(KNOWN_SERIES)) {
            return false;
        }
        Stream<String> counted = table.options().has(ReadOption.VALUE)
                ? table.columns(ReadOption.VALUE).stream().map(Column::name)
                : figures.stream().map(Column::name).limit(1);
        Stream<String> constants = table.columns().stream()
                .filter(column -> !column.holdsNumbers() && column.isConstant())
                .map(column -> column.text(0));
        boolean isUnnamed = !table.options().has(ReadOption.VALUE)
                || table.columns(ReadOption.VALUE).stream().allMatch(column -> Headings.COUNT.contains(column.key()));
        return counted.anyMatch(Headings::namesDeaths)
                || (isUnnamed
                        && (Names.fold(file).matches(KNOWN_SERIES)
                                || Stream.of(
                                                Stream.of(file),
                                                table.log().titles().stream().limit(3),
                                                constants)
                                        .flatMap(texts -> texts)
                                        .anyMatch(Headings::namesDeaths)));
    }

    /** Figures like 22.5 in most rows are rates or means. Larger ones may be counts that were shared out between periods. */
    private static boolean holdsSmallFractions(Column column) {
        int rows = column.table().size();
        return 2
                        * IntStream.range(0, rows)
                                .filter(row ->
                                        SMALL_FRACTION.matcher(column.text(row)).matches())
                                .count()
                > rows;
    }
}
