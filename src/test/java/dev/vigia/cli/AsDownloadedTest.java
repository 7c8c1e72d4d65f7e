package dev.vigia.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.vigia.Cli;
import dev.vigia.SharedData;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public files exactly as their publishers offer them. Each figure was looked up in the file itself. */
@Tag("slow")
class AsDownloadedTest {
    private static Path file(String name) {
        return SharedData.file("as-downloaded/" + name);
    }

    private static Cli run(String options, Object... first) {
        return Cli.run(
                Stream.concat(Stream.of(first), Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "stmf-germany.csv, '', 2020-03-30, 20661",
        "stmf-usa.csv, '', 2021-01-11, 83417",
        "eurostat-demo_r_mwk_ts.tsv, --where geo=BE, 2020-04-06, 4283",
        "denmark-daily.csv, '', 2020-04-06, 191",
        "switzerland-weekly.csv, '', 2019-04-01, 1374"
    })
    void deathsAreRecognisedAndCountedOnce(String name, String options, String date, double deaths) {
        assertThat(run(options, "excess", file(name), "--from", date, "--to", date, "--format", "csv")
                        .rows())
                .filteredOn(row -> row.text("stratum").equals("total"))
                .extracting(row -> row.text("date"), row -> row.number("observed"))
                .containsExactly(tuple(date, deaths));
        assertThat(run(options, "inspect", file(name)).succeeded().out()).contains("suits a mortality report");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            worldbank-gdp.csv | Aruba | 2012 | 2584463687.15
            ons-prices.csv | (monthly) | 2026-02-01 | 1603.2
            ons-prices.csv | (yearly) | 2026 | 1588.6
            ons-weekly-2019.xlsx | Total deaths, all ages | 2020-01-03 | 7533
            fred-clothing-sales.csv | MRTSSM448USN | 2025-12-01 | 30764
            brent-daily.csv | Price | 2026-08-19 | 95.29
            eia-brent-monthly.xls | (Dollars per Barrel) | 2018-08-15 | 74.25
            exchange-rates-monthly.csv | Venezuela | 2026-07-01 | 587.2113
            """)
    void eachSeriesEndsWithItsLastFigure(String name, String series, String next, double last) {
        assertThat(run("--horizon 1 --model naive --format csv", "forecast", file(name))
                        .rows())
                .filteredOn(row -> row.text("series").endsWith(series))
                .extracting(row -> row.text("date"), row -> row.number("estimate"))
                .containsExactly(tuple(next, last));
    }
}
