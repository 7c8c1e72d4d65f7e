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

        public double interquartileRange() {
            return upperQuartile - lowerQuartile;
        }

        public double variation() {
            return deviation / Math.abs(mean);
        }
    }

    /** The series itself or one of its differences, which starts {@code lost} steps late, and its tests. */
    public record Stationarity(String form, int lost, double[] values, TestResult dickeyFuller, TestResult kpss) {}

    /** The correlation with another series as it is {@code lag} steps later. */
    public record Lead(int lag, double correlation) {}

    public static final String ALL = "all";
    private static final int FEWEST = 4;
    private static final int CYCLES = 3;

    private final Indicator indicator;
    private final History history;
    private final double[] values;

    public Description(Indicator indicator) {
        this.indicator = indicator;
        history = indicator.history();
        if (history.size() - history.gaps() < FEWEST) {
            throw new InputException("there are under " + FEWEST + " values to describe", "Supply more");
        }
        values = history.filled();
    }

    /** Enough lags to show two seasons, but no more than half the series. */
    public static int lags(int size, int season) {
        return Math.min(size / 2, Math.max(24, 2 * season + 2));
    }

    public Indicator indicator() {
        return indicator;
    }

    public double[] values() {
        return values.clone();
    }

    /** Each calendar year of a series with several values a year, then the whole. */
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

    /** The additive one, then the multiplicative if the series is positive; none without two seasons. */
    public List<Decomposition> decompositions() {
        return Stream.of(false, true)
                .filter(ratios -> history.hasTwoSeasons() && (!ratios || history.isPositive()))
                .map(ratios -> Decomposition.of(values, history.season(), ratios))
                .toList();
    }

    public double[] autocorrelations() {
        return Correlogram.autocorrelations(values, lags(values.length, history.season()));
    }

    public double[] partialAutocorrelations() {
        return Correlogram.partialAutocorrelations(values, lags(values.length, history.season()));
    }

    /** Of the level, the simple difference and, with two seasons, the seasonal difference and both together. */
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

    public BoxCox boxCox() {
        return BoxCox.guerrero(values, history.season(), -1, 2);
    }

    public List<Spectrum.Ordinate> cycles() {
        return Spectrum.dominantCycles(values, CYCLES);
    }

    /** Of the series without its season, which would otherwise pass for change. */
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

    public List<HaarWavelet.Change> abruptChanges() {
        return wavelet().abruptChanges(waveletLevels());
    }

    /** Over the steps that both have, for each lag each way; none if they are not on one timeline. */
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
