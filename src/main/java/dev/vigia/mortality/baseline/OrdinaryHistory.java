package dev.vigia.mortality.baseline;

import dev.vigia.InputException;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The part of a history that shows what is normal.
 *
 * @param window the years to fit on, with the listed periods out of use
 * @param ordinary the same with the disturbances out of use too
 * @param disturbances those that were left out, in order
 */
record OrdinaryHistory(History window, History ordinary, List<DateRange> disturbances, HistoryQuality quality) {
    private static final int FEWEST_PERIODS = 12;
    /** A window of fewer years is chosen to keep older counts out, so it is never lengthened. */
    private static final int SHORTEST_OPEN_WINDOW = 5;
    /** Any other window reaches back by up to this many more years, to make up for a pandemic. */
    private static final int MOST_YEARS_ADDED = 4;
    /** A trend and a season can be told from one odd year only when about this many ordinary days are left. */
    private static final double ADEQUATE_DAYS = 2.75 * Baseline.FEWEST_DAYS;

    /** Returns the periods before {@code date} that may be needed. */
    static TimeSeries searched(TimeSeries counts, LocalDate date, BaselineOptions options) {
        TimeSeries past = counts.before(date).trimmed();
        int years = options.years() + (options.years() < SHORTEST_OPEN_WINDOW ? 0 : MOST_YEARS_ADDED);
        return past.from(yearsBefore(past.date(past.size()), years)).trimmed();
    }

    private static LocalDate yearsBefore(LocalDate end, int years) {
        return end.minusYears(years).minusWeeks(1);
    }

    /** Returns the disturbances in the counts of the whole population. */
    static List<DateRange> disturbancesOf(TimeSeries total, BaselineOptions options) {
        Exposure exposure = Exposure.of(total, Stratum.TOTAL, Map.of(), Population.NONE);
        return Disturbances.find(
                        History.of(total, exposure::on).without(options.excluded()), List.of(), exposure.typicalTrend())
                .periods();
    }

    /**
     * {@code shared} are the disturbances of the whole population.
     *
     * @throws InputException if the listed periods leave too little
     */
    static OrdinaryHistory of(
            TimeSeries past, Exposure exposure, List<DateRange> shared, Stratum stratum, BaselineOptions options) {
        History listed = History.of(past, exposure::on).without(options.excluded());
        Disturbances found = Disturbances.find(listed, shared, exposure.typicalTrend());
        LocalDate end = past.date(past.size());
        List<DateRange> all = DateRange.runsOf(found.periods().stream()
                .flatMap(period -> period.dates().stream())
                .filter(listed.span()::contains)
                .toList());
        LocalDate start = yearsBefore(end, options.years());
        for (int i = all.size() - 1; i >= 0 && all.get(i).to().isAfter(start); i--) {
            start = start.minusDays(all.get(i).days());
        }
        LocalDate shift = found.lastShift().orElse(LocalDate.MIN);
        boolean shiftIsRecent = shift.isAfter(end.minusDays(Baseline.FEWEST_DAYS));
        History sinceShift = listed.from(Collections.max(List.of(start, shift)));
        History window = shiftIsRecent || !isEnough(sinceShift, options) ? listed.from(start) : sinceShift;
        if (!isEnough(window, options)) {
            throw InputException.of("error.too-little-ordinary-history", stratum.name());
        }
        List<DateRange> disturbances =
                all.stream().filter(window.span()::overlaps).toList();
        History ordinary = window.without(disturbances);
        // With part of the year never seen undisturbed, a fitted season could take any shape there.
        if (!isEnough(ordinary, options) || monthsSeen(ordinary) < monthsSeen(window) - 3) {
            return new OrdinaryHistory(window, window, List.of(), HistoryQuality.DISTURBED);
        }
        boolean adequate = ordinary.daysUsed() >= ADEQUATE_DAYS;
        return new OrdinaryHistory(
                window,
                ordinary,
                disturbances,
                window != sinceShift || (!adequate && !disturbances.isEmpty())
                        ? HistoryQuality.DISTURBED
                        : adequate ? HistoryQuality.ADEQUATE : HistoryQuality.SHORT);
    }

    private static long monthsSeen(History history) {
        History months = history.byMonth();
        return IntStream.range(0, months.size())
                .filter(months::isUsed)
                .map(month -> month % 12)
                .distinct()
                .count();
    }

    private static boolean isEnough(History history, BaselineOptions options) {
        return (options.method() == BaselineMethod.EUROMOMO ? CyclicRegression.springAndAutumn(history) : history)
                        .periodsUsed()
                >= FEWEST_PERIODS;
    }
}
