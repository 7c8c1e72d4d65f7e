package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Names;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.RaisedAlert;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.render.Cover;
import dev.vigia.render.PdfRenderer;
import dev.vigia.render.Texts;
import dev.vigia.render.Wordings;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.RuleNames;
import dev.vigia.rules.forecast.Outlook;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.rules.forecast.Selection;
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pages of a forecast: for each series the outlook, how earlier forecasts fared, the candidates and the diagnostics. */
public final class ForecastReport {
    public static final int MOST_SERIES = 50;
    private static final int EARLIER_FORECASTS = 4;

    private record Part(SeriesForecast forecast, List<Accuracy.Case> earlier, List<Alert> alerts) {}

    private final List<Part> parts;
    private final SentForecasts sent;
    private final Ranking ranking;
    private final BiFunction<String, Language, String> labels;

    /** {@code labels} says what to call a series in each language. */
    public ForecastReport(
            ForecastTables tables, Planner planner, OutlookRules rules, BiFunction<String, Language, String> labels) {
        this.labels = labels;
        sent = tables.sent();
        SeriesForecaster forecaster = planner.forecaster();
        parts = IntStream.range(0, tables.forecasts().size())
                .parallel()
                .mapToObj(place -> {
                    SeriesForecast forecast = tables.forecasts().get(place);
                    return new Part(
                            forecast,
                            forecaster.backtest(forecast.known(), forecast.horizon(), EARLIER_FORECASTS),
                            forecast.alerts(rules, forecaster.latest(forecast.known()), place));
                })
                .toList();
        ranking =
                rules.rank(parts.stream().flatMap(part -> part.alerts.stream()).toList());
    }

    /** Refuses more series than a PDF can usefully hold, before any time is spent on them. */
    public static void requireFew(int series) {
        if (series > MOST_SERIES) {
            throw InputException.of("error.too-many-series-for-pdf", MOST_SERIES, series);
        }
    }

    String status() {
        return ranking.status();
    }

    List<RaisedAlert> raised(Wordings<List<FiredRule>> alerts) {
        return RaisedAlert.of(ranking.all(), alerts);
    }

    List<FiredRule> alerts(Texts texts) {
        return ranking.all().stream()
                .map(alert -> {
                    String label = labels.apply(alert.subject(), texts.language());
                    return FiredRule.of(
                            alert.decision(), label, Names.of(alert.severity()), texts, field -> switch (field.name()) {
                                case "series" -> Optional.of(label);
                                case "budget_period" -> budgetPeriod(alert, texts);
                                default -> Optional.empty();
                            });
                })
                .toList();
    }

    private Optional<String> budgetPeriod(Alert alert, Texts texts) {
        return parts.stream()
                .filter(part -> part.alerts.contains(alert))
                .flatMap(part -> part.forecast.figures().totals().stream()
                        .map(each -> each.total().period())
                        .filter(period -> alert.decision().fact() instanceof Outlook outlook
                                && outlook.budgetPeriod().equals(period.name()))
                        .map(new PeriodWords(part.forecast.known().timeline(), texts)::total))
                .findFirst();
    }

    List<ChartFile.Entry> charts(Texts texts) {
        return parts.stream()
                .map(part -> new ChartFile.Entry(
                        label(part, texts), SeriesCharts.fan(part.forecast, texts), ChartFile.SIGNIFICANT))
                .toList();
    }

    String headline(Texts texts) {
        return alerts(texts).stream()
                .findFirst()
                .map(FiredRule::message)
                .orElseGet(() -> label(parts.get(0), texts) + ": "
                        + pages(parts.get(0), texts).mainTotal().orElseGet(() -> outlook(parts.get(0), texts)));
    }

    private String label(Part part, Texts texts) {
        return labels.apply(part.forecast.known().name(), texts.language());
    }

    private PlanningPages pages(Part part, Texts texts) {
        return new PlanningPages(part.forecast, sent, label(part, texts), texts);
    }

    private static String outlook(Part part, Texts texts) {
        Indicator known = part.forecast.known();
        PeriodWords periods = new PeriodWords(known.timeline(), texts);
        Prediction prediction = part.forecast.prediction();
        int last = prediction.horizon() - 1;
        return texts.say(
                "forecast.outlook",
                texts.figure(known.history().values()[known.size() - 1]),
                periods.step(known.size() - 1),
                texts.figure(prediction.estimate()[last]),
                periods.step(known.size() + last),
                texts.figure(prediction.low80()[last]),
                texts.figure(prediction.high80()[last]));
    }

