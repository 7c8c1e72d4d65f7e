package dev.vigia.prices.outlook;

import dev.vigia.forecast.Prediction;
import dev.vigia.prices.Ledger;
import dev.vigia.prices.PriceFormula;
import dev.vigia.prices.Pricing;
import dev.vigia.prices.policy.Market;
import dev.vigia.prices.policy.Policy;
import dev.vigia.prices.policy.PricePaths;
import dev.vigia.prices.policy.Simulation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores the outlook on a ledger's own past. At the end of each month it is made again from what was known then, for a
 * frozen price and that month's usual volumes, and is compared with the balance that the real prices then brought.
 */
public final class OutlookBacktest {
    /**
     * The scores at one horizon. Errors are mean absolute errors, as shares of the cost of the fuel at the origin's prices.
     *
     * @param origins how many outlooks were scored; they overlap, so they are far from independent
     * @param lastMonthError of repeating the origin month's mean differential
     * @param sameBalanceError of supposing that the balance stays as it is
     */
    public record Score(
            int months,
            int origins,
            double error,
            double lastMonthError,
            double sameBalanceError,
            double coverage80,
            double coverage95) {}

    private record Trial(
            int months, double error, double lastMonthError, double sameBalanceError, boolean in80, boolean in95) {}

    /** The first outlook has three years to learn from. */
    private static final int FIRST_ORIGIN = 35;

    private OutlookBacktest() {}

    /**
     * Returns a score for each horizon, in months, that the ledger is long enough for. Special prices are left out.
     *
     * @param ledger whose rows all have real and selling prices
     */
    public static List<Score> of(Ledger ledger, Pricing pricing, List<Integer> horizons, int paths, long seed) {
        Ledger general = new Ledger(
                ledger.products().stream()
                        .flatMap(product -> ledger.general(product).stream())
                        .toList(),
                List.of(),
                Map.of());
        List<Trial> trials = PastMarket.of(general, BigDecimal.ONE).stream()
                .flatMap(past -> IntStream.range(FIRST_ORIGIN, past.market().months() - Collections.min(horizons))
                        .boxed()
                        .flatMap(origin -> trials(general, pricing, past, origin, horizons, paths, seed)))
                .toList();
        return horizons.stream()
                .map(months ->
                        trials.stream().filter(trial -> trial.months == months).toList())
                .filter(own -> !own.isEmpty())
                .map(own -> new Score(
                        own.get(0).months,
                        own.size(),
                        mean(own, Trial::error),
                        mean(own, Trial::lastMonthError),
                        mean(own, Trial::sameBalanceError),
                        mean(own, trial -> trial.in80 ? 1 : 0),
                        mean(own, trial -> trial.in95 ? 1 : 0)))
                .toList();
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static Stream<Trial> trials(
            Ledger ledger, Pricing pricing, PastMarket past, int origin, List<Integer> horizons, int paths, long seed) {
        LocalDate day = past.first().plusMonths(origin).atEndOfMonth();
        Optional<Position> position =
                Position.of(ledger.until(day), pricing.knownOn(day), BigDecimal.ONE, Plans.NONE, day);
        Optional<PricePaths> futures =
                position.flatMap(then -> then.futures(Collections.max(horizons), paths, seed, PriceFormula.Shock.NONE));
        if (futures.isEmpty()) {
            return Stream.empty();
        }
        Position then = position.orElseThrow();
        Prediction outlook = new Simulation(
                        new Market(then.market().products(), 0, 0), Policy.Terms.USUAL, Double.NaN, 0)
                .project(Policy.FROZEN, futures.get())
                .balances()
                .expected();
        IntToDoubleFunction cost = month -> then.quotes().stream()
                .mapToDouble(quote -> then.weight(quote)
                        * past.market()
                                .products()
                                .get(past.products().indexOf(quote.product()))
                                .realPrices()[month])
                .sum();
        double takings = then.quotes().stream()
                .mapToDouble(quote -> then.weight(quote) * quote.pumpPrice().doubleValue())
                .sum();
        return horizons.stream()
                .filter(months -> origin + months < past.market().months())
                .map(months -> {
                    double actual = months * takings
                            - IntStream.rangeClosed(origin + 1, origin + months)
                                    .mapToDouble(cost)
                                    .sum();
                    double bill = months * cost.applyAsDouble(origin);
                    int step = months - 1;
                    return new Trial(
                            months,
                            Math.abs(outlook.estimate()[step] - actual) / bill,
                            Math.abs(months * takings - bill - actual) / bill,
                            Math.abs(actual) / bill,
                            actual >= outlook.low80()[step] && actual <= outlook.high80()[step],
                            actual >= outlook.low95()[step] && actual <= outlook.high95()[step]);
                });
    }
}
