package dev.vigia.service.run;

import dev.vigia.input.Column;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The figures that differ between two runs of one report, found by comparing their tables of figures. */
public record ChangedFigures(List<Change> changes) {
    /** One cell. A value is NaN where that run has no such figure. */
    public record Change(Row row, String column, double before, double after) {
        double size() {
            return Double.isNaN(after - before) ? 0 : Math.abs(after - before);
        }
    }

    /**
     * What a row of figures is about.
     *
     * @param occurrence tells apart rows that have the same labels
     */
    record Row(List<String> labels, int occurrence) {}

    public static final ChangedFigures NONE = new ChangedFigures(List.of());

    /** The columns of the tables of figures that say what a row is about. */
    private static final List<String> LABELS =
            List.of("series", "stratum", "product", "customer", "topic", "name", "at", "from", "date");

    /** The column that readers look at first, for each kind of report. */
    private static final List<String> MAIN = List.of("estimate", "amount", "differential", "value");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final int MOST_DECIMALS = 6;

    public static ChangedFigures between(Source before, Source after) {
        Table old = TableReader.readWhole(before);
        Table fresh = TableReader.readWhole(after);
        List<String> shared =
                namesOf(fresh).stream().filter(namesOf(old)::contains).toList();
        List<String> labels = LABELS.stream().filter(shared::contains).toList();
        Map<Row, Integer> oldRows = rowsOf(old, labels);
        Map<Row, Integer> freshRows = rowsOf(fresh, labels);
        Set<Row> rows = new LinkedHashSet<>(freshRows.keySet());
        rows.addAll(oldRows.keySet());
        List<Change> changes = new ArrayList<>();
        for (String name :
                shared.stream().filter(column -> !LABELS.contains(column)).toList()) {
            Column oldColumn = old.column(name);
            Column freshColumn = fresh.column(name);
            for (Row row : rows) {
                Change change = new Change(
                        row, name, valueAt(oldColumn, oldRows.get(row)), valueAt(freshColumn, freshRows.get(row)));
                if (Double.compare(change.before, change.after) != 0) {
                    changes.add(change);
                }
            }
        }
        return new ChangedFigures(List.copyOf(changes));
    }

    private static List<String> namesOf(Table table) {
        return table.columns().stream().map(Column::name).toList();
    }

    private static Map<Row, Integer> rowsOf(Table table, List<String> labels) {
        List<Column> columns = labels.stream().map(table::column).toList();
        Map<List<String>, Integer> seen = new HashMap<>();
        Map<Row, Integer> rows = new LinkedHashMap<>();
        for (int i = 0; i < table.size(); i++) {
            int index = i;
            List<String> cells = columns.stream()
                    .map(column -> column.text(index))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .toList();
            rows.put(new Row(cells, seen.merge(cells, 1, Integer::sum)), index);
        }
        return rows;
    }

    private static double valueAt(Column column, @Nullable Integer row) {
        return row != null && NUMBER.matcher(column.text(row)).matches()
                ? Double.parseDouble(column.text(row))
                : Double.NaN;
    }

    /** Words the largest changes of the main figures, at most one for each row. */
    public List<String> largest(int most, Texts texts) {
        Set<Row> listed = new HashSet<>();
        return changes.stream()
                .sorted(Comparator.comparingInt((Change change) ->
                                MAIN.contains(change.column) ? MAIN.indexOf(change.column) : MAIN.size())
                        .thenComparing(Change::size, Comparator.reverseOrder()))
                .filter(change -> listed.add(change.row))
                .limit(most)
                .map(change -> worded(change, texts))
                .toList();
    }

    private static String worded(Change change, Texts texts) {
        double size = Math.max(
                Double.isNaN(change.before) ? 0 : Math.abs(change.before),
                Double.isNaN(change.after) ? 0 : Math.abs(change.after));
        int decimals = IntStream.range(size >= 100 ? 0 : size >= 10 ? 1 : 2, MOST_DECIMALS)
                .filter(places -> !texts.number(change.before, places).equals(texts.number(change.after, places)))
                .findFirst()
                .orElse(MOST_DECIMALS);
        String labels = change.row.labels.stream()
                .map(label -> DATE.matcher(label).matches() ? texts.date(LocalDate.parse(label), "medium") : label)
                .collect(Collectors.joining(", "));
        return texts.say(
                "correction.figure",
                labels,
                texts.find("correction.column." + change.column).orElse(change.column),
                texts.number(change.before, decimals),
                texts.number(change.after, decimals));
    }

    /** Returns every change, as CSV. */
    String csv() {
        return TableFormat.CSV.write(ResultTable.of("changes", changes)
                .column("row", change -> String.join(" / ", change.row.labels))
                .column("figure", Change::column)
                .number("before", ResultTable.ALL_DIGITS, Change::before)
                .number("after", ResultTable.ALL_DIGITS, Change::after)
                .build());
    }
}
