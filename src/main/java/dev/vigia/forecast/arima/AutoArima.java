package dev.vigia.forecast.arima;

import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Unfit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stepwise search for the orders with the lowest AICc (Hyndman and Khandakar, 2008). */
public final class AutoArima implements Model {
    private static final int LARGEST_ORDER = 3;
    private static final int LARGEST_SEASONAL_ORDER = 1;
    private static final int MOST_TERMS = 5;
    private static final int MOST_EXACT_GAPS = 12;
    private static final double TOLERANCE = 0.02;
    /** Nearer the unit circle than this, forecasts are unstable. */
    private static final double SMALLEST_ROOT = 1.01;

    private static final int[][] MOVES = {
        {0, 0, -1, 0},
        {0, 0, 0, -1},
        {0, 0, 1, 0},
        {0, 0, 0, 1},
        {0, 0, -1, 1},
        {0, 0, 1, 1},
        {-1, 0, 0, 0},
        {0, -1, 0, 0},
        {1, 0, 0, 0},
        {0, 1, 0, 0},
        {-1, -1, 0, 0},
        {-1, 1, 0, 0},
        {1, -1, 0, 0},
        {1, 1, 0, 0}
    };

    /**
     * Returns the best fit found. With more than 12 gaps, they are interpolated first, because each gap costs the
     * search as much as a regressor.
     *
     * @throws Unfit if no order can be fitted
     */
    @Override
    public Fit fit(History history) {
        return new Search(history.gaps() > MOST_EXACT_GAPS ? history.with(history.filled(), history.season()) : history)
                .run();
    }

    private static final class Search {
        private final History history;
        private final Differences differences;
        private final int largestSeasonal;
        private final Set<Sarima> tried = new HashSet<>();
        private @Nullable Estimation best;
        private double lowest = Double.POSITIVE_INFINITY;

        Search(History history) {
            this.history = history;
            differences = Differences.of(history);
            largestSeasonal = history.hasTwoSeasons() && history.season() <= Differences.LONGEST_SEASON
                    ? LARGEST_SEASONAL_ORDER
                    : 0;
        }

        Fit run() {
            boolean mayHaveConstant = differences.regular() + differences.seasonal() < 2;
            attempt(0, 0, 0, 0, mayHaveConstant);
            attempt(0, 0, 0, 0, false);
            attempt(1, 0, largestSeasonal, 0, mayHaveConstant);
            attempt(0, 1, 0, largestSeasonal, mayHaveConstant);
            attempt(1, 1, largestSeasonal * (1 - differences.seasonal()), largestSeasonal, mayHaveConstant);
            Estimation from = null;
            while (best != null && !best.equals(from)) {
                from = best;
                Order order = from.model().order();
                boolean constant = from.model().constant();
                boolean moved = Arrays.stream(MOVES)
                        .anyMatch(move -> attempt(
                                order.p() + move[0],
                                order.q() + move[1],
                                order.seasonalP() + move[2],
                                order.seasonalQ() + move[3],
                                constant));
                if (!moved && mayHaveConstant) {
                    attempt(order.p(), order.q(), order.seasonalP(), order.seasonalQ(), !constant);
                }
            }
            return Optional.ofNullable(best)
                    .orElseThrow(() -> new Unfit(Unfit.Reason.TOO_SHORT))
                    .toFit();
        }

        /** Fits these orders, and returns whether they are new, allowed and the best so far. */
        private boolean attempt(int p, int q, int seasonalP, int seasonalQ, boolean constant) {
            if (Math.min(Math.min(p, q), Math.min(seasonalP, seasonalQ)) < 0
                    || Math.max(p, q) > LARGEST_ORDER
                    || Math.max(seasonalP, seasonalQ) > largestSeasonal
                    || p + q + seasonalP + seasonalQ > MOST_TERMS) {
                return false;
            }
            Sarima model = new Sarima(
                    new Order(p, differences.regular(), q, seasonalP, differences.seasonal(), seasonalQ),
                    constant,
                    0,
                    Map.of());
            if (!tried.add(model)) {
                return false;
            }
            try {
                Estimation estimation = new Estimation(model, history);
                estimation.searchFromRegression(TOLERANCE);
                double criterion = estimation.likelihood().aicc();
                if (!(criterion < lowest) || estimation.roots().smallest() < SMALLEST_ROOT) {
                    return false;
                }
                lowest = criterion;
                best = estimation;
                return true;
            } catch (Unfit tooShort) {
                return false;
            }
        }
    }
}
