package dev.vigia.bulletin.forecast;

import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.forecast.Estimates;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.selection.Diagnostics;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.rules.forecast.CandidateFact;
import dev.vigia.rules.forecast.Selection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why a forecast is what it is: the candidates with their fates, and the winner's parameters and tests. */
public final class Explanation {
    private record Row(String series, Selection selection, Selection.Candidate candidate) {
        double fact(ToDoubleFunction<CandidateFact> figure) {
            return candidate.facts().map(figure::applyAsDouble).orElse(Double.NaN);
        }
    }

    private record Named(String series, Estimates.Parameter parameter) {}

    private Explanation() {}

    public static ResultTable candidates(List<SeriesForecast> forecasts, Texts texts) {
        List<Row> rows = forecasts.stream()
                .flatMap(forecast -> forecast.selection().candidates().stream()
                        .sorted(Comparator.comparing(Selection.Candidate::fate))
                        .map(candidate -> new Row(forecast.known().name(), forecast.selection(), candidate)))
                .toList();
        return ResultTable.of("candidates", rows)
                .column("series", Row::series)
                .column("model", row -> row.candidate.name())
                .number("aic", 1, row -> row.fact(CandidateFact::aic))
                .number("aicc", 1, row -> row.fact(CandidateFact::aicc))
                .number("bic", 1, row -> row.fact(CandidateFact::bic))
                .number("mape_pct", 2, row -> 100 * row.fact(CandidateFact::mape))
                .number("mase", 2, row -> row.fact(CandidateFact::mase))
                .number("ljung_box_p", 3, row -> row.fact(CandidateFact::ljungBoxP))
                .column("verdict", row -> verdict(row.selection, row.candidate, texts))
                .build();
    }

    private static String verdict(Selection selection, Selection.Candidate candidate, Texts texts) {
        String objections = candidate.objections().stream()
                .map(objection -> FiredRule.of(objection, "", "", texts, field -> Optional.empty()))
                .map(firing -> firing.message() + " [" + firing.row() + "]")
                .collect(Collectors.joining("; "));
        return switch (candidate.fate()) {
            case CHOSEN ->
                objections.isEmpty() ? texts.say("forecast.chosen") : texts.say("forecast.chosen.despite", objections);
            case DISQUALIFIED -> texts.say("forecast.disqualified", objections);
            case OUTSCORED ->
                texts.say(
                        "forecast.outscored",
                        selection
                                .decision()
                                .map(decision -> decision.result("by").toUpperCase(Locale.ROOT))
                                .orElse(""));
            case UNFIT -> texts.say("unfit." + Names.of(candidate.reason().orElseThrow()));
        };
    }

    public static ResultTable parameters(List<SeriesForecast> forecasts) {
        List<Named> rows = forecasts.stream()
                .flatMap(forecast -> {
                    Fit fit = forecast.selection().fit();
                    Stream<Estimates.Parameter> criteria = fit.likelihood().stream()
                            .map(likelihood -> new Estimates.Parameter("log_likelihood", likelihood.log()));
                    return Stream.concat(fit.estimates().parameters().stream(), criteria)
                            .map(parameter -> new Named(forecast.known().name(), parameter));
                })
                .toList();
        return ResultTable.of("parameters", rows)
                .column("series", Named::series)
                .column("term", row -> row.parameter.name())
                .number("estimate", ResultTable.ALL_DIGITS, row -> row.parameter.value())
                .number("standard_error", ResultTable.ALL_DIGITS, row -> row.parameter.standardError())
                .number("p_value", 4, row -> row.parameter.pValue())
                .build();
    }

    static ResultTable residualTests(SeriesForecast forecast) {
        Fit fit = forecast.selection().fit();
        Diagnostics tests = Diagnostics.of(
                fit.residuals(),
                forecast.known().recorded().season(),
                fit.estimates().armaTerms());
        return ResultTable.of("tests", List.of(tests))
                .number("ljung_box", 3, Diagnostics::ljungBox)
                .number("box_pierce", 3, Diagnostics::boxPierce)
                .number("mcleod_li", 3, Diagnostics::mcLeodLi)
                .number("kolmogorov_smirnov", 3, Diagnostics::kolmogorovSmirnov)
                .number("shapiro_wilk", 3, Diagnostics::shapiroWilk)
                .number("zero_mean", 3, Diagnostics::zeroMean)
                .number("constant_variance", 3, Diagnostics::constantVariance)
                .number("difference_sign", 3, Diagnostics::differenceSign)
                .number("turning_point", 3, Diagnostics::turningPoint)
                .number("rank_test", 3, Diagnostics::rank)
                .build();
    }
}
