package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.mortality.Periods;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.IncompletePeriods;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which last periods of each stratum look incomplete, in counts that have no report dates. */
public final class IncompleteTails {

    private IncompleteTails() {}

    /**
     * Returns the stratum's own incomplete periods, or those of the total if they start earlier. A period that is
     * already above its limit is left unmarked, because more reports can only raise it.
     */
    public static Optional<DateRange> of(TimeSeries counts, Baseline baseline, Optional<DateRange> ofTotal) {
        Optional<DateRange> shared = ofTotal.flatMap(range -> {
            LocalDate from = range.from();
            for (LocalDate date : Periods.of(counts.frequency(), counts.start()).starts(range)) {
                if (counts.valueOn(date) > baseline.on(date).limit95()) {
                    from = counts.frequency().plus(date, 1);
                }
            }
            return from.isAfter(range.to()) ? Optional.empty() : Optional.of(new DateRange(from, range.to()));
        });
        // A stratum that stopped long ago has no last periods that are still to be completed.
        Optional<DateRange> own = Double.isNaN(counts.value(counts.size() - 1))
                ? Optional.empty()
                : IncompletePeriods.of(counts, baseline);
        return Stream.of(shared, own).flatMap(Optional::stream).min(Comparator.comparing(DateRange::from));
    }
}
