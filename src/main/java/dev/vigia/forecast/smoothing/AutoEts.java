package dev.vigia.forecast.smoothing;

import dev.vigia.forecast.Combination;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Model;
import dev.vigia.forecast.Unfit;
import dev.vigia.forecast.smoothing.Ets.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Every stable {@link Ets} form that the history allows (Hyndman and Khandakar, 2008).
 *
 * @param weighted whether to average the forms by flattened Akaike weights (Kolassa, 2011), in place of taking the best
 */
public record AutoEts(boolean weighted) implements Model {
    /** Akaike's weights divide by 2, which trusts one-step fit too much for forecasts many steps ahead. */
    private static final double TEMPERATURE = 8;

    private static final double NEGLIGIBLE_WEIGHT = 0.01;

    /**
     * Returns the form with the lowest AICc, or the weighted average of the forms.
     *
     * @throws Unfit if no form suits the history
     */
    @Override
    public Fit fit(History history) {
        List<Fit> fits = new ArrayList<>();
        for (Ets form : forms(history)) {
            try {
                fits.add(form.fit(history));
            } catch (Unfit unsuited) {
                // The other forms remain.
            }
        }
        ToDoubleFunction<Fit> criterion = fit -> fit.likelihood().orElseThrow().aicc();
        Fit best = fits.stream()
                .min(Comparator.comparingDouble(criterion))
                .orElseThrow(() -> new Unfit(Unfit.Reason.TOO_SHORT));
        ToDoubleFunction<Fit> weight =
                fit -> Math.exp((criterion.applyAsDouble(best) - criterion.applyAsDouble(fit)) / TEMPERATURE);
        List<Fit> likely = fits.stream()
                .filter(fit -> weight.applyAsDouble(fit) > NEGLIGIBLE_WEIGHT)
                .toList();
        return weighted && likely.size() > 1
                ? Combination.weighted(
                        "ets(weighted)",
                        history,
                        likely,
                        likely.stream().mapToDouble(weight).toArray())
                : best;
    }

    private static List<Ets> forms(History history) {
        boolean seasonal = history.hasTwoSeasons() && history.season() <= Ets.LONGEST_ESTIMATED_SEASON;
        List<Ets> forms = new ArrayList<>();
        for (Form error : List.of(Form.ADDITIVE, Form.MULTIPLICATIVE)) {
            for (Form season : seasonal ? List.of(Form.values()) : List.of(Form.NONE)) {
                // Additive errors with a multiplicative season have forecasts of infinite variance.
                if (error == Form.MULTIPLICATIVE || season != Form.MULTIPLICATIVE) {
                    forms.add(new Ets(error, Form.NONE, false, season));
                    forms.add(new Ets(error, Form.ADDITIVE, false, season));
                    forms.add(new Ets(error, Form.ADDITIVE, true, season));
                }
            }
        }
        return forms;
    }
}
