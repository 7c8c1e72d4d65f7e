package dev.vigia.cli;

import static dev.vigia.cli.PriceRuns.column;
import static dev.vigia.cli.PriceRuns.policy;
import static dev.vigia.cli.PriceRuns.total;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Cli;
import dev.vigia.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Separate files of world prices, exchange rates, decrees and sales, and the look ahead that starts from them. */
class PriceSeriesTest {
    private static final String FILES =
            " --structure @s.csv --series oil=@oil.csv --series fx=@fx.csv --where Country=Here ";
    private static final String MONTHS =
            "month,product,selling_price,litres|2024-01,diesel,30,1000|2024-02,diesel,30,1000";

    private PriceRuns runs;

    /** Oil costs its day of the month on every day from January 2023 to 10 March 2024. A dollar costs 2, and 3 in February. */
    @BeforeEach
    void writeTheSeries(@TempDir Path folder) {
        runs = new PriceRuns(folder);
        runs.write(
                "oil.csv",
                LocalDate.of(2023, 1, 1)
                        .datesUntil(LocalDate.of(2024, 3, 11))
                        .map(day -> day + "," + day.getDayOfMonth())
                        .collect(Collectors.joining("|", "Date,Price|", "")));
        runs.write(
                "fx.csv",
                Stream.iterate(YearMonth.of(2023, 1), month -> month.plusMonths(1))
                        .limit(14)
                        .map(month -> month + "-01,Here," + (month.equals(YearMonth.of(2024, 2)) ? 3 : 2) + "|" + month
                                + "-01,There,7")
                        .collect(Collectors.joining("|", "Date,Country,Exchange rate|", "")));
        structure("");
    }

    private void structure(String window) {
        runs.write(
                "s.csv",
                "line,part,kind,value,of,window|oil,memo,input,,," + window
                        + "|fx,exchange,input,,,|cost,world,multiply,,oil * fx,|duty,tax,fixed,1,,");
    }

