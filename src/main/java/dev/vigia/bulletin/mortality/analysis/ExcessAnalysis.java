package dev.vigia.bulletin.mortality.analysis;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.Analysis;
import dev.vigia.bulletin.mortality.estimate.DataWarnings;
import dev.vigia.bulletin.mortality.estimate.ExcessSum;
import dev.vigia.bulletin.mortality.estimate.IncompleteTails;
import dev.vigia.bulletin.mortality.estimate.StratumBaselines;
import dev.vigia.bulletin.mortality.estimate.StratumEstimates;
import dev.vigia.bulletin.mortality.publish.ExcessTables;
import dev.vigia.bulletin.mortality.publish.Figure;
import dev.vigia.bulletin.mortality.publish.MortalityCharts;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.StratumNames;
import dev.vigia.bulletin.mortality.settings.JoinedInputs;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.input.ReadingLog;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Periods;
import dev.vigia.mortality.Population;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.baseline.Expectation;
import dev.vigia.mortality.baseline.HistoryQuality;
import dev.vigia.mortality.excess.AssessedDay;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.mortality.excess.IncompletePeriods;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The result of {@code vigia excess}: each stratum against a baseline fitted on the time before. */
public final class ExcessAnalysis implements Analysis {

    /** The PDF charts the total and at most this many strata; with more, it takes those of the largest excess. */
    private static final int MOST_CHARTED = 30;

    /** One stratum's counts, with what the rules found. */
    private record Judged(StratumEstimates estimates, EpisodeRules.Verdict verdict) {

        Stratum stratum() {
            return estimates.stratum();
        }

        Baseline baseline() {
            return verdict.assessment().baseline();
        }

        /** An episode that has not ended goes on through the periods that look incomplete. */
        boolean inExcess(LocalDate date) {
            return estimates.isIncomplete(date)
                    ? verdict.episodes().stream().anyMatch(Episode::ongoing)
                    : verdict.episodeOn(date).isPresent();
        }
    }

    private record Row(Judged of, LocalDate date, Optional<AssessedDay> day, Expectation expectation) {

        double observed() {
            return of.estimates.counts().valueOn(date);
        }
    }

    private record StratumEpisode(Stratum stratum, Episode episode) {}

    private final DateRange period;
    private static final int MOST_NAMED = 8;

    private final Periods periods;
    private final Population population;
    private final List<Judged> judged;
    private final List<Message> warnings = new ArrayList<>();
    private final Function<Stratum, String> names;

    /**
     * Fits the baselines and applies the table of signals.
     *
     * @param nowcast corrects the last periods of a feed that has report dates
     * @param people gives the population of the strata whose deaths it is passed
     * @throws InputException if the history is too short, or there are no counts in {@code period}
     */
    public ExcessAnalysis(
            MortalityInput input,
            Optional<MortalityInput> history,
            DateRange period,
            BaselineOptions options,
            Function<Feed, NowcastOptions> nowcast,
            Function<Map<Stratum, TimeSeries>, Population> people,
            RuleFiles files) {
        this.period = period;
        Map<Stratum, TimeSeries> counts = counts(input, history, options.method());
        TimeSeries total = requireNonNull(counts.get(Stratum.TOTAL));
        periods = Periods.of(total.frequency(), total.start());
        population = people.apply(counts);
        StratumBaselines baselines = new StratumBaselines(counts, period.from(), options, population);
        warnings.addAll(DataWarnings.of(baselines.total()));

        // Making the options may search for a calendar, so that is skipped for a period too old for any nowcast.
        Optional<Nowcast> corrected = input.reports()
                .filter(feed -> feed.frequency() == periods.frequency()
                        && !period.to()
                                .isBefore(periods.ending(feed.lastDelivery(), NowcastOptions.LONGEST_MAX_DELAY)
                                        .from()))
                .flatMap(feed -> corrected(feed, nowcast.apply(feed)));
        // A nowcast of days cannot correct weeks, so the last weeks of a daily feed are judged like plain counts.
        boolean plain = input.reports()
                .filter(feed -> feed.frequency() == periods.frequency())
                .isEmpty();
        Optional<DateRange> incomplete = plain ? IncompletePeriods.of(total, baselines.total()) : Optional.empty();
        EpisodeRules rules = new EpisodeRules(files);
        List<Map.Entry<Stratum, TimeSeries>> present = counts.entrySet().stream()
                .filter(entry -> entry.getKey().isTotal()
                        || periods.starts(period).stream()
                                .anyMatch(date -> !Double.isNaN(entry.getValue().valueOn(date))))
                .toList();
        judged = present.parallelStream()
                .flatMap(entry -> baselines.of(entry.getKey()).stream().map(baseline -> {
                    StratumEstimates own = new StratumEstimates(
                            entry.getKey(),
                            entry.getValue(),
                            corrected.map(last -> last.of(entry.getKey())).orElse(List.of()),
                            plain ? IncompleteTails.of(entry.getValue(), baseline, incomplete) : Optional.empty(),
                            Optional.empty());
                    return new Judged(own, rules.decide(own.against(baseline, period)));
                }))
                .toList();
        if (rows(judged.get(0)).allMatch(row -> Double.isNaN(row.observed()))) {
            throw InputException.of("error.no-counts-in-period", period.from(), period.to())
                    .at(input.name());
        }
        names = StratumNames.of(judged.stream().map(Judged::stratum).toList());
        warnOfStrata(present.size(), incomplete);
    }

