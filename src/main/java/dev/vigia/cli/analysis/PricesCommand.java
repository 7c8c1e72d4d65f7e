package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.bulletin.prices.Assumptions;
import dev.vigia.bulletin.prices.Course;
import dev.vigia.bulletin.prices.NextPriceTables;
import dev.vigia.bulletin.prices.PriceData;
import dev.vigia.bulletin.prices.PriceOptions;
import dev.vigia.bulletin.prices.PriceSimulator;
import dev.vigia.bulletin.prices.PriceTables;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.option.Option;
import dev.vigia.option.OptionValues;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.Money;
import dev.vigia.prices.YearlyFigures;
import dev.vigia.prices.outlook.Position;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "prices",
        description =
                "Works out the differential between real and regulated prices, who owes whom, and next month's price.")
public final class PricesCommand implements Runnable {
    private static final Option<Boolean> MONTHLY = AnalysisOptions.choosing("monthly");
    private static final Option<Boolean> YEARLY = AnalysisOptions.choosing("yearly");
    private static final Option<Boolean> ACCOUNT = AnalysisOptions.choosing("account");
    private static final Option<Boolean> NEXT = AnalysisOptions.choosing("next");

    @Mixin
    private final AnalysisOptions analysis =
            new AnalysisOptions(PriceFiles.GROUPS, ShipmentFile.OPTIONS, MONTHLY, YEARLY, ACCOUNT, NEXT);

    @Override
    public void run() {
        analysis.requireAtMostOne(List.of(MONTHLY, YEARLY, ACCOUNT, NEXT));
        boolean next = analysis.values().get(NEXT);
        if (!next && !analysis.wantsPdf()) {
            refuseALookAhead(analysis.values());
        }
        PriceData data = PriceFiles.read(analysis);
        Ledger ledger = data.ledger();
        if (!ledger.hasAmounts()) {
            Message lack = Message.of(
                    ledger.shipments().get(0).differential().isPresent()
                            ? "warning.no-volumes"
                            : "warning.no-selling-prices");
            if (analysis.values().get(ACCOUNT)) {
                throw InputException.of("error.no-account", lack)
                        .at(data.source().data().name());
            }
            analysis.warn(List.of(lack));
        }
        if (next || analysis.wantsPdf()) {
            LookAhead.warnOfDates(data, analysis);
        }
        List<ResultTable> tables = next ? nextPrices(data) : ledgerTables(ledger, analysis.values());
        LookAhead.writeBrief(data, analysis);
        analysis.print(tables);
    }

    /** The limit has always been accepted without a look ahead, so it only gets a warning. */
    private void refuseALookAhead(OptionValues values) {
        List<String> idle = LookAhead.flagsGiven(values, List.of(PriceOptions.DEBT_LIMIT));
        if (!idle.isEmpty()) {
            throw InputException.of("error.changes-nothing-in-ledger", idle.get(0));
        }
        values.first(PriceOptions.DEBT_LIMIT)
                .ifPresent(limit -> analysis.warn("warning.limit-needs-pdf", limit.spelling()));
    }

    private List<ResultTable> ledgerTables(Ledger ledger, OptionValues values) {
        ResultTable chosen = values.get(MONTHLY)
                ? PriceTables.monthly(ledger)
                : values.get(YEARLY)
                        ? PriceTables.yearly(
                                YearlyFigures.of(ledger),
                                name -> name,
                                Money.decimals(ledger.shipments().stream()
                                        .flatMap(row -> row.sellingPrice().or(row::differential).stream())))
                        : values.get(ACCOUNT) ? PriceTables.movements(ledger) : PriceTables.ledger(ledger);
        return analysis.format() == TableFormat.TABLE && ledger.hasAmounts()
                ? List.of(
                        chosen, PriceTables.accounts(ledger, new DateRange(LocalDate.MIN, LocalDate.MAX), name -> name))
                : List.of(chosen);
    }

    private List<ResultTable> nextPrices(PriceData data) {
        Position position = data.position()
                .orElseThrow(() -> InputException.of("error.next-price-needs-prices")
                        .at(data.source().data().name()));
        Course course = new PriceSimulator(position, Assumptions.of(analysis.values()))
                .course(data.plans().inForce());
        if (course.prices().stream().anyMatch(price -> Double.isNaN(price.low()))) {
            analysis.warn("warning.prices-without-range");
        }
        if (position.quotes().stream().anyMatch(quote -> quote.holdsRates(1))) {
            analysis.warn("warning.last-rates-used", position.review());
        }
        return analysis.format() == TableFormat.TABLE
                ? List.of(NextPriceTables.summary(position, List.of(course)), NextPriceTables.calculation(course))
                : List.of(NextPriceTables.withLines(position, course));
    }
}
