package dev.vigia.rules.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.excess.AssessedDay;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Optional;

/** All that the rules can be told about one day or week of one stratum. */
public record PeriodFigures(
        LocalDate date,
        int period,
        int reported,
        double estimate,
        double expected,
        double z,
        double p95,
        double p99,
        int above,
        int below,
        double reportedShare) {
    public static PeriodFigures of(AssessedDay day) {
        return new PeriodFigures(
                day.date(),
                day.period(),
                day.count().reported(),
                day.estimate(),
                day.expected(),
                day.z(),
                day.p95(),
                day.p99(),
                day.periodsAbove(),
                day.periodsBelow(),
                day.reportedShare());
    }

    DayLevel level(Stratum stratum) {
        return new DayLevel(date, stratum.key(), stratum.dimension(), z, p95, p99, above, below, reportedShare, period);
    }

    /** {@code episodeStart} is the first day of the episode that this one is in. */
    RecentDay recent(Stratum stratum, LocalDate asOf, Optional<LocalDate> episodeStart) {
        return new RecentDay(
                date,
                stratum.key(),
                stratum.dimension(),
                (int) (asOf.toEpochDay() - date.toEpochDay()),
                reported,
                estimate,
                expected,
                estimate - expected,
                estimate / expected - 1,
                z,
                p95,
                p99,
                above,
                reportedShare,
                episodeStart.isPresent(),
                episodeStart.orElse(date),
                episodeStart.map(first -> new DateRange(first, date).days()).orElse(0));
    }
}
