package dev.vigia.rules.mortality;

import dev.vigia.mortality.excess.AssessedDay;
import java.time.LocalDate;

/**
 * All that the rules can be told about one day, week or month of one stratum. None of it depends on the rules.
 *
 * @param date the first day of the period
 * @param period its number in the assessment, from 0
 * @param above how many periods in a row, ending with this one, are above the 95% limit
 * @param below how many in a row are not
 * @param runChance the probability that chance alone gives this one stratum a run as high as its highest of the last few periods;
 *     NaN for a period that is too old to raise an alert
 */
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
        double reportedShare,
        double runChance) {

    static PeriodFigures of(AssessedDay day, double runChance) {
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
                day.reportedShare(),
                runChance);
    }
}
