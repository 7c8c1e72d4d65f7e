package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.bulletin.prices.Assumptions;
import dev.vigia.bulletin.prices.PolicyComparison;
import dev.vigia.bulletin.prices.PriceData;
import dev.vigia.bulletin.prices.PriceSimulator;
import dev.vigia.prices.outlook.OutlookBacktest;
import dev.vigia.prices.outlook.Position;
import dev.vigia.render.ResultTable;
import dev.vigia.rules.prices.PriceRules;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Compares eight pricing policies on history, on seeded futures and under shocks.")
public final class SimulateCommand implements Runnable {
    private static final List<Integer> BACKTEST_MONTHS = List.of(12, 24);
    /** Enough for a 95% range, and quick over hundreds of origins. */
    private static final int BACKTEST_PATHS = 2_000;

    @Option(
            names = "--monthly",
            order = 20,
            description = "Print each policy's past pump prices and net tax revenue, month by month.")
    private boolean monthly;

    @Option(
            names = "--backtest",
            order = 21,
            description = "Score the outlook of the balance on these data's own past, at 12 and 24 months.")
    private boolean backtest;

    @Mixin
    private PriceOptions prices;

    @Mixin
    private PriceOutlookOptions outlook;

    @Mixin
    private AnalysisOptions analysis;

    @Override
    public void run() {
        if (monthly && backtest) {
            throw new InputException("--monthly and --backtest each print another table", "Choose one");
        }
        Assumptions assumed = outlook.assumptions();
        PriceData data = prices.read(analysis, outlook);
        Position position = data.position().orElseThrow(() -> tooLittle(data));
        ResultTable table = backtest ? backtest(data, assumed) : comparison(data, position, assumed);
        outlook.writeBrief(data, analysis);
        analysis.print(List.of(table));
    }

    private static InputException tooLittle(PriceData data) {
        return new InputException(
                data.source().data().name(),
                "policies can be compared only on real and selling prices for eight months or more",
                "Supply those, or freeze the price on a day");
    }

    private ResultTable comparison(PriceData data, Position position, Assumptions assumed) {
        PolicyComparison options = PolicyComparison.of(
                        data, new PriceSimulator(position, assumed), new PriceRules(analysis.workspace()))
                .orElseThrow(() -> tooLittle(data));
        PriceOutlookOptions.warnOfDates(data, analysis);
        if (options.perLitre()) {
            analysis.warn(List.of("there are no volumes, so money is for one litre of each product a month"));
        }
        return monthly ? options.history().orElseThrow(() -> tooLittle(data)).months() : options.table();
    }

    private ResultTable backtest(PriceData data, Assumptions assumed) {
        List<String> given = outlook.given();
        given.stream()
                .filter(option -> !List.of("--paths", "--seed").contains(option) && !analysis.wantsPdf())
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException(
                            option + " does not apply to the backtest, which is of a frozen price", "Leave it out");
                });
        List<OutlookBacktest.Score> scores = OutlookBacktest.of(
                data.ledger(),
                data.pricing(),
                BACKTEST_MONTHS,
                given.contains("--paths") ? assumed.paths() : BACKTEST_PATHS,
                assumed.seed());
        if (scores.isEmpty()) {
            throw new InputException(
                    data.source().data().name(),
                    "a backtest needs four years of prices or more",
                    "Supply a longer past");
        }
        return ResultTable.of("backtest", scores)
                .column("months", OutlookBacktest.Score::months)
                .column("origins", OutlookBacktest.Score::origins)
                .number("error", 4, OutlookBacktest.Score::error)
                .number("no_change_error", 4, OutlookBacktest.Score::lastMonthError)
                .number("same_balance_error", 4, OutlookBacktest.Score::sameBalanceError)
                .number("coverage80", 3, OutlookBacktest.Score::coverage80)
                .number("coverage95", 3, OutlookBacktest.Score::coverage95)
                .build();
    }
}
