package dev.vigia.bulletin.mortality.analysis;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.Analysis;
import dev.vigia.bulletin.mortality.estimate.DataWarnings;
import dev.vigia.bulletin.mortality.publish.Figure;
import dev.vigia.bulletin.mortality.publish.MortalityCharts;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.StratumNames;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.LogisticModel;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.mortality.nowcast.NowcastMethod;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.render.Chart;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.series.DateRange;
import dev.vigia.stats.Glm;
import dev.vigia.stats.HosmerLemeshow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result of {@code vigia nowcast}: one as-of day, or a replay of many. */
public final class NowcastAnalysis implements Analysis {
    private record Row(
            LocalDate asOf,
            Stratum stratum,
            DayEstimate day,
            Optional<DayEstimate.Interval> wide,
            Optional<DayEstimate.Interval> middle,
            Optional<DayEstimate.Interval> narrow) {}

    private record Coefficient(int delay, LogisticModel.Term term) {}

    private final Feed feed;
    private final NowcastOptions options;
    private final List<Nowcast> nowcasts;
    private final Nowcast latest;

    public NowcastAnalysis(Feed feed, DateRange period, NowcastOptions options) {
        this.feed = feed;
        this.options = options;
        nowcasts = period.days() == 1
                ? List.of(Nowcast.of(feed, period.from(), options))
                : Evaluation.replay(feed, period, options);
        latest = nowcasts.get(nowcasts.size() - 1);
    }

    /** Returns what the user should know of the feed on the last as-of day. */
    public List<Message> warnings() {
        Feed known = feed.asOf(latest.asOf());
        DeliveryRecord deliveries =
                DeliveryRecord.of(known, new DateRange(latest.asOf(), latest.asOf()), options.holidays());
        List<Message> warnings = new ArrayList<>();
        if (deliveries.daysLate() > 0) {
            warnings.add(Message.of("warning.feed-late", latest.asOf(), deliveries.lastDelivery()));
        }
        if (latest.shortDeliveryChance() > 0.5) {
            warnings.add(Message.of("warning.short-delivery", deliveries.lastDelivery()));
        }
        if (feed.frequency()
                .plus(known.deliveries().first(), options.maxDelay())
                .isAfter(nowcasts.get(0).asOf())) {
            warnings.add(Message.of(
                    "warning.young-feed",
                    known.deliveries().first(),
                    DataWarnings.span(options.maxDelay(), feed.frequency()),
                    nowcasts.get(0).asOf()));
        }
        return warnings;
    }

    @Override
    public ResultTable table() {
        return table(nowcasts, stratum -> true);
    }

    private ResultTable table(List<Nowcast> shown, Predicate<Stratum> kept) {
        Function<Stratum, String> names = StratumNames.of(feed.strata());
        List<Row> rows = shown.parallelStream()
                .flatMap(nowcast -> nowcast.days().keySet().stream()
                        .filter(kept)
                        .flatMap(stratum -> nowcast.of(stratum).stream()
                                .map(day -> new Row(
                                        nowcast.asOf(),
                                        stratum,
                                        day,
                                        day.interval(0.95),
                                        day.interval(0.8),
                                        day.interval(0.5)))))
                .toList();
        return ResultTable.of("nowcast", rows)
                .column("as_of", Row::asOf)
                .column("date", row -> row.day.date())
                .column("stratum", row -> names.apply(row.stratum))
                .column("reported", row -> row.day.reported())
                .number("estimate", 2, row -> row.day.estimate())
                .number("lo95", 0, row -> low(row.wide))
                .number("lo80", 0, row -> low(row.middle))
                .number("lo50", 0, row -> low(row.narrow))
                .number("hi50", 0, row -> high(row.narrow))
                .number("hi80", 0, row -> high(row.middle))
                .number("hi95", 0, row -> high(row.wide))
                .build();
    }

    private static double low(Optional<DayEstimate.Interval> interval) {
        return interval.map(DayEstimate.Interval::low).orElse(Double.NaN);
    }

    private static double high(Optional<DayEstimate.Interval> interval) {
        return interval.map(DayEstimate.Interval::high).orElse(Double.NaN);
    }

    /** Returns two tables about the logistic method: its fit for each delay, and its coefficients. */
    public List<ResultTable> diagnostics() {
        return diagnosticTables(LogisticModel.diagnostics(feed, latest.asOf(), options));
    }

