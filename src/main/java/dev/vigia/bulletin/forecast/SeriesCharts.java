package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Description;
import dev.vigia.forecast.Event;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The charts of indicators and their forecasts. */
final class SeriesCharts {
    private static final int HORIZONS_OF_HISTORY = 6;
    private static final int MOST_POINTS = 400;
    private static final List<Style> SCENARIO_STYLES =
            List.of(Style.REFERENCE, Style.LIMIT, Style.THIN, Style.MAIN_DOTTED, Style.POINTS);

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

    /** Returns the recent values and the forecast, whose fan opens from the last value. */
    static Chart fan(SeriesForecast forecast, Texts texts) {
        double[] values = forecast.known().history().values();
        int n = values.length;
        Prediction prediction = forecast.prediction();
        double[] model = forecast.figures().model().estimate();
        Function<double[], ToDoubleFunction<Integer>> ahead = part -> ahead(values, part);
        Chart chart = over(forecast.known().timeline(), firstShown(forecast), n + prediction.horizon())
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
                        texts.say("legend.unadjusted"),
                        Style.LIMIT,
                        Arrays.equals(model, forecast.figures().issued().estimate())
                                ? t -> Double.NaN
                                : ahead.apply(model))
                .add(
                        texts.say("legend.held-out"),
                        Style.POINTS,
                        t -> valueAt(forecast.heldOut(), t, Accuracy.Case::actual))
                .build();
        return withEvents(chart, forecast, firstShown(forecast), texts);
    }

    private static ToDoubleFunction<Integer> ahead(double[] values, double[] forecasts) {
        int n = values.length;
        return t -> t >= n ? forecasts[t - n] : t == n - 1 ? values[t] : Double.NaN;
    }

    private static int firstShown(SeriesForecast forecast) {
        Indicator known = forecast.known();
        return Math.max(
                0,
                known.size()
                        - Math.max(
                                HORIZONS_OF_HISTORY * forecast.horizon(),
                                3 * known.recorded().season() + 10));
    }

    /** Returns the whole series with its events, if some are too old for the chart of the forecast. */
    static Optional<Chart> earlierEvents(SeriesForecast forecast, Texts texts) {
        if (forecast.treatment().marks().stream().allMatch(mark -> mark.event().first() >= firstShown(forecast))) {
            return Optional.empty();
        }
        Indicator known = forecast.known();
        return Optional.of(withEvents(line(known.timeline(), known.history().values()), forecast, 0, texts));
    }

    /** Shades the values that were left out, and labels the first value after each shift. */
    private static Chart withEvents(Chart chart, SeriesForecast forecast, int first, Texts texts) {
        Timeline timeline = forecast.known().timeline();
        double[] values = forecast.known().history().filled();
        List<Event> events = forecast.treatment().marks().stream()
                .map(Treatment.Mark::event)
                .filter(event -> event.last() >= first)
                .toList();
        IntToDoubleFunction before = t -> (timeline.position(t - 1) + timeline.position(t)) / 2;
        List<Chart.Point> shaded = events.stream()
                .filter(event -> event.kind() != Event.Kind.SHIFT)
                .map(event -> new Chart.Point(
                        before.applyAsDouble(Math.max(first, event.first())),
                        before.applyAsDouble(event.last() + 1),
                        0))
                .toList();
        List<Chart.Mark> shifts = events.stream()
                .filter(event -> event.kind() == Event.Kind.SHIFT)
                .map(event -> new Chart.Mark(
                        timeline.position(event.first()), values[event.first()], texts.say("legend.shift")))
                .toList();
        List<Chart.Layer> layers = new ArrayList<>(chart.layers());
        layers.add(0, new Chart.Layer(texts.say("legend.left-out"), Style.PERIODS, shaded));
        layers.add(new Chart.Layer(
                "",
                Style.POINTS,
                shifts.stream()
                        .map(mark -> new Chart.Point(mark.x(), mark.y(), mark.y()))
                        .toList()));
        layers.removeIf(layer -> layer.points().isEmpty());
        return new Chart(chart.axis(), List.copyOf(layers), shifts, chart.fromZero());
    }

    /** Returns the estimates under each scenario, after a short stretch of the past. */
    static Chart scenarios(SeriesForecast forecast, Texts texts) {
        double[] values = forecast.known().history().values();
        int n = values.length;
        Chart.Builder<Integer> chart = over(
                        forecast.known().timeline(), Math.max(0, n - 2 * forecast.horizon()), n + forecast.horizon())
                .add(texts.say("legend.observed"), Style.MAIN, t -> t < n ? values[t] : Double.NaN);
        for (int i = 0; i < forecast.scenarios().size(); i++) {
            SeriesForecast.Future scenario = forecast.scenarios().get(i);
            chart.add(
                    scenario.name(),
                    SCENARIO_STYLES.get(i),
                    ahead(values, scenario.prediction().estimate()));
        }
        return chart.build();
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

    static double valueAt(List<Accuracy.Case> cases, int t, ToDoubleFunction<Accuracy.Case> part) {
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
                        texts.say("forecast.residuals"),
                        line(
                                forecast.known()
                                        .timeline()
                                        .from(forecast.treatment().skipped()),
                                residuals)),
                new Worksheet.Panel(texts.say("forecast.normal"), normal),
                new Worksheet.Panel(
                        texts.say("describe.acf"), correlations(Correlogram.autocorrelations(residuals, lags), n)),
                new Worksheet.Panel(
                        texts.say("describe.pacf"),
                        correlations(Correlogram.partialAutocorrelations(residuals, lags), n)));
    }
}
