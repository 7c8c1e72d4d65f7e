package dev.vigia.bulletin.mortality.page;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.mortality.estimate.ExcessSum;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.estimate.YearlyExcess;
import dev.vigia.bulletin.mortality.publish.ExcessMap;
import dev.vigia.bulletin.mortality.publish.ExcessTables;
import dev.vigia.bulletin.mortality.publish.Figure;
import dev.vigia.bulletin.mortality.publish.MortalityCharts;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.PublishedFigures;
import dev.vigia.bulletin.mortality.publish.ShownStrata;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.HistoryQuality;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.render.Chart;
import dev.vigia.render.RegionMap;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.Alert;
import dev.vigia.rules.Decision;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.series.DateRange;
import dev.vigia.series.Frequency;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code mortality.ftlx} shows, in one language. Every count in it comes from {@link PublishedFigures}. Members
 * that speak of days and weeks keep their names for weekly and monthly data, because users' templates read them.
 */
public final class MortalityPage {

    /** The annex lists this many firings at most; the JSON has every alert. */
    private static final int MOST_FIRINGS = 40;

    /**
     * One stratum.
     *
     * @param week its newest seven days, week or month
     * @param days its last periods
     */
    public record Panel(String label, Figure week, List<Figure> days, Chart chart, boolean alerted) {

        public boolean hasFigures() {
            return days.stream().anyMatch(day -> !day.isWithheld());
        }
    }

    /** A row of the region by age grid. A cell that the data do not have is null. */
    public record GridRow(String label, List<@Nullable Figure> cells, Figure whole) {}

    private final MortalityConclusions run;
    private final Situation now;
    private final PublishedFigures figures;
    private final ShownStrata shown;
    private final Optional<ExcessMap> map;
    private final MortalityWording wording;
    private final ExcessTables tables;
    private final Texts texts;

    MortalityPage(
            MortalityConclusions run,
            PublishedFigures figures,
            ShownStrata shown,
            Optional<ExcessMap> map,
            Texts plain) {
        this.run = run;
        this.figures = figures;
        now = run.now();
        texts = PeriodLayout.wording(plain, now.feed());
        this.shown = shown;
        this.map = map;
        wording = new MortalityWording(run.settings(), now, figures, texts);
        tables = new ExcessTables(texts, wording::label);
    }

    Texts texts() {
        return texts;
    }

    public String status() {
        return MortalityWording.status(now);
    }

    private List<Alert> leading() {
        return now.alerts().ranking().leading();
    }

    private Stream<Alert> further() {
        return leading().stream().skip(1).filter(this::isAboutDeaths);
    }

    private boolean isAboutDeaths(Alert alert) {
        return now.alerts().strata().containsKey(alert);
    }

    /** Returns the first alert on each subject, in order of rank. */
    public List<FiredRule> alerts() {
        return leading().stream().map(wording::alert).toList();
    }

    /** Returns every alert, each with what is known of how far to trust it, for messages that have no other place for that. */
    List<FiredRule> alertsWithTrust() {
        return now.alerts().ranking().all().stream()
                .map(alert -> wording.alert(alert).followedBy(trust(alert)))
                .toList();
    }

    List<FiredRule> allAlerts() {
        return now.alerts().ranking().all().stream().map(wording::alert).toList();
    }

    private String trust(Alert alert) {
        return Optional.ofNullable(run.trust().get(alert)).map(wording::trust).orElse("");
    }

    /** Says how far to trust the headline. It is empty unless the headline rests on incomplete data. */
    public String trust() {
        return leading().stream().findFirst().map(this::trust).orElse("");
    }

    /** Returns the alerts on deaths after the headline, each with its chance of holding if its data are incomplete. */
    public List<String> furtherAlerts() {
        return further()
                .map(alert -> wording.alert(alert)
                        .followedBy(Optional.ofNullable(run.trust().get(alert))
                                .filter(trust -> !Double.isNaN(trust.chance()))
                                .map(trust -> texts.say("mortality.trust.short", wording.chance(trust)))
                                .orElse(""))
                        .message())
                .toList();
    }

    /** Returns whom each of {@link #furtherAlerts()} is about. */
    public List<String> furtherSubjects() {
        return further().map(alert -> wording.alert(alert).subject()).toList();
    }

