package dev.vigia.cli.analysis;

import dev.vigia.InputException;
import dev.vigia.bulletin.prices.Assumptions;
import dev.vigia.bulletin.prices.PolicyComparison;
import dev.vigia.bulletin.prices.PriceData;
import dev.vigia.bulletin.prices.PriceOptions;
import dev.vigia.bulletin.prices.PriceSimulator;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.option.Option;
import dev.vigia.prices.outlook.OutlookBacktest;
import dev.vigia.prices.outlook.Position;
import dev.vigia.render.ResultTable;
import dev.vigia.rules.prices.PriceRules;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "simulate",
        description = "Compares eight pricing policies on history, on seeded futures and under shocks.")
public final class SimulateCommand implements Runnable {
    private static final List<Integer> BACKTEST_MONTHS = List.of(12, 24);
    /** Enough for a 95% range, and quick over hundreds of origins. */
    private static final int BACKTEST_PATHS = 2_000;

    private static final Option<Boolean> MONTHLY =
            AnalysisOptions.choosing("monthly").wordedAs("print-past-prices");
    private static final Option<Boolean> BACKTEST = AnalysisOptions.choosing("backtest");

    @Mixin
    private final AnalysisOptions analysis =
            new AnalysisOptions(PriceFiles.GROUPS, ShipmentFile.OPTIONS, MONTHLY, BACKTEST);

    @Override
    public void run() {
        analysis.requireAtMostOne(List.of(MONTHLY, BACKTEST));
        Assumptions assumed = Assumptions.of(analysis.values());
        PriceData data = PriceFiles.read(analysis);
        Position position = data.position().orElseThrow(() -> tooLittle(data));
        ResultTable table =
                analysis.values().get(BACKTEST) ? backtest(data, assumed) : comparison(data, position, assumed);
        LookAhead.writeBrief(data, analysis);
        analysis.print(List.of(table));
    }

    private static InputException tooLittle(PriceData data) {
        return InputException.of("error.too-little-to-compare")
                .at(data.source().data().name());
    }

    private ResultTable comparison(PriceData data, Position position, Assumptions assumed) {
        PolicyComparison options = PolicyComparison.of(
                        data, new PriceSimulator(position, assumed), new PriceRules(analysis.workspace()))
                .orElseThrow(() -> tooLittle(data));
        LookAhead.warnOfDates(data, analysis);
        if (options.perLitre()) {
            analysis.warn("warning.money-per-litre");
        }
        return analysis.values().get(MONTHLY)
                ? options.history().orElseThrow(() -> tooLittle(data)).months()
                : options.table();
    }

    private ResultTable backtest(PriceData data, Assumptions assumed) {
        List<String> idle = LookAhead.flagsGiven(analysis.values(), List.of(PriceOptions.PATHS, PriceOptions.SEED));
        if (!idle.isEmpty() && !analysis.wantsPdf()) {
            throw InputException.of("error.not-for-backtest", idle.get(0));
        }
        List<OutlookBacktest.Score> scores = OutlookBacktest.of(
                data.ledger(),
                data.pricing(),
                BACKTEST_MONTHS,
                analysis.values().has(PriceOptions.PATHS) ? assumed.paths() : BACKTEST_PATHS,
                assumed.seed());
        if (scores.isEmpty()) {
            throw InputException.of("error.backtest-needs-four-years")
                    .at(data.source().data().name());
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
