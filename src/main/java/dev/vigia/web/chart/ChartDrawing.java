package dev.vigia.web.chart;

import static java.util.Objects.requireNonNull;

import dev.vigia.render.Texts;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A chart as SVG paths, for the home page and for a browser that runs no scripts.
 *
 * @param paths in a square of {@link #SIDE} units, from the back to the front
 */
public record ChartDrawing(List<Shape> paths, List<ImpactChart.Tick> across, List<ImpactChart.Tick> up) {
    /** One SVG path. {@code style} is its class in the style sheet. */
    public record Shape(String style, String path) {}

    static final int SIDE = 1000;

    private static final int LABELS_ACROSS = 3;
    private static final int STEPS_UP = 4;
    private static final double BAR_HALF_WIDTH = 0.3;

    /** Maps the values from {@code from} to {@code to} onto the side of the square. */
    private record Scale(double from, double to) {
        double share(double value) {
            return Math.max(0, Math.min(1, (value - from) / (to - from)));
        }

        String at(double value) {
            return String.valueOf(Math.round(SIDE * share(value)));
        }
    }

    static ChartDrawing of(ChartData chart, Texts texts) {
        List<Double> x = chart.x();
        DoubleSummaryStatistics span = chart.series().stream()
                .flatMap(series -> series.values().stream())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (span.getCount() == 0) {
            return new ChartDrawing(List.of(), List.of(), List.of());
        }
        if (chart.fromZero() || span.getMin() == span.getMax()) {
            span.accept(0);
        }
        double step = roundStep((span.getMax() - span.getMin()) / STEPS_UP);
        long lowest = (long) Math.floor(span.getMin() / step);
        long highest = Math.max(lowest + 1, (long) Math.ceil(span.getMax() / step));
        double gap = x.size() == 1 ? 1 : (x.get(x.size() - 1) - x.get(0)) / (x.size() - 1);
        Scale across = new Scale(x.get(0) - gap / 2, x.get(x.size() - 1) + gap / 2);
        Scale up = new Scale((double) highest * step, (double) lowest * step);
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
        return new ChartDrawing(
                shapes(chart, across, up, gap),
                IntStream.range(0, LABELS_ACROSS)
                        .map(i -> i * (x.size() - 1) / (LABELS_ACROSS - 1))
                        .distinct()
                        .mapToObj(i -> new ImpactChart.Tick(
                                100 * across.share(x.get(i)), chart.labels().get(i)))
                        .toList(),
                LongStream.rangeClosed(lowest, highest)
                        .mapToObj(i -> new ImpactChart.Tick(
                                100 * up.share((double) i * step), texts.number((double) i * step, decimals)))
                        .toList());
    }

    /** Returns the first of 1, 2, 5, 10 and so on, times a power of ten, that is at least {@code least}. */
    private static double roundStep(double least) {
        double power = least > 0 ? Math.pow(10, Math.floor(Math.log10(least))) : 1;
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }

    private static List<Shape> shapes(ChartData chart, Scale across, Scale up, double gap) {
        List<Shape> shapes = new ArrayList<>();
        chart.periods()
                .forEach(period -> shapes.add(new Shape(
                        "periods",
                        box(across.at(period.get(0)), across.at(period.get(1)), "0", String.valueOf(SIDE)))));
        for (int column = 0; column < chart.series().size(); column++) {
            ChartData.Series series = chart.series().get(column);
            if (series.edge().equals("high")) {
                continue;
            }
            List<@Nullable Double> values = series.values();
            List<@Nullable Double> tops = series.edge().isEmpty()
                    ? values
                    : chart.series().get(column + 1).values();
            BiFunction<List<@Nullable Double>, Integer, String> point =
                    (of, i) -> across.at(chart.x().get(i)) + " " + up.at(requireNonNull(of.get(i)));
            StringBuilder path = new StringBuilder();
            for (int i = 0; i < values.size(); i++) {
                int start = i;
                while (i < values.size() && values.get(i) != null && tops.get(i) != null) {
                    i++;
                }
                List<Integer> run = IntStream.range(start, i).boxed().toList();
                if (series.style().endsWith("bars")) {
                    run.forEach(each -> path.append(box(
                            across.at(chart.x().get(each) - BAR_HALF_WIDTH * gap),
                                    across.at(chart.x().get(each) + BAR_HALF_WIDTH * gap),
                            up.at(0), up.at(requireNonNull(values.get(each))))));
                } else if (!run.isEmpty()) {
                    // A line of no length is drawn as a dot, so a figure between two withheld ones still shows.
                    path.append(run.stream()
                            .map(each -> point.apply(values, each))
                            .collect(Collectors.joining(series.style().equals("points") ? "h0M" : "L", "M", "h0")));
                    if (!series.edge().isEmpty()) {
                        IntStream.iterate(i - 1, each -> each >= start, each -> each - 1)
                                .forEach(each -> path.append('L').append(point.apply(tops, each)));
                    }
                }
            }
            shapes.add(new Shape(series.style(), path.toString()));
        }
        return shapes;
    }

    private static String box(String left, String right, String top, String bottom) {
        return "M" + left + " " + top + "H" + right + "V" + bottom + "H" + left + "Z";
    }
}
