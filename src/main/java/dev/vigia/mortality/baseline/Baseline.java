package dev.vigia.mortality.baseline;

import dev.vigia.InputException;
import dev.vigia.mortality.Stratum;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import dev.vigia.stats.Coefficients;
import dev.vigia.stats.Family;
import dev.vigia.stats.Glm;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Expected deaths from a quasi-Poisson cyclic regression (Serfling, 1963; EuroMOMO's variant for weekly data). */
public final class Baseline {
    private static final int FEWEST_DAYS = 364;
    private static final int FEWEST_PERIODS = 12;
    /** The second harmonic gives winter a narrower peak and summer a flatter floor than one wave can. */
    private static final int SERFLING_HARMONICS = 2;

    private static final int OLDEST_CHILD = 14;
    /** With fewer deaths than this in the whole history, a trend and a season would be fitted to noise. */
    private static final int FEWEST_DEATHS_FOR_SHAPE = 100;

    private final BaselineMethod method;
    private final CyclicTerms terms;
    private final Coefficients coefficients;
    private final double dispersion;
    private final double serialInflation;
    private final DateRange fittedOn;
    private final List<DateRange> leftOut;
    private final double leastMean;

    private Baseline(TimeSeries history, Stratum stratum, BaselineOptions options) {
        method = options.method();
        fittedOn = new DateRange(history.start(), history.lastDay(history.size() - 1));
        double[] counts = history.values();
        double[] weights = IntStream.range(0, counts.length)
                .mapToDouble(i -> isUsable(history, i, options) ? 1 : 0)
                .toArray();
        if (StatUtils.sum(weights) < FEWEST_PERIODS) {
            throw new InputException(
                    "too little of the history of " + stratum.name() + " is left to fit a baseline",
                    "Supply more history or leave out fewer periods");
        }
        Arrays.setAll(counts, i -> Double.isNaN(counts[i]) ? 0 : counts[i]);
        terms = termsFor(stratum, StatUtils.sum(counts));
        double[][] design = IntStream.range(0, counts.length)
                .mapToObj(i -> terms.row(history.date(i)))
                .toArray(double[][]::new);
        double[] kept = method == BaselineMethod.SERFLING && options.findsExcesses()
                ? new PastExcesses(design, counts, weights, history.frequency() == Frequency.DAILY ? 1 : 7)
                        .ordinaryPeriods()
                : weights;
        Glm fit = Glm.fit(Family.POISSON, design, counts, kept);
        coefficients = fit.coefficients();
        dispersion = Math.max(1, fit.dispersion());
        serialInflation = serialInflation(fit, counts, kept);
        leastMean = 0.5 / StatUtils.sum(kept);
        leftOut = Stream.concat(
                        options.excluded().stream().filter(fittedOn::overlaps),
                        runs(history, i -> weights[i] > 0 && kept[i] == 0).stream())
                .sorted(Comparator.comparing(DateRange::from))
                .toList();
    }

    /** Fits on the periods of {@code counts} that end before {@code date}. EuroMOMO's method needs weekly counts. */
    public static Baseline fit(TimeSeries counts, LocalDate date, Stratum stratum, BaselineOptions options) {
        if (options.method() == BaselineMethod.EUROMOMO && counts.frequency() != Frequency.WEEKLY) {
            throw new IllegalArgumentException("EuroMOMO's baseline is for weekly counts");
        }
        TimeSeries history = window(counts, date, options);
        if (!isLongEnough(history)) {
            throw new InputException(
                    "a baseline needs a year of history, and " + stratum.name() + " has " + days(history)
                            + " days before " + date,
                    "Supply earlier counts, or choose a later date");
        }
        return new Baseline(history, stratum, options);
    }

    /** Whether {@link #fit} would find enough history. */
    public static boolean hasHistory(TimeSeries counts, LocalDate date, BaselineOptions options) {
        return isLongEnough(window(counts, date, options));
    }

    private static TimeSeries window(TimeSeries counts, LocalDate date, BaselineOptions options) {
        TimeSeries past = counts.before(date).trimmed();
        return past.from(past.date(past.size()).minusYears(options.years()).minusWeeks(1))
                .trimmed();
    }

    private static boolean isLongEnough(TimeSeries history) {
        return days(history) >= FEWEST_DAYS;
    }

    private static long days(TimeSeries history) {
        return ChronoUnit.DAYS.between(history.start(), history.date(history.size()));
    }

    private boolean isUsable(TimeSeries history, int index, BaselineOptions options) {
        DateRange period = new DateRange(history.date(index), history.lastDay(index));
        int week = period.from().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        boolean inSeason =
                method != BaselineMethod.EUROMOMO || (week >= 16 && week <= 25) || (week >= 37 && week <= 44);
        return inSeason
                && !Double.isNaN(history.value(index))
                && options.excluded().stream().noneMatch(period::overlaps);
    }

    private CyclicTerms termsFor(Stratum stratum, double deaths) {
        if (deaths < FEWEST_DEATHS_FOR_SHAPE) {
            return new CyclicTerms(fittedOn.to(), false, 0);
        }
        // In a single year, a trend cannot be told from the season.
        boolean trend = fittedOn.days() >= 2 * FEWEST_DAYS;
        boolean children =
                stratum.ages().filter(ages -> ages.oldest() <= OLDEST_CHILD).isPresent();
        return new CyclicTerms(
                fittedOn.to(), trend, method == BaselineMethod.SERFLING ? SERFLING_HARMONICS : children ? 0 : 1);
    }

    /** The factor by which like days running together widen the error of a sum, from the lag-one autocorrelation. */
    private static double serialInflation(Glm fit, double[] counts, double[] kept) {
        double products = 0;
        double squares = 1e-9;
        for (int i = 1; i < counts.length; i++) {
            double residual = kept[i] * kept[i - 1] * (counts[i] - fit.fitted(i));
            products += residual * (counts[i - 1] - fit.fitted(i - 1));
            squares += residual * residual;
        }
        double correlation = Math.max(0, Math.min(0.9, products / squares));
        return (1 + correlation) / (1 - correlation);
    }

    private static List<DateRange> runs(TimeSeries history, IntPredicate included) {
        return DateRange.runsOf(IntStream.range(0, history.size())
                .filter(included)
                .boxed()
                .flatMap(i -> new DateRange(history.date(i), history.lastDay(i)).dates().stream())
                .toList());
    }

    /** For the day, or the week, that starts on {@code date}. */
    public Expectation on(LocalDate date) {
        double[] row = terms.row(date);
        double mean = Math.max(leastMean, Family.POISSON.mean(coefficients.predict(row)));
        return new Expectation(mean, dispersion, Math.min(1, dispersion * coefficients.predictionVariance(row)));
    }

    /** The variance of the deaths that {@code periods} would have held with no excess: chance, and the error of the fit. */
    public double varianceOfSum(List<LocalDate> periods) {
        double[] gradient = new double[coefficients.size()];
        for (LocalDate date : periods) {
            double[] row = terms.row(date);
            double mean = on(date).mean();
            Arrays.setAll(gradient, i -> gradient[i] + mean * row[i]);
        }
        double withinRun = 1 + (serialInflation - 1) * (1 - 1.0 / Math.max(1, periods.size()));
        double fitError =
                Math.min(gradient[0] * gradient[0], serialInflation * coefficients.predictionVariance(gradient));
        return dispersion * (withinRun * gradient[0] + fitError);
    }

    public BaselineMethod method() {
        return method;
    }

    public double dispersion() {
        return dispersion;
    }

    public DateRange fittedOn() {
        return fittedOn;
    }

    public int daysLeftOut() {
        return (int) leftOut.stream()
                .flatMap(period -> period.dates().stream())
                .filter(fittedOn::contains)
                .distinct()
                .count();
    }

    /** The periods listed by the user, or found to be past excesses. */
    public List<DateRange> leftOut() {
        return leftOut;
    }
}
