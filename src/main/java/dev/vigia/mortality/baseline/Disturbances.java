package dev.vigia.mortality.baseline;

import dev.vigia.mortality.baseline.RegimeSearch.Regime;
import dev.vigia.series.DateRange;
import dev.vigia.stats.Quantiles;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What is not ordinary in a history, found from its counts alone. The season is needed to find the disturbances, and
 * they must be left out to find the season, so the two are estimated in turn.
 *
 * @param periods the pandemics and other long excesses, in whole months and in order
 * @param lastShift the month from which the level last changed for good
 */
record Disturbances(List<DateRange> periods, Optional<LocalDate> lastShift) {

    /** With fewer deaths a month, chance hides all but a catastrophe, and logarithms are far from normal. */
    private static final double FEWEST_MONTHLY_DEATHS = 10;

    private static final int FEWEST_MONTHS = 8;
    private static final int MOST_ROUNDS = 4;
    /** A hard influenza season adds up to about half a month's deaths, and belongs to ordinary years. */
    private static final double LEAST_EXCESS_MONTHS = 0.7;
    /** A disturbance that reaches the end of the history may be only beginning, so less is asked of it. */
    private static final double LEAST_EXCESS_SO_FAR = 0.45;
    /** No country's ordinary months keep closer to their season than this, on the log scale. */
    private static final double LEAST_NOISE = 0.02;
    /** The median absolute value of a standard normal variable. */
    private static final double MEDIAN_ABSOLUTE = 0.6745;

    /** {@code shared} are the disturbances of the whole population, which stand for those of a very small stratum. */
    static Disturbances find(History history, List<DateRange> shared, double typicalTrend) {
        History months = history.byMonth();
        if (months.periodsUsed() < FEWEST_MONTHS
                || months.deathsUsed() < FEWEST_MONTHLY_DEATHS * months.periodsUsed()) {
            return new Disturbances(shared, Optional.empty());
        }
        double[] logRates = new double[months.size()];
        Arrays.setAll(
                logRates, i -> months.isUsed(i) ? Math.log((months.deaths(i) + 0.5) / months.exposure(i)) : Double.NaN);
        Disturbances found = new Disturbances(shared, Optional.empty());
        History ordinary = months.without(shared).without(i -> looksHigh(logRates, i));
        for (int round = 0; round < MOST_ROUNDS && ordinary.periodsUsed() >= FEWEST_MONTHS / 2; round++) {
            Disturbances next = search(
                    months,
                    logRates,
                    shared,
                    UsualRegression.fit(ordinary, Pandemic.of(found.periods), typicalTrend),
                    typicalTrend);
            if (round > 0 && next.equals(found)) {
                break;
            }
            found = next;
            ordinary = levelled(months.without(found.periods), logRates, found.lastShift);
        }
        return found;
    }

    /**
     * The first guess doubts a month that is 15% above the same month of other years, or 50% above all months. Where
     * there are too few years to compare, it doubts 20% above all months.
     */
    private static boolean looksHigh(double[] logRates, int month) {
        double[] sameMonth = IntStream.iterate(month % 12, i -> i < logRates.length, i -> i + 12)
                .mapToDouble(i -> logRates[i])
                .filter(Double::isFinite)
                .toArray();
        return logRates[month] > quantile(sameMonth, 0.4) + 0.15
                || logRates[month] > quantile(logRates, 0.5) + (sameMonth.length < 2 ? 0.18 : 0.4);
    }

