package dev.vigia.forecast.planning;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.stats.Vectors;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A named future of the regressors. Where it says nothing, the values of the data stand. */
public record Scenario(String name, List<Assumption> assumptions) {

    /**
     * The value of one regressor in each step of a period.
     *
     * @param series the name of the series that it is for, or empty for all
     * @param origin the file and row that state it, for errors
     */
    public record Assumption(String series, String regressor, Period period, double value, Message origin) {
        /** Makes an assumption whose origin is the same in every language. */
        public Assumption(String series, String regressor, Period period, double value, String place) {
            this(series, regressor, period, value, Message.verbatim(place));
        }

        /** Returns the origin in English. */
        public String place() {
            return origin.toString();
        }
    }

    /**
     * Returns the indicator with this future of its regressors, for up to {@code horizon} steps. Their past is never
     * changed.
     *
     * @throws InputException if a step is given two values, or a period is not of the timeline's kind
     */
    public Indicator applyTo(Indicator indicator, int horizon) {
        return indicator.withRegressors(indicator.recorded().regressors().stream()
                .map(regressor -> future(regressor, indicator, indicator.size() + horizon))
                .toList());
    }

    private History.Regressor future(History.Regressor regressor, Indicator indicator, int end) {
        double[] values =
                Vectors.of(end, t -> t < regressor.values().length ? regressor.values()[t] : Double.NaN);
        Set<Integer> given = new HashSet<>();
        for (Assumption assumption : assumptions) {
            if (Names.same(assumption.regressor, regressor.name())
                    && (assumption.series.isEmpty() || Names.sameLabel(assumption.series, indicator.name()))) {
                Period.Steps steps = assumption.period.on(indicator.timeline()).within(indicator.size(), end);
                for (int t = steps.first(); t <= steps.last(); t++) {
                    if (!given.add(t)) {
                        throw InputException.of(
                                        "error.assumed-twice",
                                        String.valueOf(indicator.timeline().label(t)))
                                .at(assumption.origin);
                    }
                    values[t] = assumption.value;
                }
            }
        }
        return new History.Regressor(regressor.name(), values);
    }
}
