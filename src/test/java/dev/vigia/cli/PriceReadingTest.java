package dev.vigia.cli;

import static dev.vigia.cli.PriceRuns.total;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A table of prices gives the right balance or a question, however it is laid out. */
class PriceReadingTest {
    private static final String READY = "date,product,real_price,selling_price,litres|";

    private PriceRuns runs;

    @BeforeEach
    void useAFolder(@TempDir Path folder) {
        runs = new PriceRuns(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "@subtotal-rows.csv, -6000, 'left out: 4, 7'",
        "@fuel-type.csv --outside jet, 0, fuel_type",
        "@units-m3.csv, -2000000, cubic-metres",
        "@duplicate-and-names.csv, -13000, 2 = 3",
        "@duplicate-and-names.csv, -13000, '\"Gasóleo\" (rows 5, 6)'",
        "@where-twice.csv --where region=North --where region=South, -5000, ''",
        "@amount-disagrees.csv --amounts computed, -4000, ''",
        "@amount-disagrees.csv --amounts stated, -7999, ''",
        "@units-currency.csv --prices-in STN, 21900, ''",
        "@stp-plain.xlsx --structure STP, -960000, ''",
        "@stp-merged-customer.xlsx --structure STP, -960000, ''"
    })
    void eachCaseGivesItsRightBalance(String arguments, BigDecimal balance, String said) {
        Cli run = runs.run("prices " + arguments);
        assertThat(total(run)).isEqualByComparingTo(balance);
        assertThat(run.err()).contains(said);
    }

    @Test
    void aRowThatCarriesTheBalanceIsNoShipment() {
        Cli run = runs.prices(
                "date,product,amount|2023-12-31,Brought forward,-500|2024-01-10,diesel,-120|2024-02-10,diesel,-130"
                        + "|2024-12-31,Carried forward,-750|2025-01-01,Brought forward,-750|2025-01-10,diesel,-40",
                null);
        assertThat(total(run)).isEqualByComparingTo("-790");
        assertThat(run.err()).contains("only carry the balance", "5, 6");
    }

    @Test
    void aShipmentMayEqualTheBalanceByChance() {
        assertThat(total(runs.prices(
                        "date,product,amount|2024-01-10,A,-100|2024-02-10,B,-100|2024-03-10,A,-100|2024-04-10,B,-300",
                        null)))
                .isEqualByComparingTo("-600");
    }

    @ParameterizedTest
    @CsvSource({"Total paid, 3000.00", "Transfer 4, 6000.00"})
    void aTotalOfThePaymentsIsNoPayment(String reference, String paid) {
        runs.write(
                "paid.csv",
                "date,amount,reference|2024-01-11,900,T1|2024-01-12,1000,T2|2024-01-13,1100,T3|2024-01-14,3000,"
                        + reference);
        runs.write("data.csv", "date,product,amount|2024-01-10,diesel,-7000|2024-02-10,diesel,-500");
        Cli run = Cli.run("prices", runs.file("data.csv"), "--settlements", runs.file("paid.csv"));
        assertThat(run.succeeded().out()).containsPattern("total +0.00 +-7500.00 +" + paid);
    }

    @Test
    void pageOneWarnsOfADoubtfulFigure() throws IOException {
        runs.write(
                "data.csv", "date,product,amount|2024-01-10,diesel,-100|2024-02-10,diesel,-120|2024-02-10,diesel,-120");
        Path workspace = runs.file("office");
        Cli.run("init", workspace, "--from", runs.file("data.csv")).succeeded();
        Cli.run("run", "--workspace", workspace, "--as-of", "2024-02-15").succeeded();
        String text = Cli.pdfText(workspace.resolve("out/data-2024-02-15-ministry-en.pdf"));
        assertThat(text)
                .containsSubsequence("The data need checking", "3 = 4", "The State owes")
                .as("amounts alone give no differential to chart")
                .doesNotContain("The differential and its forecast");
    }

    @Test
    void aBudgetIsNotAddedToTheSales() {
        String lines = "date,product,amount,kind|2024-01-10,diesel,-100,actual|2024-01-10,diesel,-150,budget"
                + "|2024-02-10,diesel,-110,actual|2024-02-10,diesel,-150,budget";
        assertThat(runs.prices(lines, null).refusal()).contains("--where kind=actual", "--total kind=none");
        assertThat(total(runs.prices(lines, "--where kind=actual"))).isEqualByComparingTo("-210");
        assertThat(total(runs.prices(lines, "--total kind=none"))).isEqualByComparingTo("-510");
    }

