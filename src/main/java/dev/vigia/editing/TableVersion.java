package dev.vigia.editing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.InputException;
import dev.vigia.delivery.Json;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.rules.review.Cases;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A table of rules and its test cases, which are edited and approved together. */
public record TableVersion(Grid rules, Grid cases) {
    /** One of the two grids. */
    public enum Sheet {
        RULES,
        CASES;

        /** Returns the path of the sheet's file, without its extension. */
        String path(TableKind kind) {
            return (this == RULES ? "rules/" : "rules/cases/") + kind.name();
        }
    }

    /** A draft that an earlier release saved has no cases. */
    private record Packed(
            List<String> headings,
            List<List<String>> rows,
            @Nullable Grid cases) {}

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Grid NO_CASES = new Grid(List.of(Cases.NAME.get(0), Cases.EXPECT.get(0)), List.of());

    static TableVersion read(TableKind kind, Workspace workspace) {
        return new TableVersion(
                Grid.read(kind, workspace.table(kind.name()), workspace.languages()), readCases(kind, workspace));
    }

    /** Cases that cannot be read must not stop the rules from being edited. The review says what is wrong with them. */
    private static Grid readCases(TableKind kind, Workspace workspace) {
        try {
            return workspace
                    .findTable(Sheet.CASES.path(kind))
                    .map(file -> Grid.read(kind, file, workspace.languages()))
                    .orElse(NO_CASES);
        } catch (InputException unreadable) {
            return NO_CASES;
        }
    }

    public Grid grid(Sheet sheet) {
        return sheet == Sheet.RULES ? rules : cases;
    }

    TableVersion with(Sheet sheet, Grid grid) {
        return sheet == Sheet.RULES ? new TableVersion(grid, cases) : new TableVersion(rules, grid);
    }

    /** Returns {@code files} with each grid that differs from {@code current} saved in the format that its file has. */
    FileSet savedIn(FileSet files, TableKind kind, TableVersion current) {
        FileSet saved = files;
        for (Sheet sheet : Sheet.values()) {
            Grid grid = grid(sheet);
            String excel = sheet.path(kind) + ".xlsx";
            if (!grid.equals(current.grid(sheet))) {
                saved = files.find(excel).isPresent()
                        ? saved.with(excel, Optional.of(Content.of(GridFiles.excel(kind, grid))))
                        : saved.with(sheet.path(kind) + ".csv", Optional.of(Content.of(GridFiles.csv(grid))));
            }
        }
        return saved;
    }

    /** A draft is not kept as CSV, whose reader would settle a doubtful cell from its neighbours. */
    Content pack() {
        return Content.of(
                Json.write(new Packed(rules.headings(), rules.rows(), cases)).getBytes(UTF_8));
    }

    /** {@code unchangedCases} is asked only if the content has no cases. */
    static TableVersion unpack(Content content, Supplier<Grid> unchangedCases) {
        try {
            Packed packed = JSON.readValue(content.bytes(), Packed.class);
            return new TableVersion(
                    new Grid(packed.headings, packed.rows), packed.cases == null ? unchangedCases.get() : packed.cases);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
