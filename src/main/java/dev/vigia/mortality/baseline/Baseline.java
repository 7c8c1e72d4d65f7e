package dev.vigia.mortality.baseline;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Expected deaths by day, week or month, from a quasi-Poisson regression on trend and season. Whatever the method, a
 * pandemic in the history is found from the counts and left out.
 */
public final class Baseline {
    static final int FEWEST_DAYS = 364;

    /** What is known of one period. The row is kept for the variance of sums. */
    private record Prediction(double[] row, Expectation expectation) {}

    private final BaselineMethod method;
    private final Exposure exposure;
    private final OrdinaryHistory history;
    private final Fit fit;
    private final List<DateRange> leftOut;
    private final double leastMean;
    /** A bulletin asks for the same periods many times. */
    private final Map<LocalDate, Prediction> predictions = new ConcurrentHashMap<>();

    private Baseline(OrdinaryHistory history, Exposure exposure, Stratum stratum, BaselineOptions options) {
        this.history = history;
        this.exposure = exposure;
        method = options.method();
        History ordinary = history.ordinary();
        fit = method == BaselineMethod.USUAL
                ? UsualYear.fit(history, exposure.typicalTrend())
                : CyclicRegression.fit(ordinary, stratum, options);
        leastMean = 0.5 / fit.history().periodsUsed();
        leftOut = Stream.of(
                        options.excluded().stream()
                                .filter(ordinary.span()::overlaps)
                                .toList(),
                        history.disturbances(),
                        ordinary.runs(i -> method != BaselineMethod.EUROMOMO
                                && ordinary.isUsed(i)
                                && !fit.history().isUsed(i)))
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparing(DateRange::from))
                .toList();
    }

    /**
     * Fits on the periods of {@code counts} that end before {@code date}. EuroMOMO's method needs weekly counts.
     *
     * @throws InputException if there is less than a year of history, or fewer than 12 periods are left after
     *     exclusions
     * @throws IllegalArgumentException if EuroMOMO's method is given counts that are not weekly
     */
    public static Baseline fit(TimeSeries counts, LocalDate date, Stratum stratum, BaselineOptions options) {
        return fit(Map.of(stratum, counts), date, stratum, options, Population.NONE);
    }

    /**
     * Fits one stratum in the light of the others. A disturbance of the total counts as evidence of one in the stratum, which may be too small to show it alone, and its past is restated if its borders have changed. If its population is known, its
     * death rate is fitted. Where {@code all} and {@code population} both divide it by age, a change in the age structure
     * moves the baseline too.
     *
     * @param all the counts of every stratum
     * @throws InputException if there is less than a year of history, or fewer than 12 periods are left after
     *     exclusions
     * @throws IllegalArgumentException if EuroMOMO's method is given counts that are not weekly
     */
    public static Baseline fit(
            Map<Stratum, TimeSeries> all,
            LocalDate date,
            Stratum stratum,
            BaselineOptions options,
            Population population) {
        TimeSeries counts = requireNonNull(all.get(stratum), stratum.name());
        if (options.method() == BaselineMethod.EUROMOMO && counts.frequency() != Frequency.WEEKLY) {
            throw new IllegalArgumentException("EuroMOMO's baseline is for weekly counts");
        }
        TimeSeries past = OrdinaryHistory.searched(counts, date, options);
        if (days(past) < FEWEST_DAYS) {
            throw InputException.of("error.history-under-a-year", stratum.name(), days(past), date);
        }
        Exposure exposure = Exposure.of(past, stratum, all, population);
        TimeSeries total = all.get(Stratum.TOTAL);
        List<DateRange> shared = stratum.isTotal() || total == null || !hasHistory(total, date, options)
                ? List.of()
                : OrdinaryHistory.disturbancesOf(OrdinaryHistory.searched(total, date, options), options);
        // A population that follows the borders already explains a jump in the counts.
        TimeSeries comparable = exposure.changes() ? past : StrataChanges.restated(past, stratum, all);
        return new Baseline(
                OrdinaryHistory.of(comparable, exposure, shared, stratum, options), exposure, stratum, options);
    }

    /** Returns whether there is the year of history that {@link #fit} needs. */
    public static boolean hasHistory(TimeSeries counts, LocalDate date, BaselineOptions options) {
        return days(OrdinaryHistory.searched(counts, date, options)) >= FEWEST_DAYS;
    }

    private static long days(TimeSeries history) {
        return ChronoUnit.DAYS.between(history.start(), history.date(history.size()));
    }

    /** Returns the expected deaths for the day, week or month that starts on {@code date}. */
    public Expectation on(LocalDate date) {
        return predict(date).expectation;
    }

    private Prediction predict(LocalDate date) {
        return predictions.computeIfAbsent(date, unused -> {
            double[] row = fit.terms().row(date);
            double mean = exposure.on(date) * fit.rate(row);
            double logVariance = fit.coefficientScale() * fit.coefficients().predictionVariance(row);
            return new Prediction(
                    row,
                    new Expectation(
                            Math.max(leastMean, mean), fit.dispersion().applyAsDouble(row), Math.min(1, logVariance)));
        });
    }

    /**
     * Returns the variance of the total deaths in {@code periods} if there is no excess. It covers chance, the way in
     * which neighbouring periods go together, and the error of the fit, which all the periods share.
     */
    public double varianceOfSum(List<LocalDate> periods) {
        double[] gradient = new double[fit.coefficients().size()];
        double chance = 0;
        for (LocalDate date : periods) {
            Prediction prediction = predict(date);
            chance += prediction.expectation.dispersion() * prediction.expectation.mean();
            Arrays.setAll(gradient, i -> gradient[i] + prediction.expectation.mean() * prediction.row[i]);
        }
        double expected = gradient[0];
        Scatter scatter = fit.scatter();
        double fitError = Math.min(
                expected * expected,
                scatter.longRunInflation() * fit.coefficients().predictionVariance(gradient));
        return scatter.inflation(periods.size()) * chance + dispersion() * fitError;
    }

    public BaselineMethod method() {
        return method;
    }

    /** Returns the variance of a count divided by its mean, averaged over the year. It is at least 1. */
    public double dispersion() {
        return fit.scatter().dispersion();
    }

    /** Returns the span of the history that was used, including the days left out. */
    public DateRange fittedOn() {
        return history.ordinary().span();
    }

    /** Returns how many days of {@link #fittedOn} are in the periods of {@link #leftOut}. */
    public int daysLeftOut() {
        return (int) leftOut.stream()
                .flatMap(period -> period.dates().stream())
                .filter(fittedOn()::contains)
                .distinct()
                .count();
    }

    /** Returns the periods that the user excluded, the {@link #disturbances}, and any shorter excesses left out, in order. */
    public List<DateRange> leftOut() {
        return leftOut;
    }

    /** Returns the pandemics and other long excesses that were found in the history and left out, in order. */
    public List<DateRange> disturbances() {
        return history.disturbances();
    }

    /** Returns whether the history is long and ordinary enough to trust this baseline. */
    public HistoryQuality quality() {
        return history.quality();
    }

    /** Returns whether the baseline follows the population. */
    public boolean modelsRates() {
        return exposure.hasPopulation();
    }
}
