package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.Cli;
import dev.vigia.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Published figures: ENCO's in Menezes (2019), MBIE's for New Zealand, and data.gov.my's for Malaysia. */
class RealPricesTest {
    private static List<Cli.Row> run(String command, String file, Object... options) {
        return Cli.run(Stream.concat(
                                Stream.of(command, SharedData.file("prices/" + file), "--format", "csv"),
                                Stream.of(options))
                        .toArray())
                .rows();
    }

    @Test
    void saoTomesTotalsComeOutToTheCent() {
        assertThat(run("prices", "stp-annual-ledger.csv").stream()
                        .collect(Collectors.toMap(
                                row -> row.text("product"), row -> row.text("balance"), (earlier, later) -> later)))
                .isEqualTo(Map.of(
                        "gasoline", "-238356528006.57", "diesel", "-220272568930.36", "kerosene", "-472803296105.98"));
    }

    @Test
    void theMeansOf2017AreThePublishedOnes() {
        assertThat(run("prices", "stp-differentials-2017.csv", "--yearly").stream()
                        .mapToDouble(row -> row.number("mean"))
                        .toArray())
                .containsExactly(new double[] {2986.36, 2320.29, -547.56}, within(0.011));
    }

    @Test
    void theNewZealandStructureGivesItsGstAndRetailPrice() throws IOException {
        Map<String, Cli.Row> published =
                Cli.Row.parse(Files.readString(SharedData.file("prices/nz-weekly-price-structure.csv"))).stream()
                        .collect(Collectors.toMap(row -> row.text("Date") + row.text("Fuel"), row -> row));
        assertThat(run("prices", "nz-weekly-price-structure.csv", "--structure", "NZ"))
                .filteredOn(row -> row.date("date").getYear() >= 2011)
                .hasSizeGreaterThan(1700)
                .allSatisfy(row -> {
                    Cli.Row theirs = published.get(row.text("date") + row.text("product"));
                    assertThat(row.number("gst")).isCloseTo(theirs.number("gst"), within(0.0003));
                    assertThat(row.number("real_price"))
                            .isCloseTo(theirs.number("adjusted_retail_price"), within(0.0003));
                });
    }

    @Test
    void malaysiasFixedDieselCostsMostWhenFrozen() {
        List<Cli.Row> future = run(
                        "simulate",
                        "my-regulated-prices.csv",
                        "--real",
                        "diesel",
                        "--selling",
                        "diesel_eastmsia",
                        "--where",
                        "series_type=level",
                        "--paths",
                        500)
                .subList(0, 7);
        assertThat(Collections.max(future, Comparator.comparingDouble(row -> row.number("cost")))
                        .text("policy"))
                .isEqualTo("frozen");
    }
}
