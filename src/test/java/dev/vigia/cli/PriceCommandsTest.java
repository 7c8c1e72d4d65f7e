package dev.vigia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.input.ReadOption;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.workspace.Outputs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceCommandsTest {
    private static final String READY = "date,product,real_price,selling_price,volume|";

    @TempDir
    Path folder;

    private Path write(String name, String lines) {
        return Outputs.write(folder.resolve(name), lines.replace('|', '\n').getBytes(UTF_8));
    }

    private Cli prices(String lines, Object... options) {
        return Cli.run(
                Stream.concat(Stream.of("prices", write("data.csv", lines), "--format", "csv"), Stream.of(options))
                        .toArray());
    }

    private static List<String> column(Cli run, String name) {
        return run.rows().stream().map(row -> row.text(name)).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                READY + "2020-02-01,diesel,10.1,10,1000|2020-01-01,diesel,12.5,10,3",
                "Data;Produto;Preço real;Preço de venda;Litros|01-jan-2020;diesel;12,5;10;3|01-fev-2020;Diesel;10,1;10;1.000",
                "month,diesel_real_price,diesel_selling_price,diesel_volume|2020-01,12.5,10,3|2020-02,10.1,10,1000",
                "month,product,differential_std,litres|2020-01,diesel,-2.5,3|2020-02,diesel,-0.1,1000",
                "month,product,amount|2020-01,diesel,-7.5|2020-02,diesel,-100"
            })
    void everyShapeGivesTheSameLedger(String lines) {
        Cli run = prices(lines);
        assertThat(run.out())
                .startsWith(
                        "date,product,real_price,selling_price,differential,volume,amount,balance\n2020-01-01,diesel,");
        assertThat(column(run, "balance")).containsExactly("-7.50", "-107.50");
    }

    @Test
    void withNoVolumesThereIsNoLedger() {
        Cli run = prices("month,gasoline,diesel|2020-01,-2,3", "--holds", "differential");
        assertThat(run.err()).contains("no ledger");
        assertThat(column(run, "differential")).containsExactly("3", "-2");
        assertThat(column(run, "balance")).containsOnly("");
    }

    /** Diesel at 0.50 x 20 is 10.00; duty 0.50, surcharge 2.50, 1.30 of fees; 6% on 14.30; then 1.40. The utility pays no surcharge or retail margin. */
    @Test
    void aStructureBuildsUpThePriceAcrossARedenomination() {
        Cli run = prices(
                "date,product,customer,cif_usd,exchange_rate,litres,selling_price|2017-12-31,diesel,,0.5,20000,100,15000|2018-01-01,diesel,,0.5,20,100,15"
                        + "|2018-01-01,diesel,utility,0.5,20,100,12|2018-01-01,jet,,0.5,20,100,30",
                "--structure",
                "STP",
                "--redenomination",
                "2018-01-01=1000",
                "--outside",
                "jet");
        assertThat(column(run, "real_price")).containsExactly("16.558", "16.56", "13.01");
        assertThat(column(run, "balance")).containsExactly("-155.80", "-311.80", "-412.80");
        assertThat(run.err()).contains("illustrative");
    }

    @Test
    void aFinalInvoiceReplacesItsProvisionalOneFromTheDayItIsKnown() {
        String lines =
                "date,shipment,status,invoice_date,product,real_price,selling_price,volume|2020-01-01,A,final,2020-03-01,diesel,13,10,1|2020-01-01,A,provisional,,diesel,12,10,1";
        assertThat(column(prices(lines), "amount")).containsExactly("-3.00");
        assertThat(column(prices(lines, "--as-of", "2020-02-01"), "amount")).containsExactly("-2.00");
    }

    @Test
    void settlementsAndAnOpeningBalanceMoveTheBalance() {
        Path paid = write("paid.csv", "date,product,amount|2020-01-15,Diesel,30");
        assertThat(column(
                        prices(
                                READY + "2020-01-01,diesel,12,10,10|2020-02-01,diesel,12,10,10",
                                "--settlements",
                                paid,
                                "--opening",
                                "diesel=-100"),
                        "balance"))
                .containsExactly("-120.00", "-110.00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,gasoline,diesel|2020-01-01,1,2#--cents#not clear which columns",
                READY + "2020-01-01,d,2,1,5|2020-01-02,d,2,1,#--cents#row 3: it has no volume",
                READY + "2020-01-01,d,2,,5#--cents#row 2: a price of d is missing",
                READY + "2020-01-01,d,-2,1,5#--cents#a real price cannot be -2",
                "date,id,amount|2020-01-01,A,1|2020-01-02,A,2#--cents#already invoiced in row 2",
                "date,product,cif_usd,exchange_rate|2000-06-01,diesel,1,9#--structure=STP#row 2: no rate of \"import_duty\" covers diesel on 2000-06-01",
                "date,product,cif_usd,exchange_rate|2020-06-01,lpg,1,9#--structure=STP#no rate of \"surcharge\" covers lpg",
                "date,product,cif_us,exchange_rate|2020-06-01,diesel,1,9#--structure=STP#Did you mean \"cif_us\"?"
            })
    void whatWouldMakeAWrongLedgerIsRefused(String lines, String option, String message) {
        assertThat(prices(lines, option).refusal()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "b,tax,percent,5,a,,#a percentage without its sign",
                "b,tax,percent,5%,c,,#\"c\" is not an earlier line",
                "b,tax,fixed,1,,,2020-12-31|b,tax,fixed,2,,2020-12-31,#row 4: its dates overlap",
                "b,tux,fixed,1,,,#Did you mean \"tax\"?"
            })
    void aFaultyStructureIsRefused(String rows, String message) {
        assertThat(prices(
                                "date,a|2020-01-01,1",
                                "--structure",
                                write("s.csv", "line,part,kind,value,of,from,until|a,world,input,,,,|" + rows))
                        .refusal())
                .contains("s.csv, row", message);
    }

    /** Two years in which diesel is sold some 2 below its real price; one volume has two zeros too many. */
    private static String twoYears() {
        Random random = new Random(1);
        return IntStream.range(0, 24)
                .mapToObj(month -> YearMonth.of(2020, 1).plusMonths(month) + ",diesel,"
                        + (month == 23 ? 12 : 11.5 + random.nextInt(100) / 100.0) + ",10,"
                        + (month == 10 ? 100_000 : 1000))
                .collect(Collectors.joining("|", READY, ""));
    }

    @Test
    void theRulesRecommendFromTheStatedLimits() {
        Path data = write("data.csv", twoYears());
        Function<String, List<String>> recommended = row -> {
            write(
                    "rules/policy-choices.csv",
                    "rule,largest_change <=,lowest,message_pt,message_en|Ours," + row + ",x,x");
            return Cli.run("simulate", data, "--workspace", folder, "--paths", 300, "--format", "csv").rows().stream()
                    .filter(each -> each.text("scenario").equals("future")
                            && each.text("recommended").equals("true"))
                    .map(each -> each.text("policy"))
                    .toList();
        };
        assertThat(recommended.apply("4%,cost")).singleElement().isIn("cap", "moving-band");
        assertThat(recommended.apply(",cost")).containsExactly("levy");
        assertThat(recommended.apply("-1,cost")).isEmpty();
    }

    @Test
    void aRarerBadCaseHasAWorseBalance() {
        Path data = write("data.csv", twoYears());
        Function<String, Double> worst =
                share -> Cli.run("simulate", data, "--paths", 300, "--bad-case", share, "--format", "csv")
                        .rows()
                        .get(0)
                        .number("worst_balance");
        assertThat(worst.apply("1%")).isLessThan(worst.apply("20%"));
        assertThat(Cli.run("simulate", data, "--bad-case", "5").refusal()).contains("above 0% and up to 50%");
    }

    @Test
    void theBriefTheStatementAndTheWorkbookAgreeToTheCent() throws IOException {
        write("data.csv", twoYears());
        write("paid.csv", "date,amount,reference|2021-06-01,1000.01,=1+1");
        write(
                "config/reports/fuel.yaml",
                "kind: prices|data: data.csv|settlements: paid.csv|debt-limit: 100000|policies: {paths: 200}");
        Cli.run("run", "--workspace", folder, "--as-of", "2021-12-05").succeeded();
        BigDecimal balance =
                new BigDecimal(column(prices(twoYears()), "balance").get(23)).add(new BigDecimal("1000.01"));
        String owed = String.format(Locale.UK, "The State owes the company %,.2f", balance.negate());
        String mistyped = "the volume is 100,000, where 1,000 is usual";
        assertThat(Cli.pdfText(folder.resolve("out/fuel-2021-12-05-ministry-en.pdf")))
                .contains(owed, "above the limit", "What to do: Adopt the policy", "months_negative: 24", mistyped)
                .doesNotContain("Raise the price", "No product");
        assertThat(Cli.pdfText(folder.resolve("out/fuel-2021-12-05-company-en.pdf")))
                .contains(owed, "Expected receivable", mistyped)
                .doesNotContain("above the limit");

        for (String file : List.of("out/fuel-2021-12-05.csv", "out/fuel-2021-12-05-account.csv")) {
            List<Cli.Row> rows = Cli.Row.parse(Files.readString(folder.resolve(file)));
            assertThat(rows.get(rows.size() - 1).text(file.contains("account") ? "balance" : "total_balance"))
                    .isEqualTo(balance.toString());
        }

        Function<String, Table> sheet = name -> TableReader.read(
                Source.of(folder.resolve("out/fuel-2021-12-05-company-en.xlsx")),
                ReadOptions.AUTOMATIC.with(ReadOption.SHEET, name));
        Table account = sheet.apply("Account");
        Function<String, BigDecimal> total =
                name -> account.column(name).numbers().exact(account.size() - 1).orElseThrow();
        assertThat(total.apply("Closing balance"))
                .isEqualByComparingTo(balance)
                .isEqualByComparingTo(total.apply("Opening balance")
                        .add(total.apply("Differentials"))
                        .add(total.apply("Settlements")));
        assertThat(sheet.apply("Shipments").column("Date").text(0)).isEqualTo("2021-01-01");
        assertThat(sheet.apply("Settlements").column("Reference").text(0)).isEqualTo("=1+1");
    }
}
