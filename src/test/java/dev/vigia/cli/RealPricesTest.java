package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.Cli;
import dev.vigia.SharedData;
import dev.vigia.prices.policy.Policy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                .subList(0, Policy.values().length);
        assertThat(Collections.max(future, Comparator.comparingDouble(row -> row.number("cost")))
                        .text("policy"))
                .isEqualTo("frozen");
    }

    /** Brent was 119.03 dollars a barrel on the last day, and a dollar was 3.974 ringgit. */
    @Test
    void threeDownloadsGiveNextMonthsDieselPrice(@TempDir Path folder) throws IOException {
        Path structure = Files.writeString(folder.resolve("structure.csv"), """
         line,part,kind,value,of,unit
         brent,memo,input,,,USD/bbl
         fx,exchange,input,,,MYR/USD
         brent_litre,memo,convert,,brent,USD/l
         crude,world,multiply,,brent_litre * fx,MYR/l
         refining,margin,percent,25%,crude,%
         """);
        assertThat(run(
                        "prices",
                        "my-regulated-prices.csv",
                        "--where",
                        "series_type=level",
                        "--selling",
                        "diesel_eastmsia",
                        "--structure",
                        structure,
                        "--series",
                        "brent=" + SharedData.file("as-downloaded/brent-daily.csv"),
                        "--series",
                        "fx=" + SharedData.file("as-downloaded/exchange-rates-monthly.csv"),
                        "--file-option",
                        "fx:where=Country=Malaysia",
                        "--policy",
                        "cap",
                        "--paths",
                        200,
                        "--next"))
                .singleElement()
                .satisfies(diesel -> {
                    assertThat(diesel.number("real_price"))
                            .isCloseTo(119.03 / 158.987295 * 3.974 * 1.25, within(0.0001));
                    assertThat(diesel.number("next_price")).isEqualTo(2.21);
                });
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "as-downloaded/brent-daily.csv, --real=Price, 1987-05-20",
        "prices/nz-weekly-price-structure.csv, --structure=NZ, 2004-04-23"
    })
    void theOutlookIsNoWorseThanNoChangeAndItsRangesHold(String file, String realPrice, String start) {
        assertThat(Cli.run(
                                "simulate",
                                SharedData.file(file),
                                realPrice,
                                "--freeze",
                                start,
                                "--volume",
                                1000,
                                "--backtest",
                                "--paths",
                                2000,
                                "--format",
                                "csv")
                        .rows())
                .hasSize(2)
                .allSatisfy(horizon -> {
                    assertThat(horizon.number("error")).isLessThanOrEqualTo(horizon.number("no_change_error"));
                    assertThat(horizon.number("coverage80")).isBetween(0.72, 0.88);
                    assertThat(horizon.number("coverage95")).isBetween(0.9, 0.99);
                });
    }
}