    /** Returns the warnings of page one: about the feed, the last periods and the history. */
    public List<String> notices() {
        return Stream.concat(feedAlerts().map(FiredRule::message), doubts()).toList();
    }

    /** Returns the {@link #notices} and the {@link #trust}, in the form in which the first release's template prints warnings. */
    public List<FiredRule> feedWarnings() {
        return Stream.concat(
                        feedAlerts(),
                        Stream.concat(doubts(), Stream.of(trust()))
                                .filter(text -> !text.isEmpty())
                                .map(text -> FiredRule.notice(text, now.asOf())))
                .toList();
    }

    private Stream<FiredRule> feedAlerts() {
        return leading().stream().skip(1).filter(alert -> !isAboutDeaths(alert)).map(wording::alert);
    }

    private Stream<String> doubts() {

        return Stream.concat(
                now
                        .estimates()
                        .of(Stratum.TOTAL)
                        .incomplete()
                        .map(range -> texts.say("mortality.incomplete", span(range)))
                        .stream(),
                now
                        .baseline()
                        .filter(baseline -> baseline.quality() != HistoryQuality.ADEQUATE)
                        .map(baseline -> texts.say(
                                "mortality.history." + Names.of(baseline.quality()), span(baseline.fittedOn())))
                        .stream());
    }

    /** Names the long periods of unusual mortality that the baseline left out. It is empty if there are none. */
    public String leftOut() {
        return now.baseline()
                .map(baseline -> MortalityWording.leftOut(baseline, texts))
                .orElse("");
    }

    public boolean hasMortalityAlert() {
        return !now.alerts().strata().isEmpty();
    }

    public String headline() {
        return leading().stream()
                .findFirst()
                .map(alert -> wording.alert(alert).message())
                .orElseGet(this::quietSentence);
    }

    /** Speaks of the newest period that is over and that a delivery has covered, never of a projection. */
    public String quietSentence() {
        if (!hasBaseline()) {
            return texts.say("mortality.history.none");
        }
        return figures.each(Stratum.TOTAL, now.estimates().recent()).stream()
                .filter(figure -> !figure.isWithheld()
                        && figure.date().isBefore(now.deliveries().lastDelivery()))
                .reduce((earlier, later) -> later)
                .map(figure -> texts.say(
                        "mortality.quiet.figures",
                        wording.period(figure.period().from()),
                        figure.estimate(),
                        figure.expected(),
                        wording.onPeriod(figure.period().from())))
                .orElse(texts.say("mortality.quiet"));
    }

    /** Returns whether the data are weeks or months without report dates, which are shown as counted. */
    public boolean countsOnly() {
        return PeriodLayout.countsOnly(now.feed());
    }

    /** Names a run of periods by its first and last. */
    public String span(DateRange span) {
        return MortalityWording.span(span, texts);
    }

    /** Returns the number of days, weeks or months in a span. */
    public int length(DateRange span) {
        return now.feed().periods().starts(span).size();
    }

    public Panel total() {
        return panel(Stratum.TOTAL);
    }

    /** Returns the regions that are listed: all of them, or the first in rank if there are many. */
    public List<Panel> regions() {
        return shown.regions().stream().map(this::panel).toList();
    }

    public List<Panel> chartedRegions() {
        return shown.chartedRegions().stream().map(this::panel).toList();
    }

    /** Says which of many regions are listed. It is empty if all are. */
    public String ranking() {
        return shown.ranksRegions()
                ? texts.say(
                        "mortality.ranked",
                        shown.regions().stream()
                                .filter(shown.allRegions()::contains)
                                .count(),
                        shown.allRegions().size())
                : "";
    }

    public @Nullable RegionMap map() {
        return map.map(excess -> excess.in(texts)).orElse(null);
    }

    /** Names the regions that the map lacks. It is empty if there are none. */
    public String notOnMap() {
        List<String> names = map.map(ExcessMap::regionsWithoutShape).orElse(List.of()).stream()
                .map(wording::label)
                .toList();
        return names.isEmpty() ? "" : texts.say("map.lacks", wording.few(names));
    }