    private static List<ResultTable> diagnosticTables(List<LogisticModel.Diagnostics> fits) {
        List<Coefficient> terms = fits.stream()
                .flatMap(fit -> fit.terms().stream().map(term -> new Coefficient(fit.delay(), term)))
                .toList();
        return List.of(
                ResultTable.of("fits", fits)
                        .column("delay", LogisticModel.Diagnostics::delay)
                        .number("dispersion", 3, LogisticModel.Diagnostics::dispersion)
                        .number("null_deviance", 1, LogisticModel.Diagnostics::nullDeviance)
                        .number("residual_deviance", 1, LogisticModel.Diagnostics::residualDeviance)
                        .column("df", LogisticModel.Diagnostics::degreesOfFreedom)
                        .number(
                                "hosmer_lemeshow",
                                2,
                                fit -> fit.hosmerLemeshow()
                                        .map(HosmerLemeshow::statistic)
                                        .orElse(Double.NaN))
                        .number(
                                "p_value",
                                4,
                                fit -> fit.hosmerLemeshow()
                                        .map(HosmerLemeshow::pValue)
                                        .orElse(Double.NaN))
                        .number(
                                "largest_residual",
                                2,
                                fit -> fit.residuals().stream()
                                        .max(Comparator.comparingDouble(Math::abs))
                                        .orElse(Double.NaN))
                        .build(),
                ResultTable.of("coefficients", terms)
                        .column("delay", Coefficient::delay)
                        .column("term", row -> row.term.name())
                        .number("estimate", 4, wald(Glm.WaldTest::estimate))
                        .number("standard_error", 4, wald(Glm.WaldTest::standardError))
                        .number("wald", 3, wald(Glm.WaldTest::statistic))
                        .number("p_value", 4, wald(Glm.WaldTest::pValue))
                        .build());
    }

    private static ToDoubleFunction<Coefficient> wald(Function<Glm.WaldTest, Double> part) {
        return row -> row.term.test().map(part).orElse(Double.NaN);
    }

    @Override
    public List<ResultTable> overview() {
        return Stream.concat(
                        Stream.of(table()),
                        options.method() == NowcastMethod.LOGISTIC ? diagnostics().stream() : Stream.empty())
                .toList();
    }

    @Override
    public String title(Texts texts) {
        return texts.say("nowcast.title", latest.asOf());
    }

    @Override
    public Worksheet worksheet(Texts plain) {
        Texts texts = PeriodLayout.wording(plain, feed);
        List<Worksheet.Section> sections = new ArrayList<>();
        latest.days().forEach((stratum, days) -> {
            if (!stratum.isGridCell()) {
                Chart chart = MortalityCharts.recent(
                        days.stream()
                                .map(day -> Figure.ofPeriod(
                                        Stratum.TOTAL,
                                        feed.periods().holding(day.date()),
                                        day,
                                        Optional.empty(),
                                        false))
                                .toList(),
                        texts,
                        true);
                sections.add(new Worksheet.Section(
                        MortalityWording.usualLabel(stratum, texts),
                        stratum.isTotal()
                                ? texts.say("method." + Names.of(options.method()), options.maxDelay()) + " "
                                        + texts.say("worksheet.unsuppressed")
                                : "",
                        List.of(chart),
                        List.of(Worksheet.Printed.of(
                                table(List.of(latest), stratum::equals).without("as_of", "stratum"), texts))));
            }
        });
        if (options.method() == NowcastMethod.LOGISTIC) {
            List<LogisticModel.Diagnostics> fits = LogisticModel.diagnostics(feed, latest.asOf(), options);
            List<Chart> residuals = fits.stream()
                    .limit(2)
                    .map(fit -> Chart.overNumbers(
                                    IntStream.range(0, fit.residuals().size())
                                            .boxed()
                                            .toList(),
                                    i -> i + 1)
                            .add(texts.say("nowcast.residuals", fit.delay()), Chart.Style.POINTS, fit.residuals()::get)
                            .build())
                    .toList();
            sections.add(new Worksheet.Section(
                    texts.say("nowcast.diagnostics"),
                    "",
                    residuals,
                    diagnosticTables(fits).stream()
                            .map(table -> Worksheet.Printed.of(table, texts))
                            .toList()));
        }
        return new Worksheet(sections);
    }
}