    private static Disturbances search(
            History months, double[] logRates, List<DateRange> shared, Fit usual, double typicalTrend) {
        double[] adjusted = new double[logRates.length];
        double[] residuals = new double[logRates.length];
        double[] chance = new double[logRates.length];
        for (int i = 0; i < logRates.length; i++) {
            double[] row = usual.terms().row(months.date(i));
            double expected = usual.history().exposure(i) * usual.rate(row);
            adjusted[i] = logRates[i] - UsualTerms.season(row, usual.coefficients());
            residuals[i] =
                    usual.history().isUsed(i) ? Math.abs(Math.log((months.deaths(i) + 0.5) / expected)) : Double.NaN;
            chance[i] = 1 / expected;
        }
        double[] noise = noise(
                residuals,
                chance,
                i -> logRates[i] > adjusted[i],
                usual.history().periodsUsed());
        // A shift that is not known yet spoils the residuals, but hardly the changes from month to month.
        double change = quantile(
                        IntStream.range(1, adjusted.length)
                                .mapToDouble(i -> Math.abs(adjusted[i] - adjusted[i - 1]))
                                .toArray(),
                        0.5)
                / MEDIAN_ABSOLUTE;
        Arrays.setAll(noise, i -> change > 0 ? Math.min(noise[i], chance[i] + 2 * change * change) : noise[i]);
        boolean[] suspect = new boolean[noise.length];
        IntStream.range(0, suspect.length)
                .forEach(i -> suspect[i] = shared.stream().anyMatch(period -> period.contains(months.date(i))));
        Regime[] regimes = RegimeSearch.likeliest(
                adjusted,
                noise,
                suspect,
                quantile(Arrays.copyOf(adjusted, Math.min(adjusted.length, 36)), 0.3),
                typicalTrend);
        return new Disturbances(
                months.runs(i -> regimes[i] == Regime.DISTURBED).stream()
                        .filter(run -> shared.stream().anyMatch(run::overlaps)
                                || excessMonths(adjusted, regimes, months.index(run.from()), months.index(run.to()))
                                        >= (run.to().equals(months.span().to())
                                                ? LEAST_EXCESS_SO_FAR
                                                : LEAST_EXCESS_MONTHS))
                        .toList(),
                IntStream.range(0, regimes.length)
                        .filter(i -> regimes[i] == Regime.SHIFTED)
                        .mapToObj(months::date)
                        .reduce((earlier, later) -> later));
    }

    /** Scales the exposure before a shift by its size, so that it does not bend the season that is fitted across it. */
    private static History levelled(History months, double[] logRates, Optional<LocalDate> shift) {
        int at = shift.map(months::index).orElse(0);
        double jump = quantile(Arrays.copyOfRange(logRates, at, Math.min(logRates.length, at + 12)), 0.5)
                - quantile(Arrays.copyOfRange(logRates, Math.max(0, at - 12), at), 0.5);
        return Double.isNaN(jump)
                ? months
                : months.withExposures(IntStream.range(0, months.size())
                        .mapToDouble(i -> months.exposure(i) * (i < at ? Math.exp(-jump) : 1))
                        .toArray());
    }

    /** Returns the variance of each month. The high and the low season each have their own, drawn toward that of all. */
    private static double[] noise(double[] residuals, double[] chance, IntPredicate inHighSeason, double monthsFitted) {
        double overall = extraVariance(residuals, chance, month -> true);
        double high = extraVariance(residuals, chance, inHighSeason);
        double low = extraVariance(residuals, chance, inHighSeason.negate());
        // Residuals are smaller than errors, because the season was fitted to the same months.
        double optimism = (monthsFitted + 6) / Math.max(6, monthsFitted - 6);
        return IntStream.range(0, chance.length)
                .mapToDouble(i -> chance[i] + optimism * (0.3 * overall + 0.7 * (inHighSeason.test(i) ? high : low)))
                .toArray();
    }

    /** Returns the variance, beyond that of Poisson counts, of the typical month among those included. */
    private static double extraVariance(double[] residuals, double[] chance, IntPredicate included) {
        int[] months = IntStream.range(0, chance.length).filter(included).toArray();
        double spread =
                quantile(Arrays.stream(months).mapToDouble(i -> residuals[i]).toArray(), 0.5) / MEDIAN_ABSOLUTE;
        double extra = spread * spread
                - quantile(Arrays.stream(months).mapToDouble(i -> chance[i]).toArray(), 0.5);
        return extra > LEAST_NOISE * LEAST_NOISE ? extra : LEAST_NOISE * LEAST_NOISE;
    }

    /** Returns the excess of a run, in months' worth of deaths, over the ordinary months within two years of it. */
    private static double excessMonths(double[] adjusted, Regime[] regimes, int first, int last) {
        double level = quantile(
                IntStream.range(Math.max(0, first - 24), Math.min(adjusted.length, last + 25))
                        .filter(i -> regimes[i] != Regime.DISTURBED)
                        .mapToDouble(i -> adjusted[i])
                        .toArray(),
                0.5);
        return Arrays.stream(adjusted, first, last + 1)
                .filter(Double::isFinite)
                .map(value -> Math.expm1(value - level))
                .sum();
    }

    private static double quantile(double[] values, double probability) {
        return Quantiles.of(Arrays.stream(values).filter(Double::isFinite).toArray(), probability);
    }
}
