package dev.vigia.forecast;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.series.Frequency;
import dev.vigia.stats.BoxCox;
import dev.vigia.stats.Correlogram;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.HaarWavelet;
import dev.vigia.stats.Quantiles;
import dev.vigia.stats.Spectrum;
import dev.vigia.stats.TestResult;
import dev.vigia.stats.UnitRoot;
import dev.vigia.stats.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The exploratory statistics of one series. Except in the summaries, gaps are bridged first. */
public final class Description {
    /** The values of one year, or of all; {@code variation} is the standard deviation over the size of the mean. */
    public record Summary(
            String period,
            int count,
            double mean,
            double deviation,
            double least,
            double lowerQuartile,
            double median,
            double upperQuartile,
            double most) {
        /** Summarises values that have no gaps. The deviation divides by n - 1, and is NaN for a single value. */
        public static Summary of(String period, double[] values) {
            return new Summary(
                    period,
                    values.length,
                    StatUtils.mean(values),
                    values.length > 1 ? Math.sqrt(StatUtils.variance(values)) : Double.NaN,
                    StatUtils.min(values),
                    Quantiles.of(values, 0.25),
                    Quantiles.median(values),
                    Quantiles.of(values, 0.75),
                    StatUtils.max(values));
        }

        /** Returns the upper quartile minus the lower. */
        public double interquartileRange() {
            return upperQuartile - lowerQuartile;
        }

        /** Returns the coefficient of variation as a share: 0.1 is 10%. */
        public double variation() {
            return deviation / Math.abs(mean);
        }
    }

    /** The series itself or one of its differences, which starts {@code lost} steps late, and its tests. */
    public record Stationarity(String form, int lost, double[] values, TestResult dickeyFuller, TestResult kpss) {}

    /** The correlation with another series as it is {@code lag} steps later. */
    public record Lead(int lag, double correlation) {}

    /** The period of the summary that covers the whole series. */
    public static final String ALL = "all";

    private static final int FEWEST = 4;
    private static final int CYCLES = 3;

    private final Indicator indicator;
    private final History history;
    private final double[] values;

    /**
     * Prepares to describe the indicator's {@link Indicator#history history}.
     *
     * @throws InputException if it has fewer than four values
     */
    public Description(Indicator indicator) {
        this.indicator = indicator;
        history = indicator.history();
        if (history.size() - history.gaps() < FEWEST) {
            throw InputException.of("error.too-few-to-describe", FEWEST);
        }
        values = history.filled();
    }

    /** Returns enough lags to show two seasons, and at least 24, but never more than half the series. */
    public static int lags(int size, int season) {
        return Math.min(size / 2, Math.max(24, 2 * season + 2));
    }

    public Indicator indicator() {
        return indicator;
    }

    /** Returns a copy of the values, with the gaps filled. */
    public double[] values() {
        return values.clone();
    }

    /** Returns a summary of each calendar year, if the series has several values a year, and then one of the whole. */
    public List<Summary> summaries() {
        double[] raw = history.values();
        List<Summary> summaries = new ArrayList<>();
        if (indicator.timeline() instanceof Timeline.Dated dates && dates.frequency() != Frequency.YEARLY) {
            IntStream.range(0, raw.length)
                    .filter(t -> !Double.isNaN(raw[t]))
                    .boxed()
                    .collect(Collectors.groupingBy(t -> dates.date(t).getYear(), TreeMap::new, Collectors.toList()))
                    .forEach((year, steps) -> summaries.add(Summary.of(
                            year.toString(),
                            steps.stream().mapToDouble(t -> raw[t]).toArray())));
        }
        summaries.add(Summary.of(ALL, Vectors.present(raw)));
        return summaries;
    }

    /**
     * Returns the additive decomposition, and then the multiplicative one if the series is positive. The list is empty
     * without two whole seasons.
     */
    public List<Decomposition> decompositions() {
        return Stream.of(false, true)
                .filter(ratios -> history.hasTwoSeasons() && (!ratios || history.isPositive()))
                .map(ratios -> Decomposition.of(values, history.season(), ratios))
                .toList();
    }

    /** Returns the autocorrelations from lag 0 to {@link #lags}. */
    public double[] autocorrelations() {
        return Correlogram.autocorrelations(values, lags(values.length, history.season()));
    }

    /** Returns the partial autocorrelations from lag 0 to {@link #lags}. */
    public double[] partialAutocorrelations() {
        return Correlogram.partialAutocorrelations(values, lags(values.length, history.season()));
    }

    /**
     * Tests the series and its first difference. With two whole seasons, it also tests the seasonal difference and both
     * differences together.
     */
    public List<Stationarity> stationarity() {
        BiFunction<String, double[], Stationarity> tested = (form, series) -> new Stationarity(
                form, values.length - series.length, series, UnitRoot.dickeyFuller(series), UnitRoot.kpss(series));
        List<Stationarity> forms = new ArrayList<>(
                List.of(tested.apply("level", values), tested.apply("difference", Vectors.difference(values, 1))));
        if (history.hasTwoSeasons()) {
            double[] seasonal = Vectors.difference(values, history.season());
            forms.add(tested.apply("seasonal_difference", seasonal));
            forms.add(tested.apply("both_differences", Vectors.difference(seasonal, 1)));
        }
        return forms;
    }

    /** Returns the transformation, with λ from -1 to 2, that makes the spread most even. */
    public BoxCox boxCox() {
        return BoxCox.guerrero(values, history.season(), -1, 2);
    }

    /** Returns up to three of the strongest cycles, strongest first. */
    public List<Spectrum.Ordinate> cycles() {
        return Spectrum.dominantCycles(values, CYCLES);
    }

    /** Returns the wavelet decomposition. The season is removed first, because it would look like abrupt changes. */
    public HaarWavelet wavelet() {
        List<Decomposition> parts = decompositions();
        return HaarWavelet.of(
                Vectors.of(
                        values.length,
                        t -> parts.isEmpty()
                                ? values[t]
                                : parts.get(parts.size() - 1).remove(values[t], t)),
                waveletLevels());
    }

    private int waveletLevels() {
        return values.length >= 40 ? 3 : values.length >= 16 ? 2 : 1;
    }

    /** Returns the abrupt changes at the coarsest level of the {@link #wavelet}, in order of time. */
    public List<HaarWavelet.Change> abruptChanges() {
        return wavelet().abruptChanges(waveletLevels());
    }

    /**
     * Returns the correlation at each lag in both directions, up to 30, over the steps that both series have. The list
     * is empty if their spacing differs or they share fewer than eight steps.
     */
    public List<Lead> crossCorrelations(Description other) {
        Timeline theirs = other.indicator.timeline();
        Map<Object, Integer> steps =
                IntStream.range(0, other.values.length).boxed().collect(Collectors.toMap(theirs::label, step -> step));
        int[] common = IntStream.range(0, values.length)
                .filter(t -> steps.containsKey(indicator.timeline().label(t)))
                .toArray();
        if (common.length < 2 * FEWEST
                || theirs.usualSeason() != indicator.timeline().usualSeason()) {
            return List.of();
        }
        double[] own = Arrays.stream(common).mapToDouble(t -> values[t]).toArray();
        double[] follower = Arrays.stream(common)
                .mapToDouble(t -> other.values[
                        requireNonNull(steps.get(indicator.timeline().label(t)))])
                .toArray();
        int lags = Math.min(common.length / 4, 30);
        return IntStream.rangeClosed(-lags, lags)
                .mapToObj(lag -> new Lead(lag, Correlogram.cross(own, follower, lag)))
                .filter(lead -> Double.isFinite(lead.correlation))
                .toList();
    }
}
