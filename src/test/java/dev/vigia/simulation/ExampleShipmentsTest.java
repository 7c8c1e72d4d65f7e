package dev.vigia.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleShipmentsTest {
    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve("examples/simulated-" + name + ".csv");
    }

    private static List<String> balances(Object... arguments) {
        return Cli.run(Stream.concat(
                                Stream.of(
                                        "prices",
                                        "--structure",
                                        "STP",
                                        "--outside",
                                        "jet",
                                        "--redenomination",
                                        "2018-01-01=1000",
                                        "--format",
                                        "csv"),
                                Stream.of(arguments))
                        .toArray())
                .rows()
                .stream()
                .map(row -> row.text("balance"))
                .toList();
    }

    @Test
    void theSeparateFilesGiveTheLedgerOfTheJoinedTable() {
        ExampleData.writeShipments(Workspace.openOrCreate(folder));
        assertThat(balances(
                        file("sales"),
                        "--series",
                        "cif_usd=" + file("world-prices"),
                        "--series",
                        "exchange_rate=" + file("exchange-rates"),
                        "--series",
                        "selling_price=" + file("decrees")))
                .hasSizeGreaterThan(300)
                .isEqualTo(balances(file("shipments")));
    }
}
