package dev.vigia.input;

import dev.vigia.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The column that dates a table's rows.
 *
 * @param parts the table's columns that it uses: itself, or a year with a week, a quarter, or a month and day
 */
public record DateColumn(Column column, List<Column> parts) {
    private static final List<String> USUAL =
            List.of("date", "data", "day", "dia", "week", "semana", "month", "mes", "period", "periodo");
    private static final List<String> YEAR = List.of("year", "ano", "iso_year");
    private static final List<String> WEEK = List.of("week", "semana", "iso_week");
    private static final List<String> QUARTER = List.of("quarter", "trimestre");
    private static final List<String> MONTH = List.of("month", "mes");
    private static final List<String> DAY = List.of("day", "dia");

    public DateColumn(Column column) {
        this(column, List.of(column));
    }

    /** The column that the user named, or the only one that can be meant. */
    public static Optional<DateColumn> find(Table table, @Nullable String named) {
        if (named != null) {
            Column column = table.column(named);
            return inParts(table)
                    .filter(joined -> joined.parts.contains(column) && !column.holdsDates())
                    .or(() -> Optional.of(new DateColumn(column)));
        }
        List<Column> dated = table.columns().stream().filter(Column::holdsDates).toList();
        if (dated.size() > 1) {
            return Optional.of(new DateColumn(table.find(USUAL)
                    .filter(dated::contains)
                    .orElseThrow(() -> new InputException(
                            table.name(),
                            "several columns hold dates: "
                                    + dated.stream().map(Column::name).collect(Collectors.joining(", ")),
                            "Choose one with the date option"))));
        }
        return dated.stream().findFirst().map(DateColumn::new).or(() -> inParts(table));
    }

    public static DateColumn require(Table table, @Nullable String named) {
        return find(table, named)
                .or(() -> table.find(USUAL).map(DateColumn::new))
                .orElseThrow(() -> new InputException(
                        table.name(),
                        "no column holds dates",
                        "Give the table a header row and a column of dates like 2024-02-01"));
    }

    private static Optional<DateColumn> inParts(Table table) {
        return table.find(YEAR)
                .flatMap(year -> table.find(WEEK)
                        .map(week -> join(year, "-W", week))
                        .or(() -> table.find(QUARTER).map(quarter -> join(year, "-Q", quarter)))
                        .or(() -> table.find(MONTH)
                                .map(month -> table.find(DAY)
                                        .map(day -> new DateColumn(
                                                year.derive(
                                                        year.name(),
                                                        row -> year.text(row) + "-" + month.text(row) + "-"
                                                                + day.text(row)),
                                                List.of(year, month, day)))
                                        .orElseGet(() -> join(year, "-", month)))));
    }

    private static DateColumn join(Column year, String mark, Column part) {
        return new DateColumn(
                year.derive(
                        part.name(),
                        row -> year.text(row) + mark + part.text(row).replaceFirst("^(?i)[wsqtm](?=\\d)", "")),
                List.of(year, part));
    }
}
