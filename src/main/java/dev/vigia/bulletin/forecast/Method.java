package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.spec.Models;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.forecast.Selection;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code --model} names: a policy of the rule tables, or one model. */
public final class Method {
    public static final int LONGEST_HORIZON = 3660;
    private static final int FEWEST_VALUES = 2;

    private final String name;
    private final @Nullable Forecaster forecaster;

    /** The rules are not compiled for a named model. */
    public Method(String name, RuleFiles rules) {
        this.name = name;
        boolean isModel =
                name.contains("(") || Models.names().contains(name.strip().toLowerCase(Locale.ROOT));
        forecaster = isModel ? null : new Forecaster(rules);
        if (forecaster == null) {
            Models.parse(name);
        } else if (!forecaster.isPolicy(name)) {
            throw new InputException(
                    "\"" + name + "\" is neither a policy nor a model",
                    Names.suggest(
                            name,
                            Stream.concat(forecaster.policies().stream(), Models.names().stream())
                                    .toList()));
        }
    }

    /** Returns the same policy or model under other rules. */
    Method under(RuleFiles rules) {
        return new Method(name, rules);
    }

    /** Throws an {@link InputException} with the reason if the series cannot be forecast. */
    public Selection forecast(Indicator indicator, int horizon, boolean explain) {
        try {
            Unfit.unless(indicator.size() >= FEWEST_VALUES, Unfit.Reason.TOO_SHORT);
            return forecaster == null
                    ? Forecaster.forecastWith(name, indicator, horizon, explain)
                    : forecaster.forecast(indicator, horizon, name, explain);
        } catch (Unfit unfit) {
            throw new InputException(
                    "\"" + name + "\" cannot forecast it: " + unfit.getMessage(),
                    switch (unfit.reason()) {
                        case REGRESSORS_END ->
                            "Add rows for the steps ahead, with the regressors filled in and the value empty, or give scenarios that cover those steps";
                        case NO_REGRESSORS -> "Use an ARIMA model, or leave out the regressors";
                        case NEEDS_TWO_SEASONS -> "Check the season, or choose another model";
                        case TOO_SHORT -> "Supply more values, or choose a simpler model";
                        default -> "Choose another model";
                    });
        }
    }

    /** Returns whether the rules choose the model, and not the user. */
    boolean isPolicy() {
        return forecaster != null;
    }
}