    private static Map<Stratum, TimeSeries> counts(
            MortalityInput input, Optional<MortalityInput> history, BaselineMethod method) {
        Map<Stratum, TimeSeries> counts = new LinkedHashMap<>();
        if (history.isEmpty() && input.reports().isEmpty()) {
            counts.putAll(input.series());
        } else {
            MortalityData data = JoinedInputs.of(input, history);
            Feed feed = data.feed();
            counts.putAll(data.counts(feed.lastDelivery()
                    .minusDays(feed.hasReportDates() && !feed.periods().areDays() ? 0 : 1)));
        }
        Frequency frequency = requireNonNull(counts.get(Stratum.TOTAL)).frequency();
        if (frequency.compareTo(Frequency.MONTHLY) > 0) {
            throw InputException.of("error.period-too-long-for-excess", frequency.adjective())
                    .at(input.name());
        }
        if (method == BaselineMethod.EUROMOMO) {
            if (frequency == Frequency.MONTHLY) {
                throw InputException.of("error.euromomo-needs-weeks").at(input.name());
            }
            counts.replaceAll((stratum, series) -> series.byWeek());
        }
        return counts;
    }

    private Optional<Nowcast> corrected(Feed feed, NowcastOptions options) {
        LocalDate last = feed.lastDelivery();
        if (period.to().isBefore(feed.frequency().plus(last, -options.maxDelay()))) {
            return Optional.empty();
        }
        warnings.add(
                Message.of("warning.estimates-used", DataWarnings.span(options.maxDelay(), periods.frequency()), last));
        return Optional.of(Nowcast.of(feed, last, options));
    }

    private void warnOfStrata(int strata, Optional<DateRange> ofTotal) {
        if (judged.size() < strata) {
            warnings.add(Message.of("warning.strata-left-out", strata - judged.size(), period.from()));
        }
        ofTotal.filter(period::overlaps).map(DataWarnings::incomplete).ifPresent(warnings::add);
        Baseline total = judged.get(0).baseline();
        BiConsumer<String, Predicate<Judged>> warn = (key, concerned) -> {
            List<String> some = judged.stream()
                    .skip(1)
                    .filter(concerned)
                    .map(own -> names.apply(own.stratum()))
                    .toList();
            if (!some.isEmpty()) {
                warnings.add(Message.of(key, ReadingLog.few(some)));
            }
        };
        warn.accept(
                "warning.strata-incomplete",
                own -> !own.estimates.incomplete().equals(ofTotal)
                        && own.estimates.incomplete().filter(period::overlaps).isPresent());
        warn.accept(
                "warning.strata-history",
                own -> total.quality() == HistoryQuality.ADEQUATE
                        && own.baseline().quality() != HistoryQuality.ADEQUATE);
        List<Message> leftOut = judged.stream()
                .skip(1)
                .filter(own -> own.baseline().disturbances().stream()
                        .anyMatch(range -> total.disturbances().stream().noneMatch(range::overlaps)))
                .map(own -> Message.of(
                        "warning.stratum-periods",
                        names.apply(own.stratum()),
                        DataWarnings.listed(own.baseline().disturbances())))
                .toList();
        if (!leftOut.isEmpty()) {
            warnings.add(Message.of("warning.strata-periods-left-out", Message.firstOf(leftOut, MOST_NAMED)));
        }
    }

    public List<Message> warnings() {
        return List.copyOf(warnings);
    }

    /** A period inside the data that has no count keeps its row, with the count empty. */
    private Stream<Row> rows(Judged own) {
        TimeSeries series = own.estimates.counts();
        return periods.starts(period).stream()
                .filter(date -> !date.isBefore(series.start())
                        && (date.isBefore(series.date(series.size()))
                                || own.verdict.assessment().on(date).isPresent()))
                .map(date -> new Row(
                        own,
                        date,
                        own.verdict.assessment().on(date),
                        own.baseline().on(date)));
    }

