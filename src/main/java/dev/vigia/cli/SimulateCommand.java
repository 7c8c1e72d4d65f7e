package dev.vigia.cli;

import dev.vigia.InputException;
import dev.vigia.bulletin.prices.Assumptions;
import dev.vigia.bulletin.prices.LedgerSource;
import dev.vigia.bulletin.prices.PolicyComparison;
import dev.vigia.prices.Ledger;
import dev.vigia.rules.prices.PriceRules;
import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Compares seven pricing policies on history, on seeded futures and under shocks.")
final class SimulateCommand implements Runnable {
    private static final Assumptions USUAL = Assumptions.USUAL;

    @Option(names = "--months", paramLabel = "N", order = 20, description = "Months ahead (default: 24).")
    private int months = USUAL.months();

    @Option(names = "--paths", paramLabel = "N", order = 21, description = "Futures to simulate (default: 10000).")
    private int paths = USUAL.paths();

    @Option(names = "--seed", paramLabel = "N", order = 22, description = "Default: 1.")
    private long seed = USUAL.seed();

    @Option(
            names = "--elasticity",
            paramLabel = "E",
            order = 23,
            description = "Of demand to the pump price, such as -0.3 (default: 0).")
    private double elasticity;

    @Option(
            names = "--world-shock",
            paramLabel = "SHARE",
            order = 24,
            description = "The rise in the world price (default: 30%%).")
    private BigDecimal worldShock = BigDecimal.valueOf(USUAL.worldShock());

    @Option(
            names = "--currency-shock",
            paramLabel = "SHARE",
            order = 25,
            description = "The fall in the currency (default: 10%%).")
    private BigDecimal currencyShock = BigDecimal.valueOf(USUAL.currencyShock());

    @Mixin
    private PriceOptions prices;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        Assumptions assumed = new Assumptions(
                USUAL.model(),
                prices.limit(),
                USUAL.terms(),
                elasticity,
                months,
                paths,
                seed,
                worldShock.doubleValue(),
                currencyShock.doubleValue());
        LedgerSource source = prices.source(analysis);
        Ledger ledger = source.read();
        PolicyComparison options = PolicyComparison.of(
                        ledger, source.options().priceUnit(), assumed, new PriceRules(analysis.workspace()))
                .orElseThrow(() -> new InputException(
                        source.data().name(),
                        "policies can be compared only on real and selling prices for eight months or more",
                        "Supply those, or freeze the price on a day"));
        if (options.perLitre()) {
            analysis.warn(List.of("there are no volumes, so money is for one litre of each product a month"));
        }
        prices.writeBrief(source, ledger, assumed, analysis);
        analysis.print(List.of(options.table()));
    }
}
