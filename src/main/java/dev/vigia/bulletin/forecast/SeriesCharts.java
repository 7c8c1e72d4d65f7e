package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Description;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Timeline;
import dev.vigia.render.Chart;
import dev.vigia.render.Chart.Style;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.stats.Correlogram;
import dev.vigia.stats.Normal;
import dev.vigia.stats.Vectors;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The charts of indicators and their forecasts. */
final class SeriesCharts {
    private static final int HORIZONS_OF_HISTORY = 6;
    private static final int MOST_POINTS = 400;

    private SeriesCharts() {}

    /** A chart of the steps from {@code first} up to {@code until}. */
    static Chart.Builder<Integer> over(Timeline timeline, int first, int until) {
        List<Integer> steps = IntStream.range(first, until).boxed().toList();
        return timeline instanceof Timeline.Dated dates
                ? Chart.overDates(steps, dates::date)
                : Chart.overNumbers(steps, timeline::position);
    }

    static Chart line(Timeline timeline, double[] values) {
        return over(timeline, 0, values.length)
                .add("", Style.THIN, t -> values[t])
                .build();
    }

    /** The fan opens from the last value. */
    static Chart fan(SeriesForecast forecast, Texts texts) {
        double[] values = forecast.known().history().values();
        int n = values.length;
        Prediction prediction = forecast.selection().prediction();
        Function<double[], ToDoubleFunction<Integer>> ahead =
                part -> t -> t >= n ? part[t - n] : t == n - 1 ? values[t] : Double.NaN;
        return over(
                        forecast.known().timeline(),
                        Math.max(
                                0,
                                n
                                        - Math.max(
                                                HORIZONS_OF_HISTORY * prediction.horizon(),
                                                3 * forecast.known().recorded().season() + 10)),
                        n + prediction.horizon())
                .band(
                        texts.say("legend.interval95"),
                        Style.WIDE_BAND,
                        ahead.apply(prediction.low95()),
                        ahead.apply(prediction.high95()))
                .band(
                        texts.say("legend.interval80"),
                        Style.NARROW_BAND,
                        ahead.apply(prediction.low80()),
                        ahead.apply(prediction.high80()))
                .add(texts.say("legend.observed"), Style.MAIN, t -> t < n ? values[t] : Double.NaN)
                .add(texts.say("legend.forecast"), Style.REFERENCE, ahead.apply(prediction.estimate()))
                .add(
                        texts.say("legend.held-out"),
                        Style.POINTS,
                        t -> valueAt(forecast.heldOut(), t, Accuracy.Case::actual))
                .build();
    }

    static Chart earlier(Indicator indicator, List<Accuracy.Case> cases, Texts texts) {
        double[] values = indicator.history().values();
        Chart.Builder<Integer> chart = over(indicator.timeline(), cases.get(0).origin() - 1, values.length);
        Collection<List<Accuracy.Case>> forecasts = cases.stream()
                .collect(Collectors.groupingBy(Accuracy.Case::origin, TreeMap::new, Collectors.toList()))
                .values();
        BiFunction<List<Accuracy.Case>, String, String> label =
                (own, key) -> own.contains(cases.get(0)) ? texts.say(key) : "";
        forecasts.forEach(own -> chart.band(
                label.apply(own, "legend.interval95"),
                Style.WIDE_BAND,
                t -> valueAt(own, t, Accuracy.Case::low95),
                t -> valueAt(own, t, Accuracy.Case::high95)));
        forecasts.forEach(own -> chart.add(
                label.apply(own, "legend.forecast"), Style.REFERENCE, t -> valueAt(own, t, Accuracy.Case::estimate)));
        return chart.add(texts.say("legend.observed"), Style.MAIN, t -> values[t])
                .build();
    }

    private static double valueAt(List<Accuracy.Case> cases, int t, ToDoubleFunction<Accuracy.Case> part) {
        return cases.stream()
                .filter(each -> each.origin() + each.step() == t)
                .mapToDouble(part)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Lags from 1, with the band that chance would stay in. */
    static Chart correlations(double[] byLag, int size) {
        return Chart.overNumbers(IntStream.range(1, byLag.length).boxed().toList(), lag -> lag)
                .add("", Style.DARK_BARS, lag -> byLag[lag])
                .add("", Style.LIMIT, lag -> Correlogram.band(size))
                .add("", Style.LIMIT, lag -> -Correlogram.band(size))
                .build();
    }

    static List<Worksheet.Panel> residuals(SeriesForecast forecast, Texts texts) {
        double[] residuals = forecast.selection().fit().residuals();
        double[] sorted = Arrays.stream(Vectors.present(residuals)).sorted().toArray();
        int n = sorted.length;
        if (n < 4 || sorted[0] == sorted[n - 1]) {
            return List.of();
        }
        int lags = Description.lags(n, forecast.known().recorded().season());
        double mean = Vectors.mean(sorted);
        double deviation = Math.sqrt(Vectors.variance(sorted));
        ToDoubleFunction<Integer> score = i -> Normal.quantile((i + 0.5) / n);
        Chart normal = Chart.overNumbers(
                        IntStream.range(0, n)
                                .filter(i -> i % (1 + n / MOST_POINTS) == 0 || i == n - 1)
                                .boxed()
                                .toList(),
                        score)
                .add("", Style.REFERENCE, i -> mean + deviation * score.applyAsDouble(i))
                .add("", Style.POINTS, i -> sorted[i])
                .build();
        return List.of(
                new Worksheet.Panel(
                        texts.say("forecast.residuals"), line(forecast.known().timeline(), residuals)),
                new Worksheet.Panel(texts.say("forecast.normal"), normal),
                new Worksheet.Panel(
                        texts.say("describe.acf"), correlations(Correlogram.autocorrelations(residuals, lags), n)),
                new Worksheet.Panel(
                        texts.say("describe.pacf"),
                        correlations(Correlogram.partialAutocorrelations(residuals, lags), n)));
    }
}
