package dev.vigia.bulletin.mortality.page;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.mortality.estimate.Situation;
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
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.render.Chart;
import dev.vigia.render.RegionMap;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code mortality.ftlx} shows, in one language. Every count in it comes from {@link PublishedFigures}. Users'
 * templates read the public members, so each keeps its name and its place, even if another class does the work.
 */
public final class MortalityPage {

    private final MortalityConclusions run;
    private final Situation now;
    private final PublishedFigures figures;
    private final ShownStrata shown;
    private final Optional<ExcessMap> map;
    private final MortalityWording wording;
    private final Texts texts;
    private final AlertSentences sentences;
    private final StratumPanels panels;
    private final CumulativeExcess excess;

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
        sentences = new AlertSentences(now, run.trust(), figures, wording, texts);
        panels = new StratumPanels(now, figures, shown, wording, texts);
        excess = new CumulativeExcess(
                run.settings(), now, figures, shown, new ExcessTables(texts, wording::label), texts);
    }

    Texts texts() {
        return texts;
    }

    AlertSentences sentences() {
        return sentences;
    }

    StratumPanels panels() {
        return panels;
    }

    public String status() {
        return MortalityWording.status(now);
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

    public @Nullable RegionMap map() {
        return map.map(shaded -> shaded.in(texts)).orElse(null);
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
        return map.map(shaded -> shaded.in(texts).toSvg(title));
    }

    /** Returns whether a figure of the newest seven days, week or month is too high to be chance. */
    public boolean standsOut(Figure figure) {
        return shown.standsOut(figure);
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
        return now.baseline().orElseThrow(() -> InputException.of("error.baseline-needs-history"));
    }

    public String baselineMethod() {
        return Names.of(baseline().method());
    }

    public Worksheet.Printed trackRecord() {
        return Worksheet.Printed.of(run.trackRecord(), texts);
    }

    public List<FiredRule> alerts() {
        return sentences.alerts();
    }

    public String trust() {
        return sentences.trust();
    }

    public List<String> furtherAlerts() {
        return sentences.furtherAlerts();
    }

    public List<String> furtherSubjects() {
        return sentences.furtherSubjects();
    }

    public List<String> notices() {
        return sentences.notices();
    }

    public List<FiredRule> feedWarnings() {
        return sentences.feedWarnings();
    }

    public String headline() {
        return sentences.headline();
    }

    public String quietSentence() {
        return sentences.quietSentence();
    }

    public Panel total() {
        return panels.total();
    }

    public List<Panel> regions() {
        return panels.regions();
    }

    public List<Panel> chartedRegions() {
        return panels.chartedRegions();
    }

    public String ranking() {
        return panels.ranking();
    }

    public List<Panel> others() {
        return panels.others();
    }

    public Chart yearChart() {
        return panels.yearChart();
    }

    public List<String> gridColumns() {
        return panels.gridColumns();
    }

    public List<GridRow> grid() {
        return panels.grid();
    }

    public @Nullable Episode yearSoFar() {
        return excess.yearSoFar();
    }

    public Worksheet.Printed byYear() {
        return excess.byYear();
    }

    public String byYearNotes() {
        return excess.byYearNotes();
    }

    public String byStratumTitle() {
        return excess.byStratumTitle();
    }

    public Worksheet.Printed byStratum() {
        return excess.byStratum();
    }

    public List<Episode> episodes() {
        return excess.episodes();
    }

    public @Nullable Episode currentEpisode() {
        return excess.currentEpisode();
    }

    public List<FiredRule> firings() {
        return new AnnexFirings(now, figures, shown, wording).after(sentences.allAlerts());
    }
}
