package dev.vigia.bulletin.mortality;

import dev.vigia.Names;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.render.Chart;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Worksheet;
import dev.vigia.rules.Decision;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code mortality.ftlx} shows, in one language. Every count in it comes from {@link PublishedFigures}. */
public final class MortalityPage {
    /** A stratum's last week and last days. */
    public record Panel(String label, Figure week, List<Figure> days, Chart chart, boolean alerted) {
        public boolean hasFigures() {
            return days.stream().anyMatch(day -> !day.isWithheld());
        }
    }

    /** A row of the region by age grid; a cell that the data do not have is null. */
    public record GridRow(String label, List<@Nullable Figure> cells, Figure whole) {}

    private final Surveillance.Situation now;
    private final Optional<Surveillance.Situation> before;
    private final ResultTable trackRecord;
    private final PublishedFigures figures;
    private final MortalitySettings settings;
    private final MortalityWording narrator;
    private final Texts texts;

    MortalityPage(
            Surveillance.Situation now,
            Optional<Surveillance.Situation> before,
            ResultTable trackRecord,
            PublishedFigures figures,
            MortalitySettings settings,
            Texts texts) {
        this.now = now;
        this.before = before;
        this.trackRecord = trackRecord;
        this.figures = figures;
        this.settings = settings;
        this.texts = texts;
        narrator = new MortalityWording(settings, texts);
    }

    public String status() {
        return MortalityWording.status(now);
    }

    /** The first alert on each subject, in order of rank. */
    public List<FiredRule> alerts() {
        return now.alerts().ranking().leading().stream()
                .map(alert -> narrator.alert(alert, now, figures))
                .toList();
    }

    /** The first alert on the feed, unless it is the headline already. */
    public List<FiredRule> feedWarnings() {
        return now.alerts().ranking().leading().stream()
                .skip(1)
                .filter(alert -> !now.alerts().strata().containsKey(alert))
                .map(alert -> narrator.alert(alert, now, figures))
                .toList();
    }

    public boolean hasMortalityAlert() {
        return !now.alerts().strata().isEmpty();
    }

    public String headline() {
        return alerts().stream().findFirst().map(FiredRule::message).orElseGet(this::quietSentence);
    }

    /** Speaks of the newest day that a delivery has covered, never of a projection. */
    public String quietSentence() {
        return total().days().stream()
                .filter(day -> !day.isWithheld()
                        && day.date().isBefore(now.deliveries().lastDelivery()))
                .reduce((earlier, later) -> later)
                .map(day -> texts.say(
                        "mortality.quiet.figures", texts.date(day.date(), "day"), day.estimate(), day.expected()))
                .orElse(texts.say("mortality.quiet"));
    }

    public Panel total() {
        return panel(Stratum.TOTAL);
    }

    public List<Panel> regions() {
        return strata(stratum -> stratum.dimension().equals(Stratum.GROUP)
                        || stratum.dimension().equals(Stratum.REGION))
                .map(this::panel)
                .toList();
    }

    /** Ages, sexes and whatever else divides the population. */
    public List<Panel> others() {
        return strata(stratum -> !stratum.isTotal()
                        && !stratum.dimension().equals(Stratum.GROUP)
                        && !stratum.dimension().equals(Stratum.REGION))
                .map(this::panel)
                .toList();
    }

    private Stream<Stratum> strata(Predicate<Stratum> kept) {
        return now.feed().strata().stream()
                .filter(stratum -> !stratum.isGridCell())
                .filter(kept);
    }

    private Panel panel(Stratum stratum) {
        List<Figure> days = figures.daily(stratum, now.recentDays());
        return new Panel(
                narrator.label(stratum),
                week(stratum),
                days,
                MortalityCharts.recent(days, texts, stratum.isTotal()),
                now.alerts().strata().containsValue(stratum));
    }

    private Figure week(Stratum stratum) {
        return figures.of(stratum, figures.lastWeek()).orElseThrow();
    }

