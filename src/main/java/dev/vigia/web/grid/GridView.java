package dev.vigia.web.grid;

import dev.vigia.Language;
import dev.vigia.Names;
import dev.vigia.editing.CheckedGrid;
import dev.vigia.editing.TableVersion;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.rules.review.Sentences;
import dev.vigia.web.http.ListPage;
import dev.vigia.web.http.WebRequest;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Part of a table of rules, ready to be shown.
 *
 * @param problems of the whole table, wherever they are
 * @param blank an empty row in which to type a new rule
 * @param matching how many rows the search finds
 * @param addable headings that the table can have and lacks
 */
public record GridView(
        List<GridColumn> columns,
        List<Row> rows,
        Row blank,
        List<Problem> problems,
        Window window,
        int matching,
        List<GridColumn> addable) {
    private static final int USUAL_CHARACTERS = 16;

    /** Which rows are shown: a page of those that hold {@code search}. */
    public record Window(String search, int from) {
        public static Window of(WebRequest request) {
            return new Window(request.query("q"), request.offset("from"));
        }

        public int size() {
            return ListPage.SIZE;
        }

        public String query() {
            return "q=" + WebRequest.encoded(search) + "&from=" + from;
        }
    }

    /**
     * One rule.
     *
     * @param number as a spreadsheet has it
     * @param sentence empty while the row has an error
     * @param problems those of no one cell
     */
    public record Row(int index, int number, String name, String sentence, List<Cell> cells, List<Problem> problems) {}

    /** One value, as its reader writes it. */
    public record Cell(GridColumn column, String field, String value, List<Problem> problems) {
        /** A date picker would blank a date that it cannot read. */
        public boolean fitsDatePicker() {
            return value.isEmpty() || GridFiles.isDate(value);
        }
    }

    public static GridView of(
            TableKind kind,
            TableVersion.Sheet sheet,
            CheckedGrid checked,
            GridColumn.Known known,
            Window asked,
            WebRequest request) {
        Language language = request.language();
        Grid grid = checked.grid();
        List<GridColumn> columns = GridColumn.of(kind, grid, known, language);
        String wanted = Names.fold(asked.search);
        List<Integer> matching = IntStream.range(0, grid.rows().size())
                .filter(index -> wanted.isEmpty()
                        || Names.fold(String.join(" ", grid.rows().get(index))).contains(wanted))
                .boxed()
                .toList();
        Window window = new Window(
                asked.search, Math.min(asked.from, Math.max(0, matching.size() - 1)) / ListPage.SIZE * ListPage.SIZE);
        Map<Integer, List<Problem>> problems = checked.problems().stream().collect(Collectors.groupingBy(Problem::row));
        IntFunction<Row> row = index -> {
            int number = index + CheckedGrid.FIRST_ROW;
            List<Problem> own = problems.getOrDefault(number, List.of());
            List<String> cells =
                    index < grid.rows().size() ? grid.rows().get(index) : Collections.nCopies(columns.size(), "");
            return new Row(
                    index,
                    number,
                    language.say(RuleNames.ofRule(grid.cell(cells, GridColumn.nameHeading(grid)))),
                    Optional.ofNullable(checked.rules().get(number))
                            .map(rule -> Sentences.of(kind, rule, language))
                            .orElse(""),
                    columns.stream()
                            .map(column -> new Cell(
                                    column,
                                    GridForm.field(index, column.index()),
                                    column.editable(kind, cells.get(column.index()), request),
                                    own.stream()
                                            .filter(problem -> problem.column().equals(column.heading()))
                                            .toList()))
                            .toList(),
                    own.stream()
                            .filter(problem -> !grid.headings().contains(problem.column()))
                            .toList());
        };
        return new GridView(
                columns,
                matching.stream()
                        .skip(window.from)
                        .limit(ListPage.SIZE)
                        .map(row::apply)
                        .toList(),
                row.apply(grid.rows().size()),
                checked.problems(),
                window,
                matching.size(),
                GridColumn.addable(kind, grid, sheet, language, request.languages()));
    }

    /** Returns whether some value in the column is too long for a box of the usual width. */
    public boolean isWide(GridColumn column) {
        return rows.stream().anyMatch(row -> row.cells.get(column.index()).value.length() > USUAL_CHARACTERS);
    }
}
