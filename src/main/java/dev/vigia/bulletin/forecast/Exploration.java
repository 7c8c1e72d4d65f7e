package dev.vigia.bulletin.forecast;

import dev.vigia.Language;
import dev.vigia.bulletin.Analysis;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.forecast.Description;
import dev.vigia.forecast.Indicator;
import dev.vigia.render.Chart;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.stats.BoxCox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result of {@code vigia describe}. */
public record Exploration(List<DescribedSeries> series, BiFunction<String, Language, String> labels)
        implements Analysis {
    /** Pairs grow with the square of the series, and past this many no one reads them. */
    private static final int MOST_CORRELATED = 8;

    private record Row(String series, String topic, String name, String at, double value) {}

    /** Two series, and the correlation of the first with the second at each lag. */
    record Pair(Description first, Description second, List<Description.Lead> leads) {
        Description.Lead strongest() {
            return Collections.max(leads, Comparator.comparingDouble(lead -> Math.abs(lead.correlation())));
        }
    }

    List<Pair> pairs() {
        List<Description> descriptions =
                series.stream().map(DescribedSeries::description).toList();
        int count = descriptions.size() > MOST_CORRELATED ? 0 : descriptions.size();
        return IntStream.range(0, count)
                .boxed()
                .flatMap(i -> descriptions.subList(i + 1, count).stream()
                        .map(second -> new Pair(
                                descriptions.get(i), second, descriptions.get(i).crossCorrelations(second))))
                .filter(pair -> !pair.leads.isEmpty())
                .toList();
    }

    /** One figure a row; {@code at} is its year, lag, date or form. */
    @Override
    public ResultTable table() {
        Stream<Row> leads = pairs().stream()
                .map(pair -> new Row(
                        pair.first.indicator().name(),
                        "cross_correlation",
                        pair.second.indicator().name(),
                        Integer.toString(pair.strongest().lag()),
                        pair.strongest().correlation()));
        return ResultTable.of(
                        "description",
                        Stream.concat(
                                        series.parallelStream().map(Exploration::rows).toList().stream()
                                                .flatMap(List::stream),
                                        leads)
                                .toList())
                .column("series", Row::series)
                .column("topic", Row::topic)
                .column("name", Row::name)
                .column("at", row -> row.at.matches("-\\d+") ? Long.valueOf(row.at) : row.at)
                .number("value", ResultTable.ALL_DIGITS, Row::value)
                .build();
    }

    private static List<Row> rows(DescribedSeries described) {
        Description description = described.description();
        List<Row> rows = new ArrayList<>();
        Indicator indicator = description.indicator();
        String series = indicator.name();
        rows.add(new Row(series, "series", "season", "", indicator.recorded().season()));
        rows.add(new Row(series, "series", "gaps", "", indicator.recorded().gaps()));
        for (ResultTable table : List.of(
                DescriptionTables.summaries(description),
                DescriptionTables.stationarity(description),
                DescriptionTables.indices(description),
                DescriptionTables.correlations(description),
                DescriptionTables.cycles(description),
                DescriptionTables.changes(description))) {
            for (List<Object> cells : table.rows()) {
                IntStream.range(1, cells.size())
                        .forEach(column -> rows.add(new Row(
                                series,
                                table.name(),
                                table.headings().get(column).name(),
                                cells.get(0).toString(),
                                ((Number) cells.get(column)).doubleValue())));
            }
        }
        BoxCox power = description.boxCox();
        rows.add(new Row(series, "box_cox", "lambda", "", power.lambda()));
        rows.add(new Row(series, "box_cox", "shift", "", power.shift()));
        for (int t = 0; t < described.adjusted().length; t++) {
            rows.add(new Row(
                    series,
                    "seasonally_adjusted",
                    "value",
                    indicator.timeline().label(t).toString(),
                    described.adjusted()[t]));
        }
        return rows;
    }

    @Override
    public String title(Texts texts) {
        return texts.say("describe.title");
    }

    @Override
    public Worksheet worksheet(Texts texts) {
        ForecastReport.requireFew(series.size());
        Function<Description, String> label =
                description -> labels.apply(description.indicator().name(), texts.language());
        List<Worksheet.Section> sections = new ArrayList<>();
        series.forEach(each -> sections.addAll(pages(each, texts).sections()));
        List<Pair> pairs = pairs();
        if (!pairs.isEmpty()) {
            sections.add(new Worksheet.Section(
                    texts.say("describe.leads"),
                    texts.say("describe.leads.text"),
                    List.of(),
                    pairs.stream()
                            .map(pair -> {
                                Description.Lead lead = pair.strongest();
                                String caption = texts.say(
                                        "describe.lead",
                                        label.apply(pair.first),
                                        label.apply(pair.second),
                                        lead.lag(),
                                        texts.number(lead.correlation(), 2));
                                return new Worksheet.Panel(
                                        caption,
                                        Chart.overNumbers(pair.leads, Description.Lead::lag)
                                                .add("", Chart.Style.DARK_BARS, Description.Lead::correlation)
                                                .build());
                            })
                            .toList(),
                    List.of()));
        }
        return new Worksheet(sections);
    }

    List<ChartFile.Entry> charts(Texts texts) {
        return series.stream()
                .map(each -> pages(each, texts))
                .map(pages -> new ChartFile.Entry(pages.label(), pages.chart(), ChartFile.SIGNIFICANT))
                .toList();
    }

    private DescriptionPages pages(DescribedSeries each, Texts texts) {
        Description description = each.description();
        return new DescriptionPages(
                description,
                each.adjusted(),
                labels.apply(description.indicator().name(), texts.language()),
                texts);
    }
}