    @Test
    void aMonthTakesItsMeanAndShowsTheDatesThatWentIntoIt() {
        Cli run = runs.prices(MONTHS, FILES);
        assertThat(column(run, "real_price")).containsExactly("33.00", "46.00");
        assertThat(column(run, "oil_from")).containsExactly("2024-01-01", "2024-02-01");
        assertThat(column(run, "oil_until")).containsExactly("2024-01-31", "2024-02-29");
        assertThat(runs.prices(MONTHS, FILES + "--as-of 2024-02-09")
                        .rows()
                        .get(1)
                        .number("oil"))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 20",
        "latest, 20",
        "previous month, 16",
        "mês anterior, 16",
        "month, 15",
        "last 14 days, 13.5",
        "previous 2 days, 18.5",
        "previous week, 15"
    })
    void aDatedRowTakesItsWindow(String window, double oil) {
        structure(window);
        assertThat(runs.prices("date,selling_price|2024-02-20,30", FILES)
                        .rows()
                        .get(0)
                        .number("oil"))
                .isEqualTo(oil);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,selling_price|2024-03-25,30#" + FILES + "#it is stale: 15 days old",
                "date,selling_price|2022-12-31,30#" + FILES + "#no value on or before 2022-12-31",
                "month,selling_price|2024-03,30#" + FILES + "#no value from 2024-03-11 to 2024-03-31",
                "month,selling_price|2024-03,30#" + FILES + "--as-of 2024-04-01#no value from 2024-03-11",
                MONTHS + "#" + FILES + "--next --as-of 2024-03-28#it is stale",
                MONTHS + "#--structure @s.csv --series oil=@oil.csv --series fx=@fx.csv#--where \"Country=LABEL\"",
                MONTHS + "#--structure @s.csv --series oil=@oil.csv#--series fx=FILE",
                MONTHS + "#" + FILES + "--series oyl=@oil.csv#Did you mean \"oil\"?",
                MONTHS + "#" + FILES + "--series selling_price=@oil.csv#both this column and a series",
                MONTHS + "#" + FILES + "--where Town=X#\"Town\", which is not a column",
                "month,product,selling_price|2024-01,diesel,30|2024-01,jet,30#" + FILES
                        + "--series volume=@oil.csv#count for several"
            })
    void aMissingOrStaleValueIsNeverGuessed(String lines, String options, String message) {
        assertThat(runs.prices(lines, options).refusal()).contains(message);
    }

    /** January loses 3 on 3,100 litres. February loses 16 on 1,400 litres and 6 on 1,500. */
    @Test
    void decreesAndSalesComeFromTheirOwnFiles() {
        runs.write("decrees.csv", "date,diesel,gasoline|2019-05-01,30,1|2024-02-15,40,");
        assertThat(column(
                        runs.prices(
                                "month,product,m3|2024-01,diesel,3.1|2024-02,diesel,2.9",
                                FILES + "--series selling_price=@decrees.csv"),
                        "amount"))
                .containsExactly("-9300.00", "-31400.00");
        runs.write("sales.csv", "month,Sales (m3)|2024-01,3.1|2024-02,2.9");
        assertThat(column(
                        runs.prices("date,differential|2024-01-01,-3|2024-02-15,-1", "--series volume=@sales.csv"),
                        "amount"))
                .containsExactly("-13500.00", "-1500.00");
    }

    @Test
    void aValueFromBeforeARedenominationIsConverted() {
        runs.write("decrees.csv", "date,price|2019-05-01,30000");
        assertThat(total(runs.prices(
                        "date,real_price,litres|2023-12-10,33000,10|2024-01-10,34,10",
                        "--series selling_price=@decrees.csv --redenomination 2024-01-01=1000")))
                .isEqualByComparingTo("-70");
    }

    /** On 10 March oil costs 10 and a dollar 3, so April's real price is 31, against a pump price of 30. */
    @ParameterizedTest
    @CsvSource({
        "frozen, 30, -1000, 0",
        "pass-through, 31, 0, 1000",
        "cap, 30.9, -100, 900",
        "trigger, 30, -1000, 0",
        "moving-average, 36, 5000, 6000"
    })
    void thePolicyInForceSetsNextMonthsPrice(String policy, double price, double amount, double effect) {
        Cli.Row next = runs.prices(MONTHS, FILES + "--as-of 2024-03-10 --next --paths 300 --policy " + policy)
                .rows()
                .get(0);
        assertThat(next.text("review")).isEqualTo("2024-04-01");
        assertThat(Stream.of("real_price", "differential_so_far", "next_price", "next_amount", "effect")
                        .map(next::number))
                .containsExactly(31.0, -1.0, price, amount, effect);
        assertThat(price).isBetween(next.number("lo80"), next.number("hi80"));
    }

    @Test
    void aWindowThatHasEndedLeavesNoDoubtAboutThePrice() {
        runs.write("s.csv", "line,part,kind,window|oil,world,input,previous month");
        Function<String, Cli.Row> on = day -> runs.prices(
                        MONTHS,
                        "--structure @s.csv --series oil=@oil.csv --next --paths 300 --policy pass-through --as-of "
                                + day)
                .rows()
                .get(0);
        assertThat(Stream.of("lo80", "next_price", "hi80").map(on.apply("2024-02-29")::number))
                .containsOnly(15.0);
        assertThat(on.apply("2024-02-09").number("next_price"))
                .isEqualTo(5)
                .isLessThan(on.apply("2024-02-09").number("hi80"));
    }

    /** The State owes 240,000 and loses 20,000 a month; the real price is 30. */
    @ParameterizedTest
    @CsvSource({
        "--months 2, -280000",
        "--months 2 --repayments 5000, -270000",
        "--months 2 --repayments @plan.csv, -279300",
        "--months 2 --interest 12%, -285024",
        "--months 2 --outlook real_price=40, -300000",
        "--months 2 --outlook real_price=@path.csv, -300000"
    })
    void plansMoveTheExpectedBalance(String options, double closing) {
        runs.write("plan.csv", "date,amount|2024-06-01,1|2025-02-20,700|2025-03-01,9");
        runs.write("path.csv", "month,value|2025-02,50");
        assertThat(policy(runs.run("simulate @deep-subsidy.csv --paths 50 " + options), "future", "frozen")
                        .number("closing_balance"))
                .isCloseTo(closing, within(0.01));
    }

    @Test
    void theExpertsFiguresAreTheEndsOfTheEightyPercentRange() {
        Cli.Row next = runs.run("prices @deep-subsidy.csv --next --policy pass-through --outlook real_price=20/30/50")
                .rows()
                .get(0);
        assertThat(Stream.of("lo80", "next_price", "hi80")
                        .mapToDouble(next::number)
                        .toArray())
                .containsExactly(new double[] {20, 30, 50}, within(0.02));
    }

    /** The world cost is 10 x 2 plus 10% of freight, and the margin is 2.50 dollars, so the real price is 27. */
    @Test
    void aShockGoesThroughTheStructure() {
        runs.write(
                "s.csv",
                "line,part,kind,value,of|oil,memo,input,,|fx,exchange,input,,|cost,world,multiply,,oil * fx|freight,world,percent,10%,cost"
                        + "|dollars,memo,fixed,2.5,|margin,margin,multiply,,dollars * fx");
        runs.write(
                "data.csv",
                IntStream.rangeClosed(1, 9)
                        .mapToObj(month -> "2024-0" + month + ",10,2,27,100")
                        .collect(Collectors.joining("|", "month,oil,fx,selling_price,litres|", "")));
        Cli run = runs.run("simulate @data.csv --structure @s.csv --months 1 --paths 10 --currency-shock 20%");
        assertThat(policy(run, "world-shock", "frozen").number("cost")).isEqualTo(660);
        assertThat(policy(run, "currency-shock", "frozen").number("cost")).isEqualTo(675);
    }

    @Test
    void aReportReadsItsSeriesAndIsReproducedWithoutThem() throws IOException {
        runs.write("data.csv", MONTHS);
        runs.write(
                "config/reports/fuel.yaml",
                "kind: prices|data: data.csv|structure: s.csv|currency: STN|policy: cap|policies: {paths: 100}|series:|  oil: oil.csv|  fx: {path: fx.csv, where: {Country: Here}}");
        Sandbox sandbox = new Sandbox(runs.folder());
        sandbox.vigia("run", "--as-of", "2024-03-10").succeeded();
        assertThat(Cli.pdfText(sandbox.file("out/fuel-2024-03-10-ministry-en.pdf")))
                .contains(
                        "The State owes the company 19,000.00 STN",
                        "Prices from 1 April 2024",
                        "30.90 STN",
                        "Value of 10 Mar 2024 in oil.csv")
                .doesNotContain("limit of", "debt limit", "are old");
        Files.delete(runs.file("oil.csv"));
        Files.delete(runs.file("fx.csv"));
        sandbox.vigia("reproduce", sandbox.runs().get(0)).succeeded();
        assertThat(sandbox.digestsOfPdfs("reproduced")).isNotEmpty().isEqualTo(sandbox.digestsOfPdfs("out"));
    }

    @Test
    void anAlertOnOldDataSaysThatTheyAreOld() throws IOException {
        runs.write(
                "config/reports/fuel.yaml",
                "kind: prices|model: naive|policies: {paths: 50}|data: "
                        + runs.file("deep-subsidy.csv").toAbsolutePath());
        Sandbox sandbox = new Sandbox(runs.folder());
        sandbox.vigia("run", "--as-of", "2025-12-10").succeeded();
        JsonNode summary = new ObjectMapper().readTree(sandbox.read("out/fuel-2025-12-10-ministry.json"));
        String old = "The data are old: they end on 10 December 2024, 365 days before this report.";
        assertThat(summary.get("headline_en").asText()).startsWith(old).containsOnlyOnce(old);
        assertThat(summary.get("alerts").get(0).get("message_en").asText()).startsWith(old);
        assertThat(summary.get("status").asText()).isEqualTo("critical");
    }
}
