package dev.vigia.web.grid;

import dev.vigia.DeclinedException;
import dev.vigia.input.Limits;
import dev.vigia.rules.RuleHeading;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.review.Cases;
import dev.vigia.web.http.WebRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads back a page of the grid: the cells as typed, and the button that was pressed, such as "copy:3". */
public final class GridForm {
    private final WebRequest request;
    private final TableKind kind;
    private final Grid shown;
    private final String button;
    private final int target;

    public GridForm(WebRequest request, TableKind kind, Grid shown) {
        this.request = request;
        this.kind = kind;
        this.shown = shown;
        String pressed = request.field("do");
        button = pressed.replaceFirst(":.*", "");
        target = (int) Math.min(
                Integer.MAX_VALUE - 1,
                WebRequest.whole(pressed.replaceFirst(".*:", "")).orElse(0L));
    }

    public static String field(int row, int column) {
        return "cell-" + row + "-" + column;
    }

    /** Rows that were not on the page are as they were. */
    private List<List<String>> rows() {
        List<RuleHeading> headings = shown.headings().stream()
                .map(text -> Grid.heading(kind, text).orElse(new RuleHeading.Note()))
                .toList();
        Set<String> sent = request.http().formParamMap().keySet();
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row <= shown.rows().size(); row++) {
            List<String> cells = new ArrayList<>(
                    row < shown.rows().size() ? shown.rows().get(row) : Collections.nCopies(headings.size(), ""));
            for (int column = 0; column < headings.size(); column++) {
                if (sent.contains(field(row, column))) {
                    cells.set(
                            column,
                            Grid.typed(
                                    kind,
                                    headings.get(column),
                                    request.field(field(row, column)),
                                    request.languages()));
                }
            }
            rows.add(cells);
        }
        return rows;
    }

    public Grid typed() {
        return new Grid(shown.headings(), rows());
    }

    /** With the button's work done too. */
    public Grid edited() {
        List<String> headings = new ArrayList<>(shown.headings());
        List<List<String>> rows = rows();
        if (rows.stream().flatMap(List::stream).anyMatch(cell -> cell.length() > Limits.CELL_CHARACTERS)) {
            throw new DeclinedException("declined.long-cell", Limits.CELL_CHARACTERS);
        }
        switch (button) {
            case "delete" -> rows.remove(existing(rows));
            case "copy" -> rows.add(existing(rows) + 1, copy(rows.get(target)));
            case "up" -> Collections.swap(rows, existing(rows), Math.max(0, target - 1));
            case "down" -> Collections.swap(rows, existing(rows), Math.min(rows.size() - 1, target + 1));
            case "add-column" -> addColumn(headings, rows);
            case "remove-column" -> {
                headings.remove(existing(headings));
                rows.forEach(row -> row.remove(target));
            }
            default -> {}
        }
        return new Grid(headings, rows);
    }

    private int existing(List<?> list) {
        if (target >= list.size()) {
            throw new DeclinedException("declined.changed-meanwhile");
        }
        return target;
    }

    private List<String> copy(List<String> row) {
        List<String> copy = new ArrayList<>(row);
        int name = shown.headings().indexOf(GridColumn.nameHeading(shown));
        if (name >= 0) {
            copy.set(name, request.language().say("console.grid.copy-name", row.get(name)));
        }
        return copy;
    }

    /** A condition goes with the other conditions, before what the row decides. */
    private void addColumn(List<String> headings, List<List<String>> rows) {
        String text = request.field("column");
        RuleHeading added = Grid.heading(kind, text)
                .or(() -> Optional.of(new RuleHeading.Note()).filter(unused -> Cases.EXPECT.contains(text)))
                .filter(unused -> !headings.contains(text))
                .orElseThrow(() -> new DeclinedException("declined.no-column"));
        int place = IntStream.range(0, headings.size())
                .filter(column -> added instanceof RuleHeading.Test
                        && Grid.heading(kind, headings.get(column)).orElse(null) instanceof RuleHeading.Outcome)
                .findFirst()
                .orElse(headings.size());
        headings.add(place, added.text(text));
        rows.forEach(row -> row.add(place, ""));
    }

    /** Returns the page of the draft that the button leads to, such as "/review"; empty to stay on this one. */
    public Optional<String> destination() {
        return Optional.ofNullable(
                Map.of("review", "/review", "cases", "/cases", "rules", "").get(button));
    }

    public GridView.Window window() {
        GridView.Window before = GridView.Window.of(request);
        String search = request.field("q");
        return new GridView.Window(
                search, button.equals("page") ? target : search.equals(before.search()) ? before.from() : 0);
    }

    /** Brings the page back to the row that was worked on. */
    public String anchor() {
        return Set.of("delete", "copy", "up", "down").contains(button) ? "#row-" + Math.max(0, target - 1) : "";
    }
}
