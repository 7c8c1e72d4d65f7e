package dev.vigia.cli;

import static dev.vigia.cli.PriceRuns.column;
import static dev.vigia.cli.PriceRuns.policy;
import static dev.vigia.cli.PriceRuns.total;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vigia.Cli;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small ledgers whose right figures are worked out by hand. */
class PriceSumsTest {
    private PriceRuns runs;

    @BeforeEach
    void useAFolder(@TempDir Path folder) {
        runs = new PriceRuns(folder);
    }

    @Test
    void aConstantIsUsedAsWritten() {
        Cli run = runs.run("prices @factor.csv --structure @factor-structure.csv");
        assertThat(column(run, "real_price")).containsExactly("15.21");
        assertThat(column(run, "balance")).containsExactly("-210000.00");
    }

    @Test
    void aDecreeInsideAMonthIsSharedByDays() {
        assertThat(column(runs.run("prices @decrees-months.csv --structure @decrees-structure.csv"), "amount"))
                .containsExactly("-9300.00", "-5700.00", "-3100.00");
    }

    @ParameterizedTest
    @CsvSource({
        "@credit-note.csv, -1600",
        "@two-redenominations.csv --redenomination 2018-01-01=1000 --redenomination 2021-01-01=1000, -6000"
    })
    void ordinaryBookkeepingIsRead(String arguments, BigDecimal balance) {
        assertThat(total(runs.run("prices " + arguments))).isEqualByComparingTo(balance);
    }

    @Test
    void aPaymentInAnotherCurrencyIsConvertedOrAskedAbout() {
        String line = "prices @base.csv --account --settlements ";
        assertThat(runs.run(line + "@pay-eur.csv").refusal()).contains("row 2", "--rate EUR=RATE");
        runs.write("euro.csv", "date,rate|2024-01-19,24.5|2024-01-22,99");
        runs.write("own.csv", "date,Amount (€),exchange_rate|2024-01-20,100,24.5");
        for (String payment :
                List.of("@pay-eur.csv --rate EUR=24.5", "@pay-eur.csv --rate eur=@euro.csv", "@own.csv")) {
            assertThat(column(runs.run(line + payment), "balance")).containsExactly("-2000.00", "450.00", "-1550.00");
        }
        assertThat(column(runs.run(line + "@pay-eur.csv --currency EUR"), "balance"))
                .endsWith("-3900.00");
    }

    @ParameterizedTest
    @CsvSource({
        "@lookahead.csv, history, cap, 9700",
        "@deep-subsidy.csv, history, frozen, 240000",
        "@deep-subsidy.csv, history, what-happened, 240000",
        "@late-jump.csv, future, frozen, 960000"
    })
    void aPolicyCostsWhatItShould(String file, String scenario, String policy, double cost) {
        assertThat(policy(runs.run("simulate --paths 200 " + file), scenario, policy)
                        .number("cost"))
                .isCloseTo(cost, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "@zero-alert.csv --structure @zero-alert-structure.csv, Raise the price by 0.004 to break even",
        "@three-decimals.csv, 1.315 −0.004"
    })
    void smallPricesKeepTheirDecimals(String arguments, String text) throws IOException {
        runs.run("prices --pdf @brief.pdf " + arguments).succeeded();
        assertThat(Cli.pdfText(runs.file("brief.pdf"))).contains(text).doesNotContain("0.00 to", "limit");
    }

    /** 84 dollars a barrel is 2 a gallon, and 840 a tonne at 0.84 kg a litre is 0.7056 a litre. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "quote,memo,input,,,USD/bbl|cost,world,convert,,quote,USD/gal#84#2",
                "quote,memo,input,,,USD/t|cost,world,convert,0.84,quote,USD/l#840#0.7056",
                "quote,memo,input,,,USD/m3|cost,world,convert,,quote,cents/l#840#84",
                "quote,memo,input,,,|size,memo,fixed,42,,|cost,world,divide,,quote / size,#84#2"
            })
    void aStructureConvertsUnits(String lines, String quote, double real) {
        runs.write("s.csv", "line,part,kind,value,of,unit|" + lines);
        assertThat(runs.prices("date,quote|2024-01-10," + quote, "--structure @s.csv")
                        .rows()
                        .get(0)
                        .number("real_price"))
                .isEqualTo(real);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "a,world,input,,,USD/bbl|b,tax,fixed,1,,USD/l#cannot be added",
                "a,memo,input,,,|b,world,sum,,a * a,#only with +",
                "a,memo,input,,,USD/t|b,world,convert,,a,USD/l#needs a density",
                "a,memo,input,,,|z,memo,fixed,0,,|b,world,divide,,a / z,#divides by zero"
            })
    void aStructureThatWouldMixUnitsOrSignsIsRefused(String lines, String message) {
        runs.write("s.csv", "line,part,kind,value,of,unit|" + lines);
        assertThat(runs.prices("date,a|2024-01-10,1", "--structure @s.csv").refusal())
                .contains(message);
    }

    /** Later prices, volumes and products change nothing in the replay of the first year. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theReplayOfThePastDoesNotDependOnTheFuture(int seed) {
        Function<Integer, List<String>> firstYear = future -> {
            StringBuilder csv = new StringBuilder("date,product,real_price,selling_price,litres");
            Random past = new Random(seed);
            Random later = new Random(100L * seed + future);
            for (int month = 0; month < 24; month++) {
                Random random = month < 12 ? past : later;
                for (String product :
                        month < 15 + future ? List.of("diesel", "jet") : List.of("diesel", "jet", "lpg")) {
                    if (month == 0 || month > 12 || (month < 10 && random.nextInt(5) > 0)) {
                        csv.append("|" + YearMonth.of(2020, 1).plusMonths(month).atDay(10) + "," + product + ","
                                + (10 + random.nextInt(9)) + "," + (11 + random.nextInt(2)) + ","
                                + (500 + random.nextInt(900)));
                    }
                }
            }
            runs.write("data.csv", csv.toString());
            return runs.run("simulate @data.csv --monthly --paths 1")
                    .succeeded()
                    .out()
                    .lines()
                    .filter(line -> line.contains(",2020-") && !line.contains("lpg"))
                    .toList();
        };
        assertThat(firstYear.apply(1)).hasSize(9 * 12 * 2).isEqualTo(firstYear.apply(2));
    }
}
