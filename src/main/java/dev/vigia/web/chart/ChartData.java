package dev.vigia.web.chart;

import static java.util.Objects.requireNonNull;

import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.delivery.Json;
import dev.vigia.render.Texts;
import dev.vigia.rules.grid.Grid;
import dev.vigia.rules.grid.GridFiles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One chart as a table in the reader's language. The drawing, the interactive chart and the download are all made from it.
 *
 * @param x the positions, in order; epoch days if {@code dated}
 * @param labels the name of each position
 * @param periods shaded spans, each as its two ends
 */
public record ChartData(
        String title,
        boolean dated,
        boolean fromZero,
        List<Double> x,
        List<String> labels,
        List<Series> series,
        String periodsLabel,
        List<List<Double>> periods) {
    /**
     * One column, with a value or null for each position.
     *
     * @param name what the layer is called; the two edges of a band share it
     * @param edge "low" or "high" for the two edges of a band, which follow each other; otherwise empty
     */
    public record Series(String name, String label, String style, String edge, List<@Nullable Double> values) {}

    static ChartData of(PublishedChart chart, Texts texts) {
        Language language = texts.language();
        List<PublishedChart.Layer> drawn =
                chart.layers().stream().filter(layer -> !layer.isPeriods()).toList();
        List<PublishedChart.Layer> shaded =
                chart.layers().stream().filter(PublishedChart.Layer::isPeriods).toList();
        List<Double> x = drawn.stream()
                .flatMap(layer -> layer.x().stream())
                .distinct()
                .sorted()
                .toList();
        List<Series> series = new ArrayList<>();
        for (PublishedChart.Layer layer : drawn) {
            String own = language.say(Message.translated(layer.label()));
            String name = own.isEmpty() ? language.say("console.figures.value") : own;
            List<@Nullable Double> top = layer.top();
            if (top == null) {
                series.add(new Series(name, name, layer.style(), "", aligned(x, layer.x(), layer.y())));
            } else {
                series.add(new Series(
                        name,
                        language.say("console.figures.low", name),
                        layer.style(),
                        "low",
                        aligned(x, layer.x(), layer.y())));
                series.add(new Series(
                        name,
                        language.say("console.figures.high", name),
                        layer.style(),
                        "high",
                        aligned(x, layer.x(), top)));
            }
        }
        return new ChartData(
                language.say(Message.translated(chart.title())),
                chart.isDated(),
                chart.fromZero(),
                x,
                labels(chart.isDated(), x, texts),
                List.copyOf(series),
                shaded.stream()
                        .map(layer -> language.say(Message.translated(layer.label())))
                        .distinct()
                        .collect(Collectors.joining(", ")),
                shaded.stream()
                        .flatMap(layer -> IntStream.range(0, layer.x().size())
                                .mapToObj(i -> List.of(
                                        layer.x().get(i),
                                        requireNonNull(layer.y().get(i)))))
                        .toList());
    }

    private static List<@Nullable Double> aligned(List<Double> all, List<Double> own, List<@Nullable Double> values) {
        Map<Double, @Nullable Double> byPosition = new HashMap<>();
        IntStream.range(0, own.size()).forEach(i -> byPosition.put(own.get(i), values.get(i)));
        return all.stream().map(byPosition::get).toList();
    }

    /** Dates that are all the first of a month, or of a year, stand for those periods. */
    private static List<String> labels(boolean dated, List<Double> x, Texts texts) {
        if (!dated) {
            return x.stream().map(ChartData::plain).toList();
        }
        List<LocalDate> dates = x.stream().map(ChartData::date).toList();
        String style = dates.size() < 2 || dates.stream().anyMatch(date -> date.getDayOfMonth() > 1)
                ? "medium"
                : dates.stream().allMatch(date -> date.getDayOfYear() == 1) ? "year" : "month";
        return dates.stream().map(date -> texts.date(date, style)).toList();
    }

    static LocalDate date(double epochDay) {
        return LocalDate.ofEpochDay(Math.round(epochDay));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** Returns a figure with the digits that it was published with. */
    public String shown(int column, int row, Texts texts) {
        Double value = series.get(column).values.get(row);
        return value == null
                ? Texts.NO_FIGURE
                : texts.number(
                        value,
                        Math.max(
                                0,
                                BigDecimal.valueOf(value).stripTrailingZeros().scale()));
    }

    public String json() {
        return Json.write(this);
    }

    /** Returns the table as CSV. No heading can be run as a formula. */
    byte[] csv(boolean simulated) {
        List<List<String>> rows = IntStream.range(0, x.size())
                .mapToObj(row -> Stream.of(
                                Stream.of(dated ? date(x.get(row)).toString() : plain(x.get(row))),
                                series.stream()
                                        .map(each -> Optional.ofNullable(each.values.get(row))
                                                .map(ChartData::plain)
                                                .orElse("")),
                                Stream.of(String.valueOf(simulated)))
                        .flatMap(cells -> cells)
                        .toList())
                .toList();
        return GridFiles.csv(new Grid(
                Stream.of(
                                Stream.of(dated ? "date" : "position"),
                                series.stream().map(Series::label),
                                Stream.of("simulated"))
                        .flatMap(names -> names)
                        .toList(),
                rows));
    }
}
