package dev.vigia.forecast.calendar;

import dev.vigia.InputException;
import dev.vigia.forecast.History;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Timeline;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.HolidayCalendar;
import dev.vigia.stats.Vectors;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Estimates a separate effect of each holiday on a daily series, and of the days before and after it. Each occurrence
 * is compared with the same weekday in the ordinary weeks around it. A holiday that has been seen seldom, or never,
 * borrows from the others.
 */
public final class HolidayEffects {
    /** The days around a holiday that get effects, in the order in which they claim a day. */
    private static final int[] OFFSETS = {0, 1, -1, 2};

    private static final int WEEKS_AROUND = 3;

    /** An occurrence counts this much less for each year of age, since habits change. */
    private static final double YEARLY_MEMORY = 0.8;

    /** The mean of all holidays counts as this many occurrences of each. */
    private static final double POOLED_SIZE_WEIGHT = 0.2;

    /** Their pooled variance counts as this many. */
    private static final double POOLED_VARIANCE_WEIGHT = 2;

    /** A value is not scaled up by more than this, because that would magnify its noise; its usual value is used. */
    private static final double LARGEST_CORRECTION = 2;

    private record Key(String holiday, int offset, boolean weekend) {}

    private record Occurrence(Key key, double effect, double weight) {}

    private record Estimate(double size, double variance, double standardError) {}

    private final Timeline.Dated dates;
    private final History history;
    private final List<Optional<Key>> keys;
    private final boolean relative;
    private final double[] usual;
    private final List<Occurrence> occurrences;
    private final double ordinaryVariance;

    private HolidayEffects(Timeline.Dated dates, History history, HolidayCalendar holidays, int horizon) {
        this.dates = dates;
        this.history = history;
        int n = history.size();
        Map<LocalDate, String> names = HolidayNames.of(
                holidays,
                new DateRange(
                        dates.date(0).minusWeeks(1), dates.date(n + horizon).plusWeeks(1)));
        keys = IntStream.range(0, n + horizon)
                .mapToObj(t -> key(dates.date(t), names))
                .toList();
        relative = Arrays.stream(history.values()).noneMatch(value -> value < 0);
        usual = Vectors.of(n, this::usualValue);
        double[] departures = Vectors.of(n, t -> {
            double value = history.values()[t];
            return !relative ? value - usual[t] : usual[t] > 0 ? value / usual[t] - 1 : Double.NaN;
        });
        occurrences = IntStream.range(0, n)
                .filter(t -> !Double.isNaN(departures[t]))
                .boxed()
                .flatMap(t -> keys
                        .get(t)
                        .map(key -> new Occurrence(
                                key, departures[t], Math.pow(YEARLY_MEMORY, (n - t) / dates.yearlyCycle())))
                        .stream())
                .toList();
        double variance = Vectors.meanSquare(Vectors.of(n, t -> keys.get(t).isEmpty() ? departures[t] : Double.NaN));
        ordinaryVariance = Double.isNaN(variance) ? 0 : variance;
    }

    /**
     * Estimates the effects, and continues them for {@code horizon} steps.
     *
     * @throws InputException if the series is not daily
     */
    public static CalendarEffects of(Indicator indicator, HolidayCalendar holidays, int horizon) {
        if (!(indicator.timeline() instanceof Timeline.Dated dates) || dates.frequency() != Frequency.DAILY) {
            throw InputException.of("error.holiday-effects-need-days");
        }
        return new HolidayEffects(dates, indicator.history(), holidays, horizon).effects();
    }

    private static Optional<Key> key(LocalDate day, Map<LocalDate, String> names) {
        return Arrays.stream(OFFSETS)
                .boxed()
                .flatMap(offset -> Optional.ofNullable(names.get(day.minusDays(offset)))
                        .map(name -> new Key(name, offset, !HolidayCalendar.NONE.isWorkingDay(day)))
                        .stream())
                .findFirst();
    }

