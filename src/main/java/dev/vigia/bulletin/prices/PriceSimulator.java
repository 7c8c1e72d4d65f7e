package dev.vigia.bulletin.prices;

import dev.vigia.prices.PriceFormula;
import dev.vigia.prices.outlook.NextPrice;
import dev.vigia.prices.outlook.Position;
import dev.vigia.prices.policy.Financing;
import dev.vigia.prices.policy.Market;
import dev.vigia.prices.policy.Outcome;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.PricePaths;
import dev.vigia.prices.policy.Projection;
import dev.vigia.prices.policy.Simulation;
import dev.vigia.stats.Vectors;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Simulates one position's futures once, so that the outlook and every policy are judged on the same ones. */
public final class PriceSimulator {
    private final Position position;
    private final Assumptions assumed;
    private final Simulation simulation;
    private final Optional<PricePaths> futures;

    public PriceSimulator(Position position, Assumptions assumed) {
        this.position = position;
        this.assumed = assumed;
        Financing financing = position.plans()
                .financing(
                        position.day(),
                        Math.max(assumed.months(), assumed.terms().levyMonths()));
        simulation = simulation(position.market(), position.perLitre() ? Financing.NONE : financing);
        futures = futures(PriceFormula.Shock.NONE);
    }

    Simulation simulation(Market market, Financing financing) {
        return new Simulation(
                market,
                assumed.terms(),
                position.perLitre() ? Double.NaN : assumed.debtLimit(),
                assumed.elasticity(),
                assumed.badCase(),
                financing);
    }

    private Optional<PricePaths> futures(PriceFormula.Shock shock) {
        return position.futures(assumed.months(), assumed.paths(), assumed.seed(), shock);
    }

    public Position position() {
        return position;
    }

    Assumptions assumed() {
        return assumed;
    }

    /** Returns the balance at the end of the outlook, before the cost of any policy. */
    double closingBeforeCost() {
        return simulation.market().balance() + simulation.financing().repaid(0, assumed.months());
    }

    /** Returns each policy's outcome after a shock, or nothing if the past is too short to simulate. */
    Optional<List<Outcome>> compare(PriceFormula.Shock shock) {
        return (shock.equals(PriceFormula.Shock.NONE) ? futures : futures(shock)).map(simulation::compare);
    }

    public Course course(Policy policy) {
        Optional<Projection> projection = futures.map(paths -> simulation.project(policy, paths));
        return new Course(
                policy,
                NextPrice.of(position, simulation, policy, projection),
                projection
                        .filter(unused -> !position.perLitre())
                        .map(all -> Outlook.of(YearMonth.from(position.review()), all.balances(), assumed.debtLimit())),
                projection.stream()
                        .flatMap(all -> IntStream.range(0, all.meanPrices().length)
                                .mapToObj(product -> Vectors.of(
                                        assumed.months(),
                                        month -> all.meanPrices()[product][month]
                                                - Vectors.mean(
                                                        futures.orElseThrow().real()[product][month]))))
                        .toList());
    }
}
