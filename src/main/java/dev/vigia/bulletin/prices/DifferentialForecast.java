package dev.vigia.bulletin.prices;

import dev.vigia.Message;
import dev.vigia.bulletin.forecast.Method;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Timeline;
import dev.vigia.prices.BalanceOutlook;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.policy.BalancePaths;
import dev.vigia.prices.policy.Financing;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.forecast.Selection;
import dev.vigia.series.Frequency;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One product's differential ahead, by a time-series model. It is a cross-check of the outlook, and takes the outlook's
 * place where real prices are not known.
 */
public record DifferentialForecast(MonthlySeries series, Message model, Prediction differential, double[] residuals) {
    /** Returns each product's months. Where the outlook has real prices, special prices are left out, as they are there. */
    static List<MonthlySeries> months(Ledger ledger) {
        boolean priced =
                ledger.shipments().stream().allMatch(row -> row.realPrice().isPresent());
        return ledger.products().stream()
                .map(product ->
                        MonthlySeries.of(priced ? ledger.general(product) : ledger.of(product), ledger.lastMonth()))
                .toList();
    }

    /** Returns a forecast for each product, or none unless all have enough months. */
    static List<DifferentialForecast> of(Ledger ledger, Assumptions assumed, RuleFiles files) {
        List<MonthlySeries> monthly = months(ledger);
        Method method = new Method(assumed.model(), files);
        return monthly.stream()
                        .allMatch(series -> series.isMonthly()
                                && !Double.isNaN(series.last().differential()))
                ? monthly.parallelStream()
                        .map(series -> of(series, method, assumed.months()))
                        .toList()
                : List.of();
    }

    /** The series is centred first, since a differential that has never been negative may well become so. */
    private static DifferentialForecast of(MonthlySeries series, Method method, int months) {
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
        return new DifferentialForecast(
                series,
                selection.label(),
                selection.prediction().map((value, step) -> value + mean),
                selection.fit().residuals());
    }

    /** Adds the forecasts up at the usual volumes. It gives nothing without forecasts or volumes. */
    static Optional<Outlook> outlook(List<DifferentialForecast> forecasts, PriceData data, Assumptions assumed) {
        Ledger ledger = data.ledger();
        if (forecasts.isEmpty()
                || ledger.shipments().stream()
                        .anyMatch(shipment -> shipment.volume().isEmpty())) {
            return Optional.empty();
        }
        double[][] added = new BalanceOutlook(
                        0,
                        forecasts.stream()
                                .map(each -> new BalanceOutlook.Product(
                                        each.differential,
                                        each.residuals,
                                        each.series.usualVolume() * data.worth().doubleValue()))
                                .toList())
                .paths();
        Financing financing = data.plans().financing(data.day(), assumed.months());
        double[][] balances = new double[added.length][];
        Arrays.setAll(
                balances,
                month -> Vectors.of(added[month].length, path -> {
                    double before = month == 0 ? ledger.balance().doubleValue() : balances[month - 1][path];
                    return before
                            + added[month][path]
                            - (month == 0 ? 0 : added[month - 1][path])
                            - financing.interestOn(before)
                            + financing.repaid(month, month + 1);
                }));
        return Optional.of(
                Outlook.of(ledger.lastMonth().plusMonths(1), new BalancePaths(balances), assumed.debtLimit()));
    }
}
