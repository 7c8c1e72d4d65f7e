package dev.vigia.rules.forecast;

import dev.vigia.Message;
import dev.vigia.PublicApi;
import dev.vigia.forecast.Event;
import dev.vigia.forecast.Fit;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Unfit;
import dev.vigia.rules.Decision;
import dev.vigia.rules.TableKind;
import java.util.List;
import java.util.Optional;

/**
 * A forecast, and how it was chosen.
 *
 * @param fit the winner or the combination, in the units of the series
 * @param preparations the rows that changed the series before models saw it
 * @param decision the row that said how to choose; none when the user named the model
 * @param events what those preparations left out or shifted
 */
@PublicApi
public record Selection(
        Fit fit,
        Prediction prediction,
        List<Decision> preparations,
        Optional<Decision> decision,
        List<Candidate> candidates,
        List<Event> events) {

    /** Makes a selection in which nothing was left out or shifted. */
    public Selection(
            Fit fit,
            Prediction prediction,
            List<Decision> preparations,
            Optional<Decision> decision,
            List<Candidate> candidates) {
        this(fit, prediction, preparations, decision, candidates, List.of());
    }

    /** Returns the name of the fit for a reader: the specification of one model, or "trimmed mean of 7". */
    public Message label() {
        long chosen = candidates.stream()
                .filter(candidate -> candidate.fate() == Fate.CHOSEN)
                .count();
        return chosen > 1 && decision.isPresent()
                ? Message.of(
                        "model.combination",
                        TableKind.Result.label(decision.get().result("decide")),
                        chosen)
                : Message.verbatim(fit.name());
    }

    /** Returns the same choice of model, with its figures changed. */
    public Selection with(Fit otherFit, Prediction otherPrediction) {
        return new Selection(otherFit, otherPrediction, preparations, decision, candidates, events);
    }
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
