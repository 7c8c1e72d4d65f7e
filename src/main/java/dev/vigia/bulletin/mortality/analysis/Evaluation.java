package dev.vigia.bulletin.mortality.analysis;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.Analysis;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.evaluation.Scores;
import dev.vigia.mortality.evaluation.Trial;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.render.Chart;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result of {@code vigia evaluate}: a period replayed with every method, each day seeing only its past. */
public final class Evaluation implements Analysis {

    private static final String ALL = "all";

    private record Row(String lag, String closedDays, NowcastMethod method, Scores scores) {}

    private final DateRange period;
    private final Frequency frequency;
    private final List<Integer> lags;
    private final Map<NowcastMethod, List<Trial>> trials = new EnumMap<>(NowcastMethod.class);
    private final Optional<Timeliness> timeliness;
    private final List<Message> warnings = new ArrayList<>();

    public Evaluation(
            MortalityData all,
            DateRange period,
            NowcastOptions options,
            BaselineOptions baselineOptions,
            RuleFiles files) {
        this.period = period;
        MortalityData data = all.only(stratum -> false);
        Feed feed = data.feed();
        frequency = feed.frequency();
        lags = scoredLags(frequency);
        if (period.to().isAfter(frequency.plus(feed.lastDelivery(), -options.maxDelay()))) {
            warnings.add(Message.of("warning.scored-incomplete", feed.lastDelivery()));
        }
        TimeSeries known = data.asOf(period.from()).counts(Stratum.TOTAL, period.from());
        LocalDate cut = frequency.plus(period.from(), -options.maxDelay());
        Optional<Baseline> baseline = Optional.of(known)
                .filter(counts -> Baseline.hasHistory(counts, cut, baselineOptions))
                .map(counts -> Baseline.fit(counts, cut, Stratum.TOTAL, baselineOptions));
        Map<NowcastMethod, List<Nowcast>> replays = new EnumMap<>(NowcastMethod.class);
        for (NowcastMethod method : NowcastMethod.values()) {
            try {
                replays.put(method, replay(feed, period, options.with(method)));
            } catch (InputException e) {
                if (method != NowcastMethod.LOGISTIC) {
                    throw e;
                }
                warnings.add(e.reason());
            }
        }
        replays.forEach((method, replay) -> trials.put(
                method,
                Trial.of(
                        replay,
                        feed,
                        options.holidays(),
                        date -> baseline.map(fit -> fit.on(date).limit95()).orElse(Double.NaN))));
        timeliness = baseline.map(fit -> new Timeliness(
                data.counts(Stratum.TOTAL, period.to()), period, fit, replays, MortalityRules.load(files)));
        if (baseline.isEmpty()) {
            warnings.add(Message.of("warning.detection-not-scored", period.from()));
        }
    }

    /**
     * Returns a nowcast for each as-of date of {@code period}.
     *
     * @throws InputException if a weekly or monthly feed has no report date in it
     */
    static List<Nowcast> replay(Feed feed, DateRange period, NowcastOptions options) {
        List<Nowcast> nowcasts = Nowcast.replay(feed, period, options);
        if (nowcasts.isEmpty()) {
            throw InputException.of(
                    "error.no-report-date-in-period",
                    period.from(),
                    period.to(),
                    feed.deliveries().first(),
                    feed.lastDelivery());
        }
        return nowcasts;
    }

