package dev.vigia.cli;

import dev.vigia.bulletin.prices.Assumptions;
import dev.vigia.bulletin.prices.LedgerSource;
import dev.vigia.bulletin.prices.PriceTables;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.PriceStructure;
import dev.vigia.prices.YearlyFigures;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "prices",
        description = "Works out the differential between real and regulated prices, and who owes whom.")
final class PricesCommand implements Runnable {
    @Option(names = "--monthly", order = 20, description = "Print the monthly series, with interpolated months marked.")
    private boolean monthly;

    @Option(names = "--yearly", order = 21, description = "Print each year's statistics and totals.")
    private boolean yearly;

    @Mixin
    private PriceOptions prices;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        LedgerSource source = prices.source(analysis);
        Ledger ledger = source.read();
        if (!ledger.hasAmounts()) {
            boolean sold = ledger.shipments().get(0).differential().isPresent();
            analysis.warn(List.of(
                    sold
                            ? "there are no volumes, so there are differentials but no ledger"
                            : "there are no selling prices, so there are no differentials and no ledger"));
        }
        source.options()
                .structure()
                .filter(PriceStructure::isIllustrative)
                .ifPresent(unused -> analysis.warn(List.of("the price structure's rates are illustrative")));
        prices.writeBrief(source, ledger, Assumptions.USUAL.withLimit(prices.limit()), analysis);
        List<ResultTable> tables = new ArrayList<>(List.of(
                monthly
                        ? PriceTables.monthly(ledger)
                        : yearly
                                ? PriceTables.yearly(YearlyFigures.of(ledger), name -> name)
                                : PriceTables.ledger(ledger)));
        if (analysis.format() == TableFormat.TABLE && ledger.hasAmounts()) {
            tables.add(PriceTables.accounts(ledger, new DateRange(LocalDate.MIN, LocalDate.MAX), name -> name));
        }
        analysis.print(tables);
    }
}