    private List<Stratum> ages() {
        return strata(stratum -> stratum.dimension().equals(Stratum.AGE)).toList();
    }

    public List<String> gridColumns() {
        return ages().stream().map(narrator::label).toList();
    }

    /** Empty when the feed does not cross region with age. The last row is the whole population. */
    public List<GridRow> grid() {
        if (now.feed().strata().stream().noneMatch(Stratum::isGridCell)) {
            return List.of();
        }
        return Stream.concat(strata(stratum -> stratum.dimension().equals(Stratum.REGION)), Stream.of(Stratum.TOTAL))
                .map(region -> new GridRow(
                        narrator.label(region),
                        ages().stream()
                                .map(age -> figures.of(region.isTotal() ? age : age.within(region), figures.lastWeek())
                                        .orElse(null))
                                .toList(),
                        week(region)))
                .toList();
    }

    public @Nullable LocalDate previousDay() {
        return before.map(Surveillance.Situation::asOf).orElse(null);
    }

    public List<String> changes() {
        return before.map(earlier -> narrator.changes(earlier, now, figures)).orElse(List.of());
    }

    public Chart yearChart() {
        return MortalityCharts.overTime(
                new DateRange(now.asOf().minusYears(1), now.recentDays().to())
                        .dates().stream()
                                .map(day -> figures.on(Stratum.TOTAL, day)
                                        .orElseGet(() -> Figure.ofPeriod(
                                                Stratum.TOTAL, new DateRange(day, day), Double.NaN, Optional.empty())))
                                .toList(),
                now.total().episodes(),
                texts);
    }

    public @Nullable Episode yearSoFar() {
        return figures.yearSoFar().map(figures::published).orElse(null);
    }

    public List<Episode> episodes() {
        return now.total().episodes().stream().map(figures::published).toList();
    }

    public DeliveryRecord deliveries() {
        return now.deliveries();
    }

    public Chart deliveryChart() {
        return MortalityCharts.deliveries(now.deliveries(), settings.suppressBelow(), texts);
    }

    /** A line for each cause for which rows were set aside. */
    public List<String> setAside() {
        return now.setAside().stream()
                .collect(Collectors.groupingBy(SetAside::cause, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(cause -> texts.say(
                        "set-aside." + Names.of(cause.getKey()),
                        cause.getValue() < settings.suppressBelow()
                                ? "<" + settings.suppressBelow()
                                : cause.getValue()))
                .toList();
    }

    public MortalitySettings settings() {
        return settings;
    }

    public String method() {
        return Names.of(settings.nowcast().method());
    }

    public Baseline baseline() {
        return now.total().assessment().baseline();
    }

    public Worksheet.Printed trackRecord() {
        return Worksheet.Printed.of(trackRecord, texts);
    }

    /** Every alert, then each stratum's newest firing of each row that starts or warns of an excess in the last days. */
    public List<FiredRule> firings() {
        List<FiredRule> firings = new ArrayList<>(now.alerts().ranking().all().stream()
                .map(alert -> narrator.alert(alert, now, figures))
                .toList());
        now.verdicts().forEach((stratum, verdict) -> {
            Map<Integer, Decision> newest = new TreeMap<>();
            verdict.signals().stream()
                    .filter(signal -> isNews(signal, verdict)
                            && figures.on(stratum, signal.fact().date())
                                    .filter(day -> !day.isWithheld())
                                    .isPresent())
                    .forEach(signal -> newest.put(signal.row().position(), signal));
            newest.values()
                    .forEach(signal ->
                            firings.add(narrator.decision(signal, stratum, signal.result("signal"), figures)));
        });
        return firings;
    }

    /** The end signal fires on every quiet day, and matters only on the first after an episode. */
    private boolean isNews(Decision signal, EpisodeRules.Verdict verdict) {
        return now.recentDays().contains(signal.fact().date())
                && (!signal.result("signal").equals("end")
                        || verdict.closings().contains(signal.fact().date()));
    }
}
