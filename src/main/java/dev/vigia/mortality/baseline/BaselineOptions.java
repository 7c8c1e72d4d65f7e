package dev.vigia.mortality.baseline;

import dev.vigia.InputException;
import dev.vigia.series.DateRange;
import java.util.List;
import java.util.stream.Stream;

/**
 * How to fit a baseline.
 *
 * @param excluded known events to leave out
 * @param findsExcesses whether Serfling's method also looks for past excesses itself
 * @param years how many years of history to use at most
 */
public record BaselineOptions(BaselineMethod method, List<DateRange> excluded, boolean findsExcesses, int years) {
    /**
     * Checks the number of years.
     *
     * @throws InputException if {@code years} is not from 1 to 100
     */
    public BaselineOptions {
        excluded = List.copyOf(excluded);
        if (years < 1 || years > 100) {
            throw InputException.of("error.baseline-years-out-of-range", years);
        }
    }

    /** Returns these options with {@code periods} left out too. */
    public BaselineOptions alsoExcluding(List<DateRange> periods) {
        return new BaselineOptions(
                method, Stream.concat(excluded.stream(), periods.stream()).toList(), findsExcesses, years);
    }

    /** Uses 5 years for EuroMOMO's method and 10 for Serfling's. It looks for past excesses only if none is listed. */
    public BaselineOptions(BaselineMethod method, List<DateRange> excluded) {
        this(method, excluded, excluded.isEmpty(), method == BaselineMethod.EUROMOMO ? 5 : 10);
    }
}