    @Test
    void amountsUnderATitleThatSpeaksOfThousandsAreAskedAbout() {
        String lines = "Values in thousands of dobras||date,product,%s|2024-01-10,diesel,-12|2024-02-10,diesel,-13";
        assertThat(runs.prices(lines.formatted("amount"), null).refusal()).contains("a title says", "(thousands)");
        assertThat(total(runs.prices(lines.formatted("amount (thousands)"), null)))
                .isEqualByComparingTo("-25000");
        assertThat(total(runs.prices(lines.formatted("amount (STN)"), null))).isEqualByComparingTo("-25");
    }

    @ParameterizedTest
    @CsvSource({"20 21 210 22 22, 4", "20 21 22 22 2.3, 6", "200 21 22 22 23, 2", "20 21 120 125 130,"})
    void aPriceWhoseDecimalMarkSlippedIsWarnedOf(String prices, @Nullable Integer row) {
        List<String> each = List.of(prices.split(" "));
        Cli run = runs.prices(
                        READY
                                + IntStream.range(0, each.size())
                                        .mapToObj(i -> "2024-0%d-10,diesel,%s,18,1000".formatted(i + 1, each.get(i)))
                                        .collect(Collectors.joining("|")),
                        null)
                .succeeded();
        assertThat(run.err().lines().filter(line -> line.contains("decimal mark")))
                .hasSize(row == null ? 0 : 1)
                .allMatch(line -> line.contains("Rows: " + row + "."));
    }