    /** The image can be shown apart from the PDF, so its title says what it shows and whether the data are simulated. */
    Optional<String> mapAsSvg() {
        String title = texts.say("map.title", span(now.estimates().lead()))
                + (settings().isSimulated() ? " (" + texts.say("simulated") + ")" : "");
        return map.map(excess -> excess.in(texts).toSvg(title));
    }

    /** Returns whether a figure of the newest seven days, week or month is too high to be chance. */
    public boolean standsOut(Figure figure) {
        return shown.standsOut(figure);
    }

    /** Returns the ages, sexes and whatever else divides the population. */
    public List<Panel> others() {
        return shown.others().stream().map(this::panel).toList();
    }

    private Panel panel(Stratum stratum) {
        List<Figure> days = figures.each(stratum, now.estimates().recent());
        return new Panel(
                wording.label(stratum),
                figures.lead(stratum),
                days,
                MortalityCharts.recent(days, texts, stratum.isTotal()),
                shown.isAlerted(stratum));
    }

    /** Returns the charts that the console offers: the total's two, and then one for each stratum. */
    List<ChartFile.Entry> charts() {
        Stream<ChartFile.Entry> recent = now.strata().stream()
                .filter(stratum -> !stratum.isGridCell())
                .map(stratum -> new ChartFile.Entry(
                        wording.label(stratum),
                        MortalityCharts.recent(
                                figures.each(stratum, now.estimates().recent()), texts, true),
                        0));
        List<ChartFile.Entry> charts = new ArrayList<>(recent.toList());
        charts.add(1, new ChartFile.Entry(wording.label(Stratum.TOTAL) + ": " + span(now.charted()), yearChart(), 0));
        return charts;
    }

    private List<Stratum> ages() {
        return shown.others().stream()
                .filter(stratum -> stratum.dimension().equals(Stratum.AGE))
                .toList();
    }

    public List<String> gridColumns() {
        return ages().stream().map(wording::label).toList();
    }

    /** Returns the region by age grid, or nothing if the feed does not cross them. The last row is the whole population. */
    public List<GridRow> grid() {
        if (now.strata().stream().noneMatch(Stratum::isGridCell)) {
            return List.of();
        }
        List<Stratum> ages = ages();
        return Stream.concat(
                        shown.regions().stream()
                                .filter(stratum -> stratum.dimension().equals(Stratum.REGION)),
                        Stream.of(Stratum.TOTAL))
                .map(region -> new GridRow(
                        wording.label(region),
                        ages.stream()
                                .map(age -> figures.of(
                                                region.isTotal() ? age : age.within(region),
                                                now.estimates().lead())
                                        .orElse(null))
                                .toList(),
                        figures.lead(region)))
                .toList();
    }

    public @Nullable LocalDate previousDay() {
        return run.before().map(Situation::asOf).orElse(null);
    }

    public List<String> changes() {
        return run.before()
                .map(before ->
                        new Changes(before, now, figures, wording, settings().suppressBelow()).lines())
                .orElse(List.of());
    }

    public Chart yearChart() {
        return MortalityCharts.overTime(figures.each(Stratum.TOTAL, now.charted()), now.episodes(), texts);
    }

    /** Returns the year so far against the baseline of the alerts. {@link #byYear} sets it against a usual year. */
    public @Nullable Episode yearSoFar() {
        return figures.yearSoFar().map(figures::published).orElse(null);
    }

    private List<ExcessSum> totalByYear() {
        return figures.yearly().stream().filter(sum -> sum.stratum().isTotal()).toList();
    }

    /** Returns the total's excess over a usual year, by year. It has no rows if the history is too short. */
    public Worksheet.Printed byYear() {
        return tables.bySpan(totalByYear());
    }

