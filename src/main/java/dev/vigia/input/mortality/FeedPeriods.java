package dev.vigia.input.mortality;

import dev.vigia.Names;
import dev.vigia.input.Column;
import dev.vigia.input.Dates;
import dev.vigia.input.PeriodUnit;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.input.WeekNumbering;
import dev.vigia.series.Frequency;
import java.time.DayOfWeek;
import java.time.LocalDate;

/**
 * The periods in which a feed counts deaths: those of its rows, or the longer ones that {@code --per} names.
 *
 * @param firstWhole the start of the first period that the rows cover from its first day
 */
record FeedPeriods(PeriodUnit unit, PeriodUnit ofRows, DayOfWeek weekStart, LocalDate firstWhole) {
    /** A few dates may fall on one weekday, or on one day of the month, by chance. */
    private static final int FEWEST_TO_SEE_SPACING = 3;

    static FeedPeriods of(Table table, Dates deaths) {
        boolean isNamed = !deaths.units().isEmpty() && deaths.units().get(0) != PeriodUnit.DAY;
        PeriodUnit own = table.options()
                .get(ReadOption.PERIOD)
                .orElse(
                        isNamed || deaths.distinct().size() >= FEWEST_TO_SEE_SPACING
                                ? PeriodUnit.of(deaths.frequency())
                                : PeriodUnit.DAY);
        PeriodUnit unit = table.options().get(ReadOption.PER).orElse(own);
        if (unit != own && own != PeriodUnit.DAY) {
            throw table.error("error.periods-do-not-fit", own.noun(), unit.noun());
        }
        PlainCounts.requireMonthsOrShorter(table, unit.frequency());
        DayOfWeek weekStart =
                table.options().get(ReadOption.WEEKS).orElse(WeekNumbering.ISO).firstDay();
        LocalDate firstWhole = LocalDate.MIN;
        if (unit != own && !deaths.distinct().isEmpty()) {
            table.log().detail("reading.per-" + Names.of(unit));
            LocalDate first = deaths.distinct().first();
            firstWhole = unit.frequency().plus(unit.startOf(first.minusDays(1), weekStart), 1);
            if (firstWhole.isAfter(first)) {
                table.log().assume("reading.incomplete-periods", unit.startOf(first, weekStart));
            }
        }
        return new FeedPeriods(unit, own, weekStart, firstWhole);
    }

    Frequency frequency() {
        return unit.frequency();
    }

    /** Returns the first day of the period in which a death of this date counts. */
    LocalDate start(LocalDate died) {
        return ofRows == PeriodUnit.WEEK ? died : unit.startOf(died, weekStart);
    }

    boolean isWhole(LocalDate died) {
        return !died.isBefore(firstWhole);
    }

    /** A report that is dated only by its week or month is known by the end of it, unless deaths are dated so too. */
    LocalDate reported(Column reports, int row) {
        Dates dates = reports.dates();
        return dates.unit(row).compareTo(ofRows) > 0
                ? dates.unit(row).frequency().plus(dates.get(row), 1).minusDays(1)
                : dates.get(row);
    }
}
