package dev.vigia.editing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.DeclinedException;
import dev.vigia.delivery.Json;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.grid.Difference;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import dev.vigia.service.Service;
import dev.vigia.store.Editions;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import dev.vigia.workspace.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** The tables of rules in each edition of a workspace. */
public final class Tables {
    /** One change to a table, as it went into force. */
    public record Revision(Editions.Edition edition, List<Difference> differences) {}

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Service service;

    public Tables(Service service) {
        this.service = service;
    }

    public Editions.Edition latest() {
        return service.store()
                .read(transaction -> transaction.editions().latest())
                .orElseThrow();
    }

    public Workspace workspace(long edition) {
        return service.inForce()
                .lastKnown()
                .workspace()
                .with(service.store()
                        .read(transaction -> transaction
                                .contents()
                                .set(transaction
                                        .editions()
                                        .find(edition)
                                        .orElseThrow(() -> new DeclinedException("no-version", edition))
                                        .files())));
    }

    public Grid grid(TableKind kind, long edition) {
        return Grid.read(kind, workspace(edition).table(kind.name()));
    }

    /** Newest first. */
    public List<Revision> history(TableKind kind, int most, int skipped) {
        return service
                .store()
                .read(transaction -> transaction.editions().changing("rules/" + kind.name(), most, skipped))
                .stream()
                .map(edition -> new Revision(
                        edition, Difference.between(grid(kind, edition.id() - 1), grid(kind, edition.id()))))
                .toList();
    }

    /** With the table saved in the format that it has now. */
    static FileSet with(FileSet files, TableKind kind, Grid grid) {
        String excel = "rules/" + kind.name() + ".xlsx";
        return files.find(excel).isPresent()
                ? files.with(excel, Optional.of(Content.of(GridFiles.excel(kind, grid))))
                : files.with("rules/" + kind.name() + ".csv", Optional.of(Content.of(GridFiles.csv(grid))));
    }

    /** A draft is not kept as CSV, whose reader would settle a doubtful cell from its neighbours. */
    static Content pack(Grid grid) {
        return Content.of(Json.write(grid).getBytes(UTF_8));
    }

    static Grid unpack(Content content) {
        try {
            return JSON.readValue(content.bytes(), Grid.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
