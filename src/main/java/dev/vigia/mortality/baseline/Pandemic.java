package dev.vigia.mortality.baseline;

import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * A disturbance with its later waves.
 *
 * @param span the time in which deaths are still somewhat raised, between the waves and after them
 * @param toll the excess of its waves, in years' worth of deaths
 */
record Pandemic(DateRange span, double toll) {
    /** The pandemics of 1918 and 2020 each raised mortality for almost three years. */
    private static final int MONTHS_IT_LINGERS = 33;

    /** Groups disturbances, which must be in order, into pandemics whose toll is not known yet. */
    static List<Pandemic> of(List<DateRange> disturbances) {
        List<Pandemic> pandemics = new ArrayList<>();
        for (DateRange disturbance : disturbances) {
            LocalDate start = disturbance.from();
            if (pandemics.stream().noneMatch(earlier -> earlier.span.contains(start))) {
                pandemics.add(new Pandemic(
                        new DateRange(start, start.plusMonths(MONTHS_IT_LINGERS).minusDays(1)), 0));
            }
        }
        return pandemics;
    }
}
