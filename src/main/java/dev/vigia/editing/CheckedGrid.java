package dev.vigia.editing;

import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.input.Source;
import dev.vigia.input.Typed;
import dev.vigia.rules.DecisionTable;
import dev.vigia.rules.Field;
import dev.vigia.rules.Problem;
import dev.vigia.rules.RuleHeading;
import dev.vigia.rules.RuleRow;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.rules.review.Inspection;
import dev.vigia.rules.review.ObservedValues;
import dev.vigia.rules.review.Plausibility;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A grid with what is wrong with it, and the rules of the rows that are sound. Rows are numbered as in a spreadsheet. */
public record CheckedGrid(Grid grid, List<Problem> problems, Map<Integer, RuleRow> rules) {
    /** The number of a grid's first row, under its headings. */
    public static final int FIRST_ROW = 2;

    /** {@code addressed} are the audiences that have recipients. */
    public static CheckedGrid of(TableKind kind, Grid grid, Set<String> addressed) {
        DecisionTable table = table(kind, grid);
        List<Problem> doubtful = doubtfulCells(kind, grid);
        Set<Integer> doubtfulRows = doubtful.stream().map(Problem::row).collect(Collectors.toSet());
        Set<String> doubtfulCells = doubtful.stream().map(CheckedGrid::cell).collect(Collectors.toSet());
        return new CheckedGrid(
                grid,
                Stream.concat(
                                doubtful.stream(),
                                Inspection.of(table, addressed).stream()
                                        .filter(problem -> !doubtfulCells.contains(cell(problem))))
                        .sorted(Comparator.comparing(Problem::level).thenComparingInt(Problem::row))
                        .toList(),
                table.rows().stream()
                        .filter(row -> !doubtfulRows.contains(row.rowNumber()))
                        .collect(Collectors.toMap(RuleRow::rowNumber, row -> row)));
    }

    /** A grid holds only Vigia's own words, so the workspace's languages are not needed. */
    private static DecisionTable table(TableKind kind, Grid grid) {
        return DecisionTable.read(kind, Source.ofBytes(kind.name() + ".csv", GridFiles.csv(grid)), Languages.bundled());
    }

    /** Returns the problems, with a warning for each other cell that {@code data} make implausible. */
    public List<Problem> problemsWith(TableKind kind, ObservedValues data, Grid inForce) {
        Set<String> marked = problems.stream().map(CheckedGrid::cell).collect(Collectors.toSet());
        return Stream.concat(
                        problems.stream(),
                        Plausibility.against(
                                        table(kind, grid),
                                        data,
                                        table(kind, inForce).rows())
                                .stream()
                                .filter(problem -> !marked.contains(cell(problem))))
                .toList();
    }

    private static String cell(Problem problem) {
        return problem.row() + " " + problem.column();
    }

    /** Whoever types 1,500 cannot know which decimal mark the rest of the column is saved with. */
    static List<Problem> doubtfulCells(TableKind kind, Grid grid) {
        List<Problem> problems = new ArrayList<>();
        for (String heading : grid.headings()) {
            if (Grid.heading(kind, heading).orElse(null) instanceof RuleHeading.Test test
                    && test.field().type() == Field.Type.NUMBER) {
                for (int row = 0; row < grid.rows().size(); row++) {
                    String cell = grid.cell(grid.rows().get(row), heading);
                    if (Typed.isAmbiguous(cell)) {
                        problems.add(new Problem(
                                kind.name() + ".csv",
                                row + FIRST_ROW,
                                heading,
                                Message.of("rules.ambiguous-number", cell)));
                    }
                }
            }
        }
        return problems;
    }

    public boolean loads() {
        return problems.stream().noneMatch(problem -> problem.level() == Problem.Level.ERROR);
    }
}
