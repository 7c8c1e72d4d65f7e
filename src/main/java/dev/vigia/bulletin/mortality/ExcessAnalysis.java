package dev.vigia.bulletin.mortality;

import static java.util.Objects.requireNonNull;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.Analysis;
import dev.vigia.input.mortality.MortalityInput;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.BaselineMethod;
import dev.vigia.mortality.baseline.BaselineOptions;
import dev.vigia.mortality.baseline.Expectation;
import dev.vigia.mortality.excess.AssessedDay;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.mortality.nowcast.DayEstimate;
import dev.vigia.mortality.nowcast.Nowcast;
import dev.vigia.mortality.nowcast.NowcastOptions;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.series.DateRange;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The result of {@code vigia excess}: each stratum against a baseline fitted on the time before. */
public final class ExcessAnalysis implements Analysis {
    private record Row(
            EpisodeRules.Verdict verdict, LocalDate date, Optional<AssessedDay> day, Expectation expectation) {}

    private record StratumEpisode(Stratum stratum, Episode episode) {}

    private final DateRange period;
    private final BaselineMethod method;
    private final Map<Stratum, TimeSeries> counts = new LinkedHashMap<>();
    private final List<EpisodeRules.Verdict> verdicts;
    private final List<String> warnings = new ArrayList<>();
    private final Function<Stratum, String> names;

    /** With reports by date of arrival, the last days are corrected by {@code nowcast}. */
    public ExcessAnalysis(
            MortalityInput input,
            Optional<MortalityInput> history,
            DateRange period,
            BaselineOptions options,
            NowcastOptions nowcast,
            RuleFiles files) {
        this.period = period;
        method = options.method();
        Map<Stratum, TimeSeries> series = history.isEmpty() ? input.series() : joined(input, history);
        series.forEach((stratum, values) -> {
            TimeSeries usable = method == BaselineMethod.EUROMOMO ? values.byWeek() : values;
            if (stratum.isTotal() || Baseline.hasHistory(usable, period.from(), options)) {
                counts.put(stratum, usable);
            }
        });
        if (counts.size() < series.size()) {
            warnings.add((series.size() - counts.size()) + " strata have under a year of history before "
                    + period.from() + " and were left out");
        }
        names = StratumNames.of(counts.keySet());
        Optional<Nowcast> corrected = input.reports()
                .filter(feed -> method == BaselineMethod.SERFLING
                        && !period.to().isBefore(feed.lastDelivery().minusDays(nowcast.maxDelay())))
                .map(feed -> Nowcast.of(feed, feed.lastDelivery(), nowcast));
        corrected.ifPresent(last -> warnings.add("the " + nowcast.maxDelay() + " days before " + last.asOf()
                + " are incomplete: z and in_excess use their estimates"));
        List<Assessment> assessments = List.copyOf(counts.entrySet()).parallelStream()
                .map(entry -> Assessment.of(
                        entry.getKey(),
                        Baseline.fit(entry.getValue(), period.from(), entry.getKey(), options),
                        entry.getValue(),
                        period,
                        corrected.map(last -> last.of(entry.getKey())).orElse(List.of())))
                .toList();
        if (assessments.get(0).days().isEmpty()) {
            throw new InputException(
                    input.name(),
                    "there are no counts from " + period.from() + " to " + period.to(),
                    "Choose a period that the data cover");
        }
        verdicts = assessments.stream().map(new EpisodeRules(files)::decide).toList();
    }

    private static Map<Stratum, TimeSeries> joined(MortalityInput input, Optional<MortalityInput> history) {
        MortalityData data = JoinedInputs.of(input, history);
        Map<Stratum, TimeSeries> series = new LinkedHashMap<>();
        data.feed()
                .strata()
                .forEach(stratum -> series.put(
                        stratum, data.counts(stratum, data.feed().lastDelivery().minusDays(1))));
        return series;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A day inside the data that has no count keeps its row, with the count empty. */
    private Stream<Row> rows(EpisodeRules.Verdict verdict) {
        Assessment assessment = verdict.assessment();
        TimeSeries series = requireNonNull(counts.get(assessment.stratum()));
        return IntStream.range(0, series.size())
                .filter(i -> period.overlaps(new DateRange(series.date(i), series.lastDay(i))))
                .mapToObj(series::date)
                .map(date -> new Row(
                        verdict,
                        date,
                        assessment.on(date),
                        assessment.baseline().on(date)));
    }

    @Override
    public ResultTable table() {
        return ResultTable.of("excess", verdicts.stream().flatMap(this::rows).toList())
                .column("date", Row::date)
                .column("stratum", row -> names.apply(row.verdict.assessment().stratum()))
                .number(
                        "observed",
                        2,
                        row -> requireNonNull(
                                        counts.get(row.verdict.assessment().stratum()))
                                .valueOn(row.date))
                .number("expected", 2, row -> row.expectation.mean())
                .number("hi95", 2, row -> row.expectation.limit95())
                .number("hi99", 2, row -> row.expectation.limit99())
                .number("z", 2, row -> row.day.map(AssessedDay::z).orElse(Double.NaN))
                .column("in_excess", row -> row.verdict.episodeOn(row.date).isPresent())
                .number("estimate", 2, row -> row.day.map(AssessedDay::estimate).orElse(Double.NaN))
                .build();
    }

    public ResultTable episodes() {
        List<StratumEpisode> all = verdicts.stream()
                .flatMap(verdict -> verdict.episodes().stream()
                        .map(episode -> new StratumEpisode(verdict.assessment().stratum(), episode)))
                .toList();
        return episodeColumns(
                ResultTable.of("episodes", all).column("stratum", row -> names.apply(row.stratum)),
                StratumEpisode::episode);
    }

    static <T> ResultTable episodeColumns(ResultTable.Builder<T> table, Function<T, Episode> episode) {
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
    public Worksheet worksheet(Texts texts) {
        return new Worksheet(verdicts.stream()
                .filter(verdict -> !verdict.assessment().stratum().isGridCell())
                .map(verdict -> {
                    Stratum stratum = verdict.assessment().stratum();
                    List<Figure> days = rows(verdict)
                            .map(row -> Figure.ofDay(
                                    stratum,
                                    row.day.map(AssessedDay::count).orElse(DayEstimate.complete(row.date, Double.NaN)),
                                    row.day,
                                    false))
                            .toList();
                    Baseline baseline = verdict.assessment().baseline();
                    String text = texts.say(
                                    "baseline." + Names.of(method),
                                    baseline.fittedOn().from(),
                                    baseline.fittedOn().to())
                            + " " + texts.say("worksheet.unsuppressed");
                    return new Worksheet.Section(
                            MortalityWording.usualLabel(stratum, texts),
                            stratum.isTotal() ? text : "",
                            List.of(MortalityCharts.overTime(days, verdict.episodes(), texts)),
                            List.of(Worksheet.Printed.of(
                                    episodeColumns(ResultTable.of("episodes", verdict.episodes()), episode -> episode),
                                    texts)));
                })
                .toList());
    }
}
