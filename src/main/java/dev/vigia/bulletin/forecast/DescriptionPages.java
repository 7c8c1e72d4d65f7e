package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.Description;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Timeline;
import dev.vigia.render.Chart;
import dev.vigia.render.Chart.Style;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.stats.BoxCox;
import dev.vigia.stats.Decomposition;
import dev.vigia.stats.HaarWavelet;
import dev.vigia.stats.Spectrum;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One series' sections of the exploratory report. */
record DescriptionPages(Description description, double[] adjusted, String label, Texts texts) {
    private static final List<Style> YEAR_STYLES = List.of(Style.MAIN, Style.REFERENCE, Style.LIMIT, Style.THIN);
    private static final int MOST_CHANGES = 8;

    List<Worksheet.Section> sections() {
        Indicator indicator = description.indicator();
        Timeline timeline = indicator.timeline();
        int n = indicator.size();
        BoxCox power = description.boxCox();
        PeriodWords periods = new PeriodWords(timeline, texts);
        String span = texts.say(
                "describe.span",
                n,
                periods.step(0),
                periods.step(n - 1),
                indicator.recorded().gaps(),
                indicator.recorded().season());
        List<Worksheet.Section> sections = new ArrayList<>(List.of(new Worksheet.Section(
                label,
                span,
                List.of(SeriesCharts.line(timeline, indicator.history().values())),
                List.of(printed(DescriptionTables.summaries(description))))));
        if (!description.decompositions().isEmpty()) {
            sections.add(section("season", texts.say("describe.season.text"), seasonPanels(), List.of()));
            sections.add(new Worksheet.Section(
                    texts.say("describe.adjusted", label),
                    texts.say("describe.adjusted.text"),
                    List.of(chart()),
                    List.of()));
        }
        Stream<Worksheet.Panel> differences = description.stationarity().stream()
                .skip(1)
                .limit(2)
                .map(form -> panel(
                        "value." + form.form(),
                        SeriesCharts.over(timeline, form.lost(), n)
                                .add("", Style.THIN, t -> form.values()[t - form.lost()])
                                .build()));
        sections.add(section(
                "memory",
                texts.say("describe.memory.text", texts.number(power.lambda(), 2), texts.figure(power.shift())),
                Stream.concat(
                                Stream.of(
                                        panel(
                                                "describe.acf",
                                                SeriesCharts.correlations(description.autocorrelations(), n)),
                                        panel(
                                                "describe.pacf",
                                                SeriesCharts.correlations(description.partialAutocorrelations(), n))),
                                differences)
                        .toList(),
                List.of(printed(DescriptionTables.stationarity(description)))));
        double[][] details = description.wavelet().details();
        Chart spectrum = Chart.overNumbers(
                        Spectrum.periodogram(description.values()), ordinate -> 1 / ordinate.period())
                .add("", Style.THIN, ordinate -> ordinate.power() > 0 ? Math.log10(ordinate.power()) : Double.NaN)
                .build();
        sections.add(section(
                "cycles",
                findings(),
                List.of(
                        panel("describe.periodogram", spectrum),
                        panel("describe.wavelet", SeriesCharts.line(timeline, details[details.length - 1]))),
                List.of()));
        return sections;
    }

    /** Returns the series with its seasonally adjusted values, if it has any. */
    Chart chart() {
        double[] values = description.indicator().history().values();
        return SeriesCharts.over(description.indicator().timeline(), 0, values.length)
                .add(texts.say("legend.observed"), Style.THIN, t -> values[t])
                .add(texts.say("legend.adjusted"), Style.MAIN, t -> t < adjusted.length ? adjusted[t] : Double.NaN)
                .build();
    }

    private String findings() {
        String cycles = description.cycles().stream()
                .map(cycle -> texts.number(cycle.period(), 1))
                .collect(Collectors.joining("; "));
        String changes = description.abruptChanges().stream()
                .sorted(Comparator.comparingDouble(change -> -change.score()))
                .limit(MOST_CHANGES)
                .sorted(Comparator.comparingInt(HaarWavelet.Change::index))
                .map(change -> new PeriodWords(description.indicator().timeline(), texts).step(change.index()) + " ("
                        + (change.size() > 0 ? "+" : "") + texts.figure(change.size()) + ")")
                .collect(Collectors.joining("; "));
        return (cycles.isEmpty() ? "" : texts.say("describe.cycles.text", cycles) + " ")
                + (changes.isEmpty() ? texts.say("describe.changes.none") : texts.say("describe.changes", changes));
    }

    private List<Worksheet.Panel> seasonPanels() {
        Timeline timeline = description.indicator().timeline();
        List<Worksheet.Panel> panels = new ArrayList<>(List.of(
                panel(
                        "describe.trend",
                        SeriesCharts.line(
                                timeline, description.decompositions().get(0).trend())),
                panel("describe.by-year", byYear())));
        for (Decomposition parts : description.decompositions()) {
            String kind = parts.multiplicative() ? "multiplicative" : "additive";
            panels.add(panel(
                    "describe.indices." + kind,
                    SeriesCharts.over(timeline, 0, parts.indices().length)
                            .add("", Style.MAIN_DOTTED, place -> parts.indices()[place])
                            .build()));
            panels.add(panel("describe.remainder." + kind, SeriesCharts.line(timeline, parts.remainder())));
        }
        return panels;
    }

    /** The last years laid over each other, or the last seasons of a series with no dates. */
    private Chart byYear() {
        Timeline timeline = description.indicator().timeline();
        double[] values = description.values();
        int season = description.indicator().recorded().season();
        NavigableMap<Integer, Map<Integer, Double>> years = new TreeMap<>();
        for (int t = 0; t < values.length; t++) {
            LocalDate date = timeline.label(t) instanceof LocalDate day ? day : null;
            int place = date == null
                    ? t % season + 1
                    : timeline.yearlyCycle() == 0
                            ? date.getMonthValue()
                            : timeline.usualSeason() > 7 ? date.getDayOfYear() / 7 + 1 : date.getDayOfYear();
            years.computeIfAbsent(date == null ? t / season + 1 : date.getYear(), unused -> new HashMap<>())
                    .put(place, values[t]);
        }
        Chart.Builder<Integer> chart = Chart.overNumbers(
                years.values().stream()
                        .flatMap(year -> year.keySet().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                place -> place);
        Iterator<Style> styles = YEAR_STYLES.iterator();
        years.descendingMap().entrySet().stream()
                .limit(YEAR_STYLES.size())
                .forEach(year -> chart.add(
                        year.getKey().toString(),
                        styles.next(),
                        place -> year.getValue().getOrDefault(place, Double.NaN)));
        return chart.build();
    }

    private Worksheet.Section section(
            String key, String text, List<Worksheet.Panel> panels, List<Worksheet.Printed> tables) {
        return new Worksheet.Section(texts.say("describe." + key, label), text, List.of(), panels, tables);
    }

    private Worksheet.Panel panel(String key, Chart chart) {
        return new Worksheet.Panel(texts.say(key), chart);
    }

    private Worksheet.Printed printed(ResultTable table) {
        return Worksheet.Printed.of(table, texts);
    }
}
