package dev.vigia.rules.forecast;

import dev.vigia.PublicApi;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.rules.Decision;
import java.util.List;
import java.util.Optional;

/**
 * A forecast, and how it was chosen.
 *
 * @param fit the winner or the combination, in the units of the series
 * @param preparations the rows that changed the series before models saw it
 * @param decision the row that said how to choose; none when the user named the model
 */
@PublicApi
public record Selection(
        Fit fit,
        Prediction prediction,
        List<Decision> preparations,
        Optional<Decision> decision,
        List<Candidate> candidates) {
    /** What became of a candidate. */
    public enum Fate {
        CHOSEN,
        OUTSCORED,
        DISQUALIFIED,
        UNFIT
    }

    /** One model that was tried: its facts if it could be fitted, and the reason if not. */
    public record Candidate(
            String name,
            Fate fate,
            Optional<CandidateFact> facts,
            List<Decision> objections,
            Optional<Unfit.Reason> reason) {}
}