    public byte[] toPdf(Workspace workspace, Cover cover, Texts texts) {
        Pages pages = new Pages(
                status(),
                headline(texts),
                alerts(texts),
                parts.stream().flatMap(part -> outlooks(part, texts)).toList(),
                parts.stream().flatMap(part -> annex(part, texts)).toList());
        String doubts = parts.stream()
                .flatMap(part -> new Remarks(part.forecast, texts)
                        .doubt().stream().map(doubt -> label(part, texts) + ": " + doubt))
                .collect(Collectors.joining(" "));
        return new PdfRenderer(workspace).render("forecast.ftlx", cover.alsoWarning(doubts), pages, texts);
    }

    private Stream<Worksheet.Section> outlooks(Part part, Texts texts) {
        PlanningPages pages = pages(part, texts);
        String label = label(part, texts);
        String text = Stream.of(
                        pages.mainTotal().filter(total -> !headline(texts).equals(label + ": " + total)).stream(),
                        Stream.of(outlook(part, texts)),
                        new Remarks(part.forecast, texts).treatments().stream())
                .flatMap(sentences -> sentences)
                .map(sentence -> Remarks.capitalised(sentence, texts))
                .collect(Collectors.joining(" "));
        Worksheet.Section main = new Worksheet.Section(
                label, text, List.of(SeriesCharts.fan(part.forecast, texts)), List.of(pages.totals(), pages.steps()));
        return Stream.of(Stream.of(main), pages.sections().stream(), Stream.of(earlier(part, label, texts)))
                .flatMap(sections -> sections);
    }

    private Stream<Worksheet.Section> annex(Part part, Texts texts) {
        List<SeriesForecast> own = List.of(part.forecast);
        String label = label(part, texts);
        Optional<Worksheet.Section> events = SeriesCharts.earlierEvents(part.forecast, texts)
                .map(chart ->
                        new Worksheet.Section(texts.say("forecast.events", label), "", List.of(chart), List.of()));
        Worksheet.Section candidates = new Worksheet.Section(
                texts.say("forecast.candidates", label),
                decision(part.forecast.selection(), texts),
                List.of(),
                List.of(
                        Worksheet.Printed.of(Explanation.candidates(own, texts).without("series", "aic"), texts),
                        Worksheet.Printed.of(Explanation.parameters(own).without("series"), texts)));
        Worksheet.Section diagnostics = new Worksheet.Section(
                texts.say("forecast.diagnostics", label),
                texts.say("forecast.diagnostics.text"),
                List.of(),
                SeriesCharts.residuals(part.forecast, texts),
                List.of(Worksheet.Printed.of(Explanation.residualTests(part.forecast), texts)));
        return Stream.of(events.stream(), pages(part, texts).calendar().stream(), Stream.of(candidates, diagnostics))
                .flatMap(sections -> sections);
    }

    /** What {@code forecast.ftlx} shows. */
    public record Pages(
            String status,
            String headline,
            List<FiredRule> alerts,
            List<Worksheet.Section> outlooks,
            List<Worksheet.Section> annex) {}

    private static Worksheet.Section earlier(Part part, String label, Texts texts) {
        String title = texts.say("forecast.earlier", label);
        if (part.earlier.isEmpty()) {
            return new Worksheet.Section(title, texts.say("forecast.earlier.none"), List.of(), List.of());
        }
        Accuracy accuracy = Accuracy.of(part.earlier);
        String error = texts.figure(accuracy.mae())
                + (Double.isNaN(accuracy.mape()) ? "" : " (" + texts.percent(accuracy.mape(), 1) + ")");
        return new Worksheet.Section(
                title,
                texts.say(
                        "forecast.earlier.text",
                        error,
                        part.earlier.stream().filter(Accuracy.Case::isCovered).count(),
                        accuracy.cases()),
                List.of(SeriesCharts.earlier(part.forecast.known(), part.earlier, texts)),
                List.of());
    }

    private static String decision(Selection selection, Texts texts) {
        Function<Decision, String> source =
                row -> "“" + texts.language().say(RuleNames.ofRule(row.row().name())) + "” ("
                        + texts.say("rule.place", row.row().file(), row.row().rowNumber()) + ")";
        return Stream.concat(
                        selection.preparations().stream()
                                .map(step ->
                                        texts.say("forecast.prepare." + step.result("prepare"), source.apply(step)))
                                .distinct(),
                        Stream.of(
                                selection
                                        .decision()
                                        .map(row -> texts.say(
                                                "forecast.decide." + row.result("decide"),
                                                source.apply(row),
                                                row.result("by").toUpperCase(Locale.ROOT)))
                                        .orElse(texts.say("forecast.named")),
                                texts.say("forecast.candidates.note")))
                .collect(Collectors.joining(" "));
    }
}
