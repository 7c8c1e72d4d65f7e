package dev.vigia.rules.forecast;

import dev.vigia.rules.Fact;
import dev.vigia.rules.Field;
import dev.vigia.rules.OneOf;
import dev.vigia.rules.Unit;
import java.time.LocalDate;
import java.util.List;

/** One fitted model, for the table of objections. */
public record CandidateFact(
        LocalDate date,
        String policy,
        String series,
        String model,
        @OneOf({"arima", "smoothing", "theta", "other"}) String family,
        int parameters,
        double reach,
        double aic,
        double aicc,
        double bic,
        double hqic,
        double bicRank,
        double mse,
        double rmse,
        double mae,
        @Unit(Unit.Kind.SHARE) double mape,
        @Unit(Unit.Kind.SHARE) double smape,
        double mase,
        double largestP,
        double arRoot,
        double maRoot,
        double correlation,
        double rootGap,
        double ljungBoxP,
        double boxPierceP,
        double mcleodLiP,
        double ksP,
        double shapiroP,
        double zeroMeanP,
        double varianceP,
        double signP,
        double turningP,
        double rankP)
        implements Fact {

    static final List<String> INFORMATION_CRITERIA = List.of("aic", "aicc", "bic", "hqic");
    static final List<String> BACKTEST_ERRORS = List.of("mse", "rmse", "mae", "mape", "smape", "mase");

    /** The information criterion or backtest error of that name. */
    double criterion(String name) {
        return (Double) Field.of(CandidateFact.class).stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElseThrow()
                .valueIn(this);
    }

    static boolean isDiagnostic(String field) {
        return field.endsWith("_p") || field.contains("root") || field.equals("correlation");
    }
}