    /** Returns the lags, in periods, that the overall scores cover. A week or a month is first estimated before it is over. */
    private static List<Integer> scoredLags(Frequency frequency) {
        return frequency == Frequency.DAILY ? List.of(1, 2, 3, 4, 5) : List.of(0, 1, 2, 3);
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    private List<Row> rows(String lag, String closedDays, Predicate<Trial> kept) {
        return trials.entrySet().stream()
                .map(method -> new Row(
                        lag,
                        closedDays,
                        method.getKey(),
                        Scores.of(method.getValue().stream().filter(kept).toList())))
                .filter(row -> row.scores.cases() > 0)
                .toList();
    }

    private List<Row> overall() {
        return rows(lags.get(0) + "-" + lags.get(lags.size() - 1), ALL, trial -> lags.contains(trial.lag()));
    }

    private List<Row> byLag() {
        return trials.values().stream()
                .flatMap(List::stream)
                .map(Trial::lag)
                .distinct()
                .sorted()
                .flatMap(lag -> rows(lag.toString(), ALL, trial -> trial.lag() == lag).stream())
                .toList();
    }

    private List<Row> byClosedDays() {
        return lags.stream()
                .filter(lag -> frequency == Frequency.DAILY)
                .flatMap(lag -> IntStream.rangeClosed(0, lag)
                        .boxed()
                        .flatMap(closed -> rows(
                                lag.toString(),
                                closed.toString(),
                                trial -> trial.lag() == lag && trial.closedDays() == closed)
                                .stream()))
                .toList();
    }

    /** Returns a few scores of one method, for a bulletin's annex. */
    public static ResultTable brief(List<Trial> trials, Frequency frequency) {
        List<Row> rows = scoredLags(frequency).stream()
                .map(lag -> new Row(
                        lag.toString(),
                        ALL,
                        NowcastMethod.DEFAULT,
                        Scores.of(trials.stream()
                                .filter(trial -> trial.lag() == lag)
                                .toList())))
                .filter(row -> row.scores.cases() > 0)
                .toList();
        return table(rows).without("closed_days", "method", "wis", "sensitivity", "specificity", "ppv", "npv");
    }

    private static ResultTable table(List<Row> rows) {
        return ResultTable.of("scores", rows)
                .column("lag", Row::lag)
                .column("closed_days", Row::closedDays)
                .column("method", row -> Names.of(row.method))
                .column("cases", row -> row.scores.cases())
                .number("wis", 2, row -> row.scores.intervalScore())
                .number("median_error_pct", 2, row -> 100 * row.scores.medianError())
                .number("cover80", 3, row -> row.scores.cover80())
                .number("cover95", 3, row -> row.scores.cover95())
                .number("sensitivity", 3, row -> row.scores.sensitivity())
                .number("specificity", 3, row -> row.scores.specificity())
                .number("ppv", 3, row -> row.scores.positivePredictiveValue())
                .number("npv", 3, row -> row.scores.negativePredictiveValue())
                .build();
    }

    @Override
    public ResultTable table() {
        return table(Stream.of(overall(), byLag(), byClosedDays())
                .flatMap(List::stream)
                .toList());
    }

    /** Returns how early each method flagged each episode, and the days that it saved against the uncorrected counts. */
    public ResultTable timeliness() {
        List<Timeliness.Detection> detections =
                timeliness.map(Timeliness::detections).orElse(List.of());
        ToDoubleFunction<Timeliness.Detection> uncorrected = row -> detections.stream()
                .filter(other -> other.episode().equals(row.episode()) && other.method() == NowcastMethod.UNCORRECTED)
                .findFirst()
                .orElseThrow()
                .daysToAlert();
        return ResultTable.of("timeliness", detections)
                .column("from", row -> row.episode().from())
                .column("to", row -> row.episode().to())
                .column("method", row -> Names.of(row.method()))
                .number("days_to_alert", 0, Timeliness.Detection::daysToAlert)
                .number("days_to_declare", 0, Timeliness.Detection::daysToDeclare)
                .number("days_saved", 0, row -> uncorrected.applyAsDouble(row) - row.daysToAlert())
                .number("share_saved", 2, row -> 1 - row.daysToAlert() / uncorrected.applyAsDouble(row))
                .build();
    }

    private ResultTable falseAlerts() {
        return ResultTable.of(
                        "false_alerts",
                        List.copyOf(timeliness
                                .map(Timeliness::falseAlertDays)
                                .orElse(Map.of())
                                .entrySet()))
                .column("method", row -> Names.of(row.getKey()))
                .column("false_alert_days", Map.Entry::getValue)
                .build();
    }

    @Override
    public List<ResultTable> overview() {
        return timeliness.isEmpty() ? List.of(table()) : List.of(table(), timeliness(), falseAlerts());
    }

    @Override
    public String title(Texts texts) {
        return texts.say("evaluation.title", texts.date(period.from(), "medium"), texts.date(period.to(), "medium"));
    }

    @Override
    public Worksheet worksheet(Texts plain) {
        Texts texts = PeriodLayout.of(frequency).wording(plain, false);
        return new Worksheet(Stream.of(
                        section(
                                "overall",
                                table(overall()).without("lag", "closed_days"),
                                List.of(errorChart(texts)),
                                texts),
                        section("false", falseAlerts(), List.of(), texts),
                        section("timeliness", timeliness(), List.of(), texts),
                        section("lag", table(byLag()).without("closed_days"), List.of(), texts),
                        section("closed", table(byClosedDays()), List.of(), texts))
                .limit(frequency == Frequency.DAILY ? 5 : 4)
                .toList());
    }

    private static Worksheet.Section section(String key, ResultTable table, List<Chart> charts, Texts texts) {
        return new Worksheet.Section(
                texts.say("evaluation." + key),
                texts.say("evaluation." + key + ".text"),
                charts,
                List.of(Worksheet.Printed.of(table, texts)));
    }

    private Chart errorChart(Texts texts) {
        Chart.Builder<Integer> chart = Chart.overNumbers(lags, lag -> lag).fromZero();
        Map<NowcastMethod, Chart.Style> styles = Map.of(
                NowcastMethod.DEFAULT,
                Chart.Style.MAIN_DOTTED,
                NowcastMethod.LOGISTIC,
                Chart.Style.LIMIT,
                NowcastMethod.CHAIN_LADDER,
                Chart.Style.REFERENCE);
        trials.forEach((method, own) -> Optional.ofNullable(styles.get(method))
                .ifPresent(style -> chart.add(
                        texts.say("value." + Names.of(method)),
                        style,
                        lag -> 100
                                * Scores.of(own.stream()
                                                .filter(trial -> trial.lag() == lag)
                                                .toList())
                                        .medianError())));
        return chart.build();
    }
}
