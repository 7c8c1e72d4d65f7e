package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.bulletin.prices.Course;
import dev.vigia.bulletin.prices.NextPriceTables;
import dev.vigia.bulletin.prices.PriceData;
import dev.vigia.bulletin.prices.PriceSimulator;
import dev.vigia.bulletin.prices.PriceTables;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.YearlyFigures;
import dev.vigia.prices.outlook.Position;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "prices",
        description =
                "Works out the differential between real and regulated prices, who owes whom, and next month's price.")
public final class PricesCommand implements Runnable {
    @Option(names = "--monthly", order = 20, description = "Print the monthly series, with interpolated months marked.")
    private boolean monthly;

    @Option(names = "--yearly", order = 21, description = "Print each year's statistics and totals.")
    private boolean yearly;

    @Option(
            names = "--account",
            order = 22,
            description = "Print every shipment and payment, with the balance of all products.")
    private boolean account;

    @Option(
            names = "--next",
            order = 23,
            description = "Print the price that the policy in force would set at the next review.")
    private boolean next;

    @Mixin
    private PriceOptions prices;

    @Mixin
    private PriceOutlookOptions outlook;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        if (Stream.of(monthly, yearly, account, next).filter(chosen -> chosen).count() > 1) {
            throw new InputException(
                    "--monthly, --yearly, --account and --next each print another table", "Choose one");
        }
        requireALookAhead();
        PriceData data = prices.read(analysis, outlook);
        Ledger ledger = data.ledger();
        if (!ledger.hasAmounts()) {
            boolean sold = ledger.shipments().get(0).differential().isPresent();
            String lack = sold
                    ? "there are no volumes, so there are differentials but no ledger"
                    : "there are no selling prices, so there are no differentials and no ledger";
            if (account) {
                throw new InputException(data.source().data().name(), lack, "Supply them, or leave out --account");
            }
            analysis.warn(List.of(lack));
        }
        if (next || analysis.wantsPdf()) {
            PriceOutlookOptions.warnOfDates(data, analysis);
        }
        List<ResultTable> tables = next ? nextPrices(data) : ledgerTables(ledger);
        outlook.writeBrief(data, analysis);
        analysis.print(tables);
    }

    /** The limit has always been accepted without a look ahead, so it only gets a warning. */
    private void requireALookAhead() {
        for (String option : next || analysis.wantsPdf() ? List.<String>of() : outlook.given()) {
            if (!option.equals("--limit")) {
                throw new InputException(
                        option + " changes nothing in the ledger", "Add --next or --pdf, or leave it out");
            }
            analysis.warn(List.of("--limit changes nothing without --pdf"));
        }
    }

    private List<ResultTable> ledgerTables(Ledger ledger) {
        ResultTable chosen = monthly
                ? PriceTables.monthly(ledger)
                : yearly
                        ? PriceTables.yearly(
                                YearlyFigures.of(ledger),
                                name -> name,
                                Money.decimals(ledger.shipments().stream()
                                        .flatMap(row -> row.sellingPrice().or(row::differential).stream())))
                        : account ? PriceTables.movements(ledger) : PriceTables.ledger(ledger);
        return analysis.format() == TableFormat.TABLE && ledger.hasAmounts()
                ? List.of(
                        chosen, PriceTables.accounts(ledger, new DateRange(LocalDate.MIN, LocalDate.MAX), name -> name))
                : List.of(chosen);
    }

    private List<ResultTable> nextPrices(PriceData data) {
        Position position = data.position()
                .orElseThrow(() -> new InputException(
                        data.source().data().name(),
                        "next month's price needs real and selling prices",
                        "Supply both, as columns or as series"));
        Course course = new PriceSimulator(position, outlook.assumptions())
                .course(data.plans().inForce());
        if (course.prices().stream().anyMatch(price -> Double.isNaN(price.low()))) {
            analysis.warn(List.of("the prices have no range, since that needs eight months of past costs"));
        }
        if (position.quotes().stream().anyMatch(quote -> quote.holdsRates(1))) {
            analysis.warn(List.of(
                    "the price structure has no rates for " + position.review() + ", so its last ones are used"));
        }
        return analysis.format() == TableFormat.TABLE
                ? List.of(NextPriceTables.summary(position, List.of(course)), NextPriceTables.calculation(course))
                : List.of(NextPriceTables.withLines(position, course));
    }
}