    @Override
    public ResultTable table() {
        return ResultTable.of("excess", judged.stream().flatMap(this::rows).toList())
                .column("date", Row::date)
                .column("stratum", row -> names.apply(row.of.stratum()))
                .number("observed", 2, Row::observed)
                .number("expected", 2, row -> row.expectation.mean())
                .number("hi95", 2, row -> row.expectation.limit95())
                .number("hi99", 2, row -> row.expectation.limit99())
                .number("z", 2, row -> row.day.map(AssessedDay::z).orElse(Double.NaN))
                .column("in_excess", row -> row.of.inExcess(row.date))
                .number("estimate", 2, row -> row.day.map(AssessedDay::estimate).orElse(Double.NaN))
                .column(
                        "incomplete",
                        row -> row.of.estimates.isIncomplete(row.date)
                                || row.day
                                        .filter(day -> day.reportedShare() < 1)
                                        .isPresent())
                .build();
    }

    public ResultTable episodes() {
        List<StratumEpisode> all = judged.stream()
                .flatMap(own ->
                        own.verdict.episodes().stream().map(episode -> new StratumEpisode(own.stratum(), episode)))
                .toList();
        return episodeColumns(
                ResultTable.of("episodes", all).column("stratum", row -> names.apply(row.stratum)),
                StratumEpisode::episode);
    }

    /** Returns each stratum's excess in each year of the period and, if there are several, in all of it. */
    public ResultTable summary() {
        return ExcessSum.table(
                "summary", judged.stream().flatMap(own -> sums(own).stream()).toList(), names);
    }

    private List<ExcessSum> sums(Judged own) {
        return ExcessSum.of(own.verdict.assessment(), population);
    }

    public static <T> ResultTable episodeColumns(ResultTable.Builder<T> table, Function<T, Episode> episode) {
        return table.column("from", row -> episode.apply(row).period().from())
                .column("to", row -> episode.apply(row).period().to())
                .column("ongoing", row -> episode.apply(row).ongoing())
                .number("deaths", 0, row -> episode.apply(row).deaths())
                .number("expected", 0, row -> episode.apply(row).expected())
                .number("excess", 0, row -> episode.apply(row).excess())
                .number("lo95", 0, row -> episode.apply(row).low())
                .number("hi95", 0, row -> episode.apply(row).high())
                .build();
    }

    @Override
    public List<ResultTable> overview() {
        return List.of(table(), episodes());
    }

    @Override
    public String title(Texts texts) {
        return texts.say("excess.title", texts.date(period.from(), "medium"), texts.date(period.to(), "medium"));
    }

    @Override
    public Worksheet worksheet(Texts plain) {
        Texts texts = PeriodLayout.of(periods.frequency()).wording(plain, false);
        List<Judged> strata = judged.stream()
                .skip(1)
                .filter(own -> !own.stratum().isGridCell())
                .toList();
        Stream<Judged> charted = strata.size() <= MOST_CHARTED
                ? strata.stream()
                : strata.stream()
                        .sorted(Comparator.comparingDouble(own -> -own.verdict.episodes().stream()
                                .mapToDouble(Episode::excess)
                                .sum()))
                        .limit(MOST_CHARTED);
        String opening = String.join(
                " ",
                texts.say("worksheet.unsuppressed"),
                strata.size() > MOST_CHARTED ? texts.say("excess.largest", MOST_CHARTED, strata.size()) : "");
        return new Worksheet(Stream.concat(
                        Stream.of(section(judged.get(0), opening, texts)), charted.map(own -> section(own, "", texts)))
                .toList());
    }

    private Worksheet.Section section(Judged own, String opening, Texts texts) {
        Stratum stratum = own.stratum();
        List<Figure> figures = rows(own)
                .map(row -> own.estimates.isIncomplete(row.date)
                        ? Figure.ofIncomplete(
                                stratum, periods.holding(row.date), row.observed(), Optional.of(row.expectation))
                        : Figure.ofPeriod(
                                stratum,
                                periods.holding(row.date),
                                row.day.map(AssessedDay::count).orElse(DayEstimate.complete(row.date, Double.NaN)),
                                row.day,
                                false))
                .toList();
        Baseline baseline = own.baseline();
        ExcessTables tables = new ExcessTables(texts, part -> MortalityWording.usualLabel(part, texts));
        String text = Stream.of(
                        stratum.isTotal()
                                ? texts.say(
                                        "baseline." + Names.of(baseline.method()),
                                        baseline.fittedOn().from(),
                                        baseline.fittedOn().to())
                                : "",
                        MortalityWording.leftOut(baseline, texts),
                        tables.notes(sums(own)),
                        opening)
                .collect(Collectors.joining(" "))
                .strip();
        return new Worksheet.Section(
                MortalityWording.usualLabel(stratum, texts),
                text,
                figures.isEmpty()
                        ? List.of()
                        : List.of(MortalityCharts.overTime(figures, own.verdict.episodes(), texts)),
                List.of(
                        tables.bySpan(sums(own)),
                        Worksheet.Printed.of(
                                episodeColumns(ResultTable.of("episodes", own.verdict.episodes()), episode -> episode),
                                texts)));
    }
}
