package dev.vigia.forecast.smoothing;

import dev.vigia.Names;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Unfit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Exponential smoothing as a state-space model (Hyndman, Koehler, Ord and Snyder, 2008), by maximum likelihood over
 * its constants and initial states. The constants are the classical ones of Holt and Winters, each from 0 to 1.
 *
 * @param classicalStart whether the first indices are those of the first seasons, as Winters took them, and not estimated
 * @param given the values fixed by the user, among alpha, beta, gamma, phi, level and slope
 */
public record Ets(
        Form error, Form trend, boolean damped, Form season, boolean classicalStart, Map<String, Double> given)
        implements Model {
    /** How a component enters. */
    public enum Form {
        NONE,
        ADDITIVE,
        MULTIPLICATIVE;

        char letter() {
            return name().charAt(0);
        }
    }

    /** The names of the values that {@code given} may fix. */
    public static final List<String> PARAMETERS = List.of("alpha", "beta", "gamma", "phi", "level", "slope");

    static final int LONGEST_ESTIMATED_SEASON = 24;

    public Ets {
        given = Map.copyOf(given);
    }

    /** Makes a form whose constants and initial states are all estimated. */
    public Ets(Form error, Form trend, boolean damped, Form season) {
        this(error, trend, damped, season, false, Map.of());
    }

    /** Returns the specification, such as "ets(M,Ad,M)", without the given values. */
    public String name() {
        if (classicalStart) {
            return "holt-winters(" + Names.of(season) + (trend == Form.MULTIPLICATIVE ? ",exponential" : "")
                    + (damped ? ",damped)" : ")");
        }
        return "ets(" + error.letter() + "," + trend.letter() + (damped ? "d," : ",") + season.letter() + ")";
    }

    boolean needsPositive() {
        return Stream.of(error, trend, season).anyMatch(Form.MULTIPLICATIVE::equals);
    }

    /**
     * Estimates the values that are not given.
     *
     * @throws Unfit if the history is too short, lacks two seasons for a seasonal form or is not positive for a
     *     multiplicative one, or if no parameters give a finite fit
     */
    @Override
    public Fit fit(History history) {
        Unfit.unless(!needsPositive() || history.isPositive(), Unfit.Reason.NOT_POSITIVE);
        Unfit.unless(season == Form.NONE || history.hasTwoSeasons(), Unfit.Reason.NEEDS_TWO_SEASONS);
        Unfit.unless(history.size() - history.gaps() >= (trend == Form.NONE ? 2 : 4), Unfit.Reason.TOO_SHORT);
        return new EtsFitter(this, history).fit();
    }
}
