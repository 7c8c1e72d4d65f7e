package dev.vigia.bulletin.prices;

import dev.vigia.InputException;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.MonthlySeries;
import dev.vigia.prices.Shipment;
import dev.vigia.prices.outlook.Position;
import dev.vigia.prices.outlook.Quote;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.prices.BalanceFact;
import dev.vigia.rules.prices.FigureFact;
import dev.vigia.rules.prices.PriceRules;
import dev.vigia.rules.prices.ProductFact;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Analyses and decides: from a ledger to its outlook, its options and its alerts. Both reports read only this.
 *
 * @param current each product's prices as they now stand
 * @param inForce what follows from the policy in force; empty without real and selling prices
 * @param outlook the one answer to "what if nothing changes?"
 */
public record PriceStudy(
        PriceData data,
        Assumptions assumed,
        LocalDate asOf,
        List<Shipment> current,
        List<DifferentialForecast> forecasts,
        Optional<Position> position,
        Optional<Course> inForce,
        Optional<Course> recommended,
        Optional<Outlook> outlook,
        Optional<PolicyComparison> options,
        Ranking alerts) {

    /**
     * Analyses the data, and decides with the rules in {@code files}.
     *
     * @throws InputException if there are no selling prices, or a series is stale
     */
    public static PriceStudy of(PriceData data, Assumptions assumed, LocalDate asOf, RuleFiles files) {
        return of(data, assumed, asOf, new PriceRules(files), DifferentialForecast.of(data.ledger(), assumed, files));
    }

    static PriceStudy of(
            PriceData data,
            Assumptions assumed,
            LocalDate asOf,
            PriceRules rules,
            List<DifferentialForecast> forecasts) {
        Ledger ledger = data.ledger();
        if (ledger.shipments().stream()
                .anyMatch(shipment ->
                        shipment.differential().isEmpty() && shipment.amount().isEmpty())) {
            throw InputException.of("error.no-selling-prices")
                    .at(data.source().data().name());
        }
        Optional<Position> position = data.position();
        Optional<PriceSimulator> simulator = position.map(now -> new PriceSimulator(now, assumed));
        Optional<PolicyComparison> options = simulator.flatMap(futures -> PolicyComparison.of(data, futures, rules));
        Optional<Course> inForce =
                simulator.map(futures -> futures.course(data.plans().inForce()));
        Optional<Outlook> outlook =
                inForce.isPresent() ? inForce.get().outlook() : DifferentialForecast.outlook(forecasts, data, assumed);
        List<Shipment> current = ledger.products().stream()
                .map(product -> position.stream()
                        .flatMap(now -> now.quotes().stream())
                        .filter(quote -> quote.product().equals(product))
                        .findFirst()
                        .map(Quote::asShipment)
                        .orElseGet(() -> ledger.latest(product)))
                .toList();
        return new PriceStudy(
                data,
                assumed,
                asOf,
                current,
                forecasts,
                position,
                inForce,
                options.flatMap(PolicyComparison::recommended)
                        .map(policy -> simulator.orElseThrow().course(policy)),
                outlook,
                options,
                alerts(data, assumed, current, outlook, asOf, rules));
    }

    public Ledger ledger() {
        return data.ledger();
    }

    /** Returns what follows from the policy in force, and then from the recommended one if it is another. */
    List<Course> coursesShown() {
        return Stream.concat(
                        inForce.stream(),
                        recommended
                                .filter(course ->
                                        course.policy() != data.plans().inForce())
                                .stream())
                .toList();
    }

    /** Returns whether figures of this age, in days, must be called old. */
    boolean isOld(int days) {
        return days > assumed.oldAfter();
    }

    /** Returns the alerts of a later day on which the data are still the same. */
    Ranking alertsOn(LocalDate date, PriceRules rules) {
        return alerts(data, assumed, current, outlook, date, rules);
    }

    private static Ranking alerts(
            PriceData data,
            Assumptions assumed,
            List<Shipment> current,
            Optional<Outlook> outlook,
            LocalDate asOf,
            PriceRules rules) {
        Ledger ledger = data.ledger();
        double debt = -ledger.balance().doubleValue();
        double limit = assumed.debtLimit();
        return rules.alerts(
                IntStream.range(0, ledger.hasAmounts() ? assumed.months() : 0)
                        .mapToObj(step -> new BalanceFact(
                                asOf,
                                debt,
                                limit,
                                debt / limit,
                                debt - limit,
                                step + 1,
                                outlook.map(ahead -> ahead.chances()[step]).orElse(Double.NaN),
                                outlook.map(ahead -> Math.rint(-ahead.balance().estimate()[step] - debt))
                                        .orElse(Double.NaN),
                                data.daysOld(asOf)))
                        .toList(),
                current.stream()
                        .map(latest -> ProductFact.of(
                                latest,
                                MonthlySeries.of(ledger.general(latest.product()), ledger.lastMonth()),
                                data.unit().per(),
                                data.daysOld(latest.product(), asOf)))
                        .toList(),
                FigureFact.of(ledger, asOf));
    }
}
