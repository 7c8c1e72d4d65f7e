package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.spec.Models;
import dev.vigia.option.OptionValues;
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
            throw InputException.of(
                    "error.neither-policy-nor-model",
                    name,
                    Names.choices(
                            name,
                            Stream.concat(forecaster.policies().stream(), Models.names().stream())
                                    .toList()));
        }
    }

    /** Returns the policy or model that a forecast's options name. */
    public static Method of(OptionValues values, RuleFiles rules) {
        return values.find(ForecastOptions.MODEL, name -> new Method(name, rules))
                .orElseThrow();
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
            throw InputException.of(
                    switch (unfit.reason()) {
                        case REGRESSORS_END -> "error.unfit-regressors-end";
                        case NO_REGRESSORS -> "error.unfit-no-regressors";
                        case NEEDS_TWO_SEASONS -> "error.unfit-needs-two-seasons";
                        case TOO_SHORT -> "error.unfit-too-short";
                        default -> "error.unfit-model";
                    },
                    name,
                    unfit.explanation());
        }
    }

    /** Returns whether the rules choose the model, and not the user. */
    boolean isPolicy() {
        return forecaster != null;
    }
}
