package dev.vigia.rules.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.excess.AssessedDay;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.List;

/**
 * One stratum's periods against its baseline, oldest first. A period with no count, or one that looks incomplete, is absent.
 *
 * @param present the day from which the age of a period is counted. It is the as-of date for daily data that are up to
 *     date. Otherwise it is the day after the newest period that can be judged, so that an alert does not lapse merely
 *     because weeks and months take time to count.
 */
public record StratumFigures(Stratum stratum, Frequency frequency, LocalDate present, List<PeriodFigures> periods) {

    /** The periods among which the highest run is looked for. */
    private static final int RUN_DAYS = 7;

    private static final int RUN_WEEKS_OR_MONTHS = 3;

    /** A period that is less than this many deviations above its baseline is not part of a rise. */
    private static final double RAISED_Z = 1;

    /** Takes the figures of an assessment. Only the periods from {@code since} on can raise alerts. */
    public static StratumFigures of(Assessment assessment, LocalDate since, LocalDate present) {
        return new StratumFigures(
                assessment.stratum(),
                assessment.frequency(),
                present,
                assessment.days().stream()
                        .map(day -> PeriodFigures.of(
                                day, day.date().isBefore(since) ? Double.NaN : runChance(assessment, day)))
                        .toList());
    }

    private static double runChance(Assessment assessment, AssessedDay day) {
        if (day.z() < RAISED_Z) {
            return 1;
        }
        int searched = assessment.frequency() == Frequency.DAILY ? RUN_DAYS : RUN_WEEKS_OR_MONTHS;
        return assessment
                .highestRun(new DateRange(assessment.frequency().plus(day.date(), 1L - searched), day.date()))
                .orElseThrow()
                .chance();
    }

    /** Returns "day", "week" or "month". */
    String unit() {
        return switch (frequency) {
            case DAILY -> "day";
            case WEEKLY -> "week";
            default -> "month";
        };
    }

    /** Returns the index of the first period that starts on or after {@code date}, or the size if there is none. */
    int indexFrom(LocalDate date) {
        int index = periods.size();
        while (index > 0 && !periods.get(index - 1).date().isBefore(date)) {
            index--;
        }
        return index;
    }

    DayLevel level(PeriodFigures day) {
        return new DayLevel(
                day.date(),
                stratum.key(),
                stratum.dimension(),
                day.z(),
                day.p95(),
                day.p99(),
                day.above(),
                day.below(),
                day.reportedShare(),
                day.period(),
                unit());
    }
}
