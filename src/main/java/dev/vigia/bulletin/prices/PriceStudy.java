package dev.vigia.bulletin.prices;

import dev.vigia.InputException;
import dev.vigia.bulletin.forecast.Method;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Timeline;
import dev.vigia.prices.BalanceOutlook;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.forecast.Selection;
import dev.vigia.rules.prices.BalanceFact;
import dev.vigia.rules.prices.FigureFact;
import dev.vigia.rules.prices.PriceRules;
import dev.vigia.rules.prices.ProductFact;
import dev.vigia.series.Frequency;
import dev.vigia.stats.Vectors;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Analyses and decides: from a ledger to its outlook, its options and its alerts. Both reports read only this. */
public record PriceStudy(
        LedgerSource source,
        Assumptions assumed,
        LocalDate asOf,
        Ledger ledger,
        List<MonthlySeries> monthly,
        List<Forecast> forecasts,
        Optional<BalanceOutlook> outlook,
        Optional<PolicyComparison> options,
        List<BalanceFact> balance,
        Ranking alerts) {

    /** One product's differential ahead, and the model behind it. */
    public record Forecast(MonthlySeries series, String model, Prediction differential, double[] residuals) {}

    public static PriceStudy of(
            LedgerSource source, Ledger ledger, Assumptions assumed, LocalDate asOf, RuleFiles files) {
        if (ledger.shipments().stream()
                .anyMatch(shipment ->
                        shipment.differential().isEmpty() && shipment.amount().isEmpty())) {
            throw new InputException(
                    source.data().name(),
                    "there are real prices but no selling prices",
                    "Name their column with the selling option, or freeze the price on a day");
        }
        PriceRules rules = new PriceRules(files);
        List<MonthlySeries> monthly = PriceTables.monthlySeries(ledger);
        Method method = new Method(assumed.model(), files);
        List<Forecast> forecasts = monthly.stream()
                        .allMatch(series -> series.isMonthly()
                                && !Double.isNaN(series.last().differential()))
                ? monthly.parallelStream()
                        .map(series -> forecast(series, method, assumed.months()))
                        .toList()
                : List.of();
        BigDecimal unit = source.options().priceUnit();
        Optional<BalanceOutlook> outlook = Optional.of(forecasts)
                .filter(all -> !all.isEmpty()
                        && ledger.shipments().stream()
                                .allMatch(shipment -> shipment.volume().isPresent()))
                .map(all -> new BalanceOutlook(
                        ledger.balance().doubleValue(),
                        all.stream()
                                .map(each -> new BalanceOutlook.Product(
                                        each.differential,
                                        each.residuals,
                                        each.series.usualVolume() * unit.doubleValue()))
                                .toList()));
        List<BalanceFact> balance = ledger.hasAmounts() ? balanceFacts(ledger, outlook, assumed, asOf) : List.of();
        return new PriceStudy(
                source,
                assumed,
                asOf,
                ledger,
                monthly,
                forecasts,
                outlook,
                PolicyComparison.of(ledger, unit, assumed, rules),
                balance,
                alerts(ledger, balance, asOf, rules));
    }

    private static Ranking alerts(Ledger ledger, List<BalanceFact> balance, LocalDate asOf, PriceRules rules) {
        return rules.alerts(
                balance,
                ledger.products().stream()
                        .map(product -> ProductFact.of(
                                ledger.latest(product), MonthlySeries.of(ledger.general(product), ledger.lastMonth())))
                        .toList(),
                FigureFact.of(ledger, asOf));
    }

    /** The alerts of a later day on which the ledger is still the same. */
    Ranking alertsOn(LocalDate date, PriceRules rules) {
        return alerts(ledger, balance.stream().map(fact -> fact.on(date)).toList(), date, rules);
    }

    /** A replay keeps many studies, and has no use for their simulated balances. */
    PriceStudy withoutPaths() {
        return new PriceStudy(
                source, assumed, asOf, ledger, monthly, forecasts, Optional.empty(), options, balance, alerts);
    }

    /** The series is centred first: a differential that has never been negative may well become so. */
    private static Forecast forecast(MonthlySeries series, Method method, int months) {
        double[] values = series.values(MonthlySeries.Row::differential);
        double mean = Vectors.mean(values);
        Timeline timeline =
                new Timeline.Dated(series.months().get(0).month().atDay(1), Frequency.MONTHLY, false, false);
        Selection selection = method.forecast(
                new Indicator(
                        series.product(),
                        timeline,
                        History.of(Vectors.of(values.length, t -> values[t] - mean), timeline.usualSeason()),
                        false),
                months,
                false);
        return new Forecast(
                series,
                selection.fit().name(),
                selection.prediction().map((value, step) -> value + mean),
                selection.fit().residuals());
    }

    private static List<BalanceFact> balanceFacts(
            Ledger ledger, Optional<BalanceOutlook> outlook, Assumptions assumed, LocalDate asOf) {
        double debt = -ledger.balance().doubleValue();
        double limit = assumed.debtLimit();
        Optional<Prediction> balance = outlook.map(BalanceOutlook::balance);
        return IntStream.rangeClosed(1, assumed.months())
                .mapToObj(within -> new BalanceFact(
                        asOf,
                        debt,
                        limit,
                        debt / limit,
                        debt - limit,
                        within,
                        outlook.filter(paths -> !Double.isNaN(limit))
                                .map(paths -> paths.chanceOfOwing(limit, within))
                                .orElse(Double.NaN),
                        balance.map(ahead -> Math.rint(-ahead.estimate()[within - 1] - debt))
                                .orElse(Double.NaN)))
                .toList();
    }
}
