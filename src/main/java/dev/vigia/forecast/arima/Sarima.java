package dev.vigia.forecast.arima;

import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seasonal ARIMA model, with the history's regressors, by exact maximum likelihood. Signs are R's: an MA term adds.
 *
 * @param constant a mean or, after differencing, a drift
 * @param harmonics pairs of Fourier terms over the season, for a season too long for seasonal orders
 * @param given coefficients fixed by the user, by their {@link Order#coefficientNames names}
 */
public record Sarima(Order order, boolean constant, int harmonics, Map<String, Double> given) implements Model {
    private static final double TOLERANCE = 1e-4;

    public Sarima {
        given = Map.copyOf(given);
    }

    /** Includes a mean if nothing is differenced, as R does. */
    public Sarima(Order order) {
        this(order, order.d() + order.seasonalD() == 0, 0, Map.of());
    }

    /**
     * Fits {@code new Sarima(order)}.
     *
     * @throws dev.vigia.forecast.Unfit if the history does not suit the order
     */
    public static Fit fit(History history, Order order) {
        return new Sarima(order).fit(history);
    }

    /**
     * Estimates the coefficients that are not given.
     *
     * @throws dev.vigia.forecast.Unfit if the history is too short, has too many gaps or lacks a season that the model needs, or if no
     *     coefficients give a finite likelihood
     */
    @Override
    public Fit fit(History history) {
        Estimation estimation = new Estimation(this, history);
        estimation.searchFromRegression(TOLERANCE);
        if ((order.p() > 0 && order.q() > 0) || (order.seasonalP() > 0 && order.seasonalQ() > 0)) {
            StartingValues.scattered(order).forEach(start -> estimation.search(start, TOLERANCE));
        } else if (order.q() > 1 || estimation.isNearUnitRoot()) {
            estimation.search(new double[order.terms()], TOLERANCE);
        }
        estimation.searchNearUnitRoots(TOLERANCE);
        return estimation.toFit();
    }

    String name() {
        boolean differenced = order.d() + order.seasonalD() > 0;
        Stream<String> options = Stream.of(
                constant == differenced ? (constant ? "drift" : "zero-mean") : "",
                harmonics > 0 ? "fourier=" + harmonics : "");
        return order.name(options.filter(option -> !option.isEmpty()).collect(Collectors.joining(",")));
    }
}
