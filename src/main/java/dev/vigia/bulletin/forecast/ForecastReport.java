package dev.vigia.bulletin.forecast;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.LocalizedAlert;
import dev.vigia.forecast.Accuracy;
import dev.vigia.forecast.Indicator;
import dev.vigia.forecast.Prediction;
import dev.vigia.forecast.Timeline;
import dev.vigia.render.Cover;
import dev.vigia.render.Language;
import dev.vigia.render.PdfRenderer;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.rules.forecast.Selection;
import dev.vigia.series.Frequency;
import dev.vigia.workspace.Workspace;
import java.util.ArrayList;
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
    private final Ranking ranking;
    private final BiFunction<String, Language, String> labels;

    /** {@code labels} says what to call a series in each language. */
    public ForecastReport(
            List<SeriesForecast> forecasts,
            Method method,
            OutlookRules rules,
            BiFunction<String, Language, String> labels) {
        this.labels = labels;
        parts = IntStream.range(0, forecasts.size())
                .parallel()
                .mapToObj(place -> {
                    Indicator known = forecasts.get(place).known();
                    Prediction prediction = forecasts.get(place).selection().prediction();
                    return new Part(
                            forecasts.get(place),
                            backtest(known, method, prediction.horizon(), EARLIER_FORECASTS),
                            rules.alerts(known, prediction, latest(known, method), place));
                })
                .toList();
        ranking =
                rules.rank(parts.stream().flatMap(part -> part.alerts.stream()).toList());
    }

    /** A PDF of more series than this would help no one, and take long to say so. */
    public static void requireFew(int series) {
        if (series > MOST_SERIES) {
            throw new InputException(
                    "a PDF holds at most " + MOST_SERIES + " series, and there are " + series,
                    "Choose some with the value option, or take the CSV");
        }
    }

    /** The last value beside the forecast made of it one step before. */
    static Optional<Accuracy.Case> latest(Indicator known, Method method) {
        return backtest(known, method, 1, 1).stream().findFirst();
    }

    /** The whole choice of model is made again at each origin. */
    private static List<Accuracy.Case> backtest(Indicator indicator, Method method, int horizon, int origins) {
        try {
            return Accuracy.backtest(
                    indicator.history(),
                    horizon,
                    origins,
                    (known, steps) -> method.from(indicator, known.size(), steps));
        } catch (InputException tooShort) {
            return List.of();
        }
    }

    String status() {
        return ranking.status();
    }

    List<LocalizedAlert> notices(Texts portuguese, Texts english) {
        return LocalizedAlert.of(ranking.all(), alerts(portuguese), alerts(english));
    }

    List<FiredRule> alerts(Texts texts) {
        return ranking.all().stream()
                .map(alert -> {
                    String label = labels.apply(alert.subject(), texts.language());
                    return FiredRule.of(
                            alert.decision(),
                            label,
                            Names.of(alert.severity()),
                            texts,
                            field -> Optional.of(label)
                                    .filter(unused -> field.name().equals("series")));
                })
                .toList();
    }

    String headline(Texts texts) {
        return alerts(texts).stream()
                .findFirst()
                .map(FiredRule::message)
                .orElseGet(() -> label(parts.get(0), texts) + ": " + outlook(parts.get(0), texts));
    }

    private String label(Part part, Texts texts) {
        return labels.apply(part.forecast.known().name(), texts.language());
    }

    private static String outlook(Part part, Texts texts) {
        Indicator known = part.forecast.known();
        Prediction prediction = part.forecast.selection().prediction();
        int last = prediction.horizon() - 1;
        return texts.say(
                "forecast.outlook",
                texts.figure(known.history().values()[known.size() - 1]),
                when(known.timeline(), known.size() - 1, texts),
                texts.figure(prediction.estimate()[last]),
                when(known.timeline(), known.size() + last, texts),
                texts.figure(prediction.low80()[last]),
                texts.figure(prediction.high80()[last]));
    }

    static String when(Timeline timeline, int step, Texts texts) {
        if (!(timeline instanceof Timeline.Dated dates)) {
            return timeline.label(step).toString();
        }
        return texts.date(
                dates.date(step),
                dates.frequency() == Frequency.YEARLY
                        ? "year"
                        : dates.frequency().compareTo(Frequency.MONTHLY) >= 0 ? "month-year" : "medium");
    }

    public byte[] toPdf(Workspace workspace, Cover cover, Texts texts) {
        List<FiredRule> alerts = alerts(texts);
        List<Worksheet.Section> outlooks = new ArrayList<>();
        List<Worksheet.Section> annex = new ArrayList<>();
        for (Part part : parts) {
            List<SeriesForecast> own = List.of(part.forecast);
            String label = label(part, texts);
            String sentence = outlook(part, texts);
            outlooks.add(new Worksheet.Section(
                    label,
                    sentence.substring(0, 1).toUpperCase(texts.language().locale()) + sentence.substring(1),
                    List.of(SeriesCharts.fan(part.forecast, texts)),
                    List.of(Worksheet.Printed.of(
                            SeriesForecast.table(own, !part.forecast.heldOut().isEmpty())
                                    .without("series", "model"),
                            texts))));
            outlooks.add(earlier(part, label, texts));
            annex.add(new Worksheet.Section(
                    texts.say("forecast.candidates", label),
                    decision(part.forecast.selection(), texts),
                    List.of(),
                    List.of(
                            Worksheet.Printed.of(
                                    Explanation.candidates(own, texts).without("series", "aic"), texts),
                            Worksheet.Printed.of(Explanation.parameters(own).without("series"), texts))));
            annex.add(new Worksheet.Section(
                    texts.say("forecast.diagnostics", label),
                    texts.say("forecast.diagnostics.text"),
                    List.of(),
                    SeriesCharts.residuals(part.forecast, texts),
                    List.of(Worksheet.Printed.of(Explanation.residualTests(part.forecast), texts))));
        }
        return new PdfRenderer(workspace)
                .render("forecast.ftlx", cover, new Pages(status(), headline(texts), alerts, outlooks, annex), texts);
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
        Function<Decision, String> source = row -> "“" + row.row().name() + "” ("
                + texts.say("rule.place", row.row().file(), row.row().rowNumber()) + ")";
        return Stream.concat(
                        selection.preparations().stream()
                                .map(step ->
                                        texts.say("forecast.prepare." + step.result("prepare"), source.apply(step))),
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