    /** Returns the mean of the nearest ordinary day of the same weekday on each side, or NaN if there is none. */
    private double usualValue(int t) {
        return IntStream.of(-1, 1)
                .flatMap(side -> IntStream.rangeClosed(1, WEEKS_AROUND)
                        .map(weeks -> t + side * weeks * dates.usualSeason())
                        .filter(other -> other >= 0
                                && other < history.size()
                                && keys.get(other).isEmpty()
                                && !Double.isNaN(history.values()[other]))
                        .limit(1))
                .mapToDouble(other -> history.values()[other])
                .average()
                .orElse(Double.NaN);
    }

    private CalendarEffects effects() {
        Map<Key, Estimate> estimates = new LinkedHashMap<>();
        keys.forEach(found -> found.ifPresent(key -> estimates.computeIfAbsent(key, this::estimate)));
        Function<ToDoubleFunction<Estimate>, double[]> byStep = figure -> Vectors.of(
                keys.size(),
                t -> keys.get(t).map(estimates::get).map(figure::applyAsDouble).orElse(0.0));
        double[] effects = byStep.apply(Estimate::size);
        double[] adjusted = Vectors.of(history.size(), t -> {
            double value = history.values()[t];
            if (!relative) {
                return value - effects[t];
            }
            if ((1 + effects[t]) * LARGEST_CORRECTION >= 1 || Double.isNaN(value)) {
                return value / (1 + effects[t]);
            }
            return Double.isNaN(usual[t]) ? value : usual[t];
        });
        return new CalendarEffects(
                relative,
                history.with(adjusted, history.season()),
                effects,
                byStep.apply(estimate -> Math.max(0, estimate.variance - ordinaryVariance)),
                estimates.entrySet().stream()
                        .map(entry -> new CalendarEffects.Term(
                                entry.getKey().holiday,
                                entry.getKey().offset,
                                entry.getKey().weekend,
                                entry.getValue().size,
                                entry.getValue().standardError))
                        .toList());
    }

    private Estimate estimate(Key key) {
        List<Occurrence> alike = occurrences.stream()
                .filter(each -> each.key.offset == key.offset && each.key.weekend == key.weekend)
                .toList();
        List<Occurrence> own =
                alike.stream().filter(each -> each.key.equals(key)).toList();
        double pooled = key.offset == 0 ? weightedMean(alike, Occurrence::effect, 0, 0) : 0;
        if (own.isEmpty()) {
            double spread = weightedMean(alike, each -> Math.pow(each.effect - pooled, 2), 0, 0);
            return new Estimate(pooled, spread, Math.sqrt(spread));
        }
        double mean = weightedMean(own, Occurrence::effect, pooled, POOLED_SIZE_WEIGHT);
        double weight = own.stream().mapToDouble(Occurrence::weight).sum();
        double variance = weightedMean(
                own, each -> Math.pow(each.effect - mean, 2), pooledVariance(alike), POOLED_VARIANCE_WEIGHT);
        double standardError = Math.sqrt(variance / (weight + POOLED_SIZE_WEIGHT));
        return new Estimate(
                key.offset == 0 ? mean : MonthEffects.shrunk(mean, standardError),
                variance + standardError * standardError,
                standardError);
    }

    /** Returns the variance of the occurrences around the means of their own holidays. */
    private double pooledVariance(List<Occurrence> alike) {
        Map<Key, Double> means = alike.stream()
                .collect(Collectors.groupingBy(Occurrence::key, Collectors.averagingDouble(Occurrence::effect)));
        double squares = alike.stream()
                .mapToDouble(each -> Math.pow(each.effect - means.getOrDefault(each.key, 0.0), 2))
                .sum();
        return (squares + ordinaryVariance) / (alike.size() - means.size() + 1);
    }

    private static double weightedMean(
            List<Occurrence> some, ToDoubleFunction<Occurrence> figure, double prior, double priorWeight) {
        double weight =
                priorWeight + some.stream().mapToDouble(Occurrence::weight).sum();
        double sum = some.stream()
                .mapToDouble(each -> each.weight * figure.applyAsDouble(each))
                .sum();
        return weight > 0 ? (sum + prior * priorWeight) / weight : prior;
    }
}