    @ParameterizedTest
    @CsvSource({
        "@amount-disagrees.csv, --amounts computed",
        "@units-currency.csv, --prices-in",
        "@fuel-type.csv --by fuel_type --outside disel, Did you mean \"diesel\"?",
        "@base.csv --opening diesel=1 --opening Diesel=2, given twice",
        "@base.csv --redenomination 2024-02-01=10 --redenomination 2024-02-01=100, given twice",
        "@base.csv --monthly --yearly, Choose one",
        "@base.csv --value litres, --holds",
        "@base.csv --holds amount --real real_price, cannot be combined",
        "@base.csv --structure STP --real real_price, Keep one",
        "@base.csv --cumulative, does not apply",
        "@base.csv --amounts stated, does not apply",
        "@base.csv --policy cap, Add --next",
        "@base.csv --column volum=litres, Did you mean \"volume\"?",
        "@base.csv --density petrol=0.74, no such product",
        "@base.csv --rate EUR=2, there are none",
        "@base.csv --file-option fx:sheet=A, none of the other files",
        "@base.csv --total product=All, matches no label"
    })
    void aDoubtOrAnOptionThatMatchesNothingIsRefused(String arguments, String message) {
        assertThat(runs.run("prices " + arguments).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,real_price,selling_price,Volume (m³)|2024-01-10,25,23,1.5##-3000",
                "Data;Preço real (Db/l);Preço de venda (Db/l);Milhares de litros|2024-01-10;25;23;1,5##-3000",
                "date,real_price,selling_price,Volume ('000 litres)|2024-01-10,25,23,1.5##-3000",
                "date,real_price,selling_price,litres sold (millions)|2024-01-10,25,23,0.0015##-3000",
                "date,real_price,selling_price,volume|,STN/l,STN/l,m3|2024-01-10,25,23,1|2024-01-11,25,23,0.5##-3000",
                "date,real_price,selling_price,quantity,unit|2024-01-10,25,23,1,m3|2024-01-11,25,23,500,litres##-3000",
                "date,real_price,selling_price,quantity|2024-01-10,25,23,15#--volume-unit hectolitres#-3000",
                "date,real_price_cents,selling_price_cents,litres|2024-01-10,2500,2300,1500##-3000",
                "date,real_price (c/l),selling_price (NZD/l),litres|2024-01-10,2500,23,1500##-3000",
                "date,real_price ($/gal),selling_price ($/gal),gallons|2024-01-10,25,23,1500##-3000",
                "date,real_price_per_gallon,selling_price_per_gallon,barrels|2024-01-10,25,23,100##-8400",
                "date,product,real_price,selling_price,tonnes|2024-01-10,diesel,25,23,1.26#--price-per litre --density diesel=0.84#-3000",
                "date,real_price (STN/l),selling_price,tonnes,density|2024-01-10,25,23,1.26,840##-3000",
                "date,real_price (STN/kg),selling_price (STN/kg),tonnes|2024-01-10,25,23,1.5##-3000",
                "date,product,Amount (thousands)|2024-01-10,diesel,-3##-3000",
                "date,a,b,c|2024-01-10,25,23,1500#--column real-price=a --column selling-price=b --column volume=c#-3000",
                "date,sorte,differential,litres|2024-01-10,A,-3,1000|2024-01-10,B,-9,70|2024-02-10,A,0,800|2024-02-10,B,-9,60#--outside B#-3000",
                "month,diesel_amount,gasoline_amount,total_amount|2024-01,-1000,-500,-1500|2024-02,-700,-800,-1500##-3000",
                "month,A,B,Kokku|2024-01,-100,-500,-600|2024-02,-700,-800,-1500|2024-03,-650,-250,-900#--holds amount#-3000",
                "period,product,amount|2023-01,diesel,-1000|2023-02,diesel,-2000|2023,diesel,-3000##-3000",
                "period,product,amount|2022,diesel,-1000|2023-01,diesel,-1500|2023-02,diesel,-500##-3000",
                "date,product,customer,differential,litres|2024-01-10,diesel,,-1,1000|2024-01-10,diesel,utility,-2,1000##-3000",
                "date,product,cliente,differential,litres|2024-01-10,diesel,geral,-1,1000|2024-01-10,diesel,EMAE,-2,1000##-3000",
                READY
                        + "2024-01-10,diesel,25,23,750|2024-01-10,gasoline,25,23,500|2024-01-10,kerosene,25,23,250##-3000",
                READY
                        + "2024-01-10,diesel,25,23,1000|2024-01-20,gasoline,25,23,500|2024-01-31,Total January,,,1500##-3000",
                READY + "2024-01-10,diesel,25,23,1000|2024-01-20,gasoline,25,23,500|Total,,,,1500##-3000",
                "date,real_price,selling_price,litres,amount|2024-01-10,25.00,23.00,1500,-3004.10##-3004.10"
            })
    void otherUnitsAndLayoutsGiveTheirBalance(String lines, @Nullable String options, BigDecimal balance) {
        assertThat(total(runs.prices(lines, options))).isEqualByComparingTo(balance);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,real_price,selling_price,barrels|2024-01-10,25,23,1#--price-per",
                "date,real_price (STN/l),selling_price,tonnes|2024-01-10,25,23,1#--density",
                "date,real_price,selling_price,volume_kbd|2024-01-10,25,23,1#--volume-unit",
                "Sales in thousands of litres|date,real_price,selling_price,volume|2024-01-10,25,23,1|2024-02-10,25,23,1#--volume-unit",
                "date,Real price (€),Selling price (Db),litres|2024-01-10,25,23,1#EUR and in STN",
                "date,real_price,selling_price,litres,moeda|2024-01-10,25,23,1,USD|2024-02-10,25,23,1,STN#STN and in USD",
                "date,real_price,selling_price,litres|2024-01-10,1.1,23,1#21 times apart",
                "date,real_price,selling_price,differential,litres|2024-01-10,25,23,2,1#its differential is 2",
                READY + "2024-01-10,A,25,23,1000|2024-01-10,B,25,23,500|2024-01-10,C,25,23,1500#--total product=C",
                READY
                        + "2023-01-10,Total,25,23,900|2024-01-10,diesel,25,23,500|2024-01-10,jet,25,23,1|2024-01-10,Total,25,23,501#not in the file",
                READY + "2024-01-10,diesel,25,23,-1000#most volumes are negative"
            })
    void whatCouldBeReadInTwoWaysIsAsked(String lines, String message) {
        assertThat(runs.prices(lines, "").refusal()).contains(message);
    }

    @Test
    void aMisspeltProductAndAnUnusedColumnAreNamed() {
        assertThat(runs.prices(
                                READY.replace("|", ",rebate|")
                                        + "2024-01-10,diesel,25,23,1,5|2024-02-10,deisel,25,23,1,6",
                                "")
                        .succeeded()
                        .err())
                .contains("\"deisel\" (rows 3)", "\"rebate\" was not used");
        assertThat(runs.prices(READY + "2024-01-10,RON 95,25,23,1|2024-01-10,RON 97,25,23,2", "")
                        .succeeded()
                        .err())
                .isEmpty();
    }

    /** The totals of products and of regions have names that no list of words knows, and the rows come in any order. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void totalsInTwoDimensionsNeverCount(int seed) {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>();
        long litres = 0;
        for (int month = 1; month <= 5; month++) {
            int[][] sold = new int[4][3];
            for (int cell = 0; cell < 6; cell++) {
                int own = 100 + random.nextInt(9000);
                litres += own;
                for (int product : new int[] {cell / 2, 3}) {
                    sold[product][cell % 2] += own;
                    sold[product][2] += own;
                }
            }
            for (int cell = 0; cell < 12; cell++) {
                rows.add("2024-0" + month + ","
                        + List.of("dyzelinas", "benzinas", "zibalas", "viso").get(cell / 3) + ","
                        + List.of("Šiaurė", "Pietūs", "Lietuva").get(cell % 3) + ",25,23," + sold[cell / 3][cell % 3]);
            }
        }
        Collections.shuffle(rows, random);
        assertThat(total(runs.prices(
                        "month,product,sritis,real_price,selling_price,litres|" + String.join("|", rows), "")))
                .isEqualByComparingTo(BigDecimal.valueOf(-2 * litres));
    }
}