    public String byYearNotes() {
        return Stream.of(
                        texts.say(settings().excessSince().isPresent() ? "excess.usual.since" : "excess.usual.each"),
                        now.feed().frequency() == Frequency.WEEKLY ? texts.say("excess.whole-weeks") : "",
                        tables.notes(totalByYear()))
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Returns the sum that is broken down by stratum: the whole span, or else the newest year that is not very young. */
    private Optional<ExcessSum> mainSum() {
        List<ExcessSum> sums = totalByYear();
        return sums.stream()
                .filter(sum -> sum.sum().period().days() > YearlyExcess.YOUNG_YEAR_DAYS)
                .reduce((earlier, later) -> later)
                .or(() -> sums.stream().findFirst());
    }

    public String byStratumTitle() {
        return mainSum()
                .map(sum -> texts.say("excess.by-stratum", tables.span(sum)))
                .orElse("");
    }

    public Worksheet.Printed byStratum() {
        Map<Stratum, ExcessSum> sums = figures.yearly().stream()
                .filter(sum ->
                        mainSum().filter(main -> main.year().equals(sum.year())).isPresent())
                .collect(Collectors.toMap(ExcessSum::stratum, sum -> sum));
        return tables.byStratum(Stream.concat(shown.regions().stream(), shown.others().stream())
                .filter(sums::containsKey)
                .map(sums::get)
                .toList());
    }

    public List<Episode> episodes() {
        return now.episodes().stream().map(figures::published).toList();
    }

    /** Returns the total's episode if the headline figures are the end of a longer one. */
    public @Nullable Episode currentEpisode() {
        DateRange lead = now.estimates().lead();
        return episodes().stream()
                .filter(episode -> episode.ongoing()
                        && episode.period().overlaps(lead)
                        && episode.period().from().isBefore(lead.from())
                        && !Double.isNaN(episode.deaths()))
                .findFirst()
                .orElse(null);
    }

    public DeliveryRecord deliveries() {
        return now.deliveries();
    }

    /** Returns the last day that the counts cover, if they have no report dates. */
    public LocalDate lastCounted() {
        return now.deliveries().lastDelivery().minusDays(1);
    }

    public Chart deliveryChart() {
        return MortalityCharts.deliveries(now.deliveries(), settings().suppressBelow(), texts);
    }

    /** Returns a line for each cause for which rows were set aside. */
    public List<String> setAside() {
        int smallest = settings().suppressBelow();
        return now.estimates().feedState().rejected().stream()
                .collect(Collectors.groupingBy(SetAside::cause, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(cause -> texts.say(
                        "set-aside." + Names.of(cause.getKey()),
                        cause.getValue() < smallest ? "<" + smallest : cause.getValue()))
                .toList();
    }

    public MortalitySettings settings() {
        return run.settings();
    }

    public String method() {
        return countsOnly() ? "none" : Names.of(settings().method());
    }

    public boolean hasBaseline() {
        return now.baseline().isPresent();
    }

    /**
     * Returns the baseline of the total.
     *
     * @throws InputException if there is none, for a template that does not ask {@link #hasBaseline} first
     */
    public Baseline baseline() {
        return now.baseline()
                .orElseThrow(() -> new InputException(
                        "a baseline needs a year of history",
                        "A report's \"history\" key, or --history, names a file of earlier counts"));
    }

    public String baselineMethod() {
        return Names.of(baseline().method());
    }

    public Worksheet.Printed trackRecord() {
        return Worksheet.Printed.of(run.trackRecord(), texts);
    }

    /** Returns the alerts, and then the newest firing of each signal in the last periods of each stratum that is shown. */
    public List<FiredRule> firings() {
        List<FiredRule> firings = new ArrayList<>(allAlerts());
        Stream.of(
                        List.of(Stratum.TOTAL),
                        shown.ranksRegions() ? shown.chartedRegions() : shown.regions(),
                        shown.others())
                .flatMap(List::stream)
                .forEach(stratum -> {
                    Map<Integer, Decision> newest = new TreeMap<>();
                    Optional.ofNullable(now.verdicts().get(stratum))
                            .map(EpisodeRules.Verdict::notableSignals)
                            .orElse(List.of())
                            .stream()
                            .filter(signal -> now.estimates()
                                            .recent()
                                            .contains(signal.fact().date())
                                    && figures.on(stratum, signal.fact().date())
                                            .filter(day -> !day.isWithheld())
                                            .isPresent())
                            .forEach(signal -> newest.put(signal.row().position(), signal));
                    newest.values()
                            .forEach(signal -> firings.add(wording.decision(signal, stratum, signal.result("signal"))));
                });
        return shown.ranksRegions() ? firings.stream().limit(MOST_FIRINGS).toList() : firings;
    }
}
