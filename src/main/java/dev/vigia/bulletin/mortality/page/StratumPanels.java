package dev.vigia.bulletin.mortality.page;

import dev.vigia.bulletin.ChartFile;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.publish.Figure;
import dev.vigia.bulletin.mortality.publish.MortalityCharts;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.PublishedFigures;
import dev.vigia.bulletin.mortality.publish.ShownStrata;
import dev.vigia.mortality.Stratum;
import dev.vigia.render.Chart;
import dev.vigia.render.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays out the figures of the strata as panels, charts and a grid. */
record StratumPanels(
        Situation now, PublishedFigures figures, ShownStrata shown, MortalityWording wording, Texts texts) {
    Panel total() {
        return panel(Stratum.TOTAL);
    }

    /** Returns the regions that are listed: all of them, or the first in rank if there are many. */
    List<Panel> regions() {
        return shown.regions().stream().map(this::panel).toList();
    }

    List<Panel> chartedRegions() {
        return shown.chartedRegions().stream().map(this::panel).toList();
    }

    /** Says which of many regions are listed. It is empty if all are. */
    String ranking() {
        return shown.ranksRegions()
                ? texts.say(
                        "mortality.ranked",
                        shown.regions().stream()
                                .filter(shown.allRegions()::contains)
                                .count(),
                        shown.allRegions().size())
                : "";
    }

    /** Returns the ages, sexes and whatever else divides the population. */
    List<Panel> others() {
        return shown.others().stream().map(this::panel).toList();
    }

    private Panel panel(Stratum stratum) {
        List<Figure> recentPeriods = figures.each(stratum, now.estimates().recent());
        return new Panel(
                wording.label(stratum),
                figures.lead(stratum),
                recentPeriods,
                MortalityCharts.recent(recentPeriods, texts, stratum.isTotal()),
                shown.isAlerted(stratum));
    }

    Chart yearChart() {
        return MortalityCharts.overTime(figures.each(Stratum.TOTAL, now.charted()), now.episodes(), texts);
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
        charts.add(
                1,
                new ChartFile.Entry(
                        wording.label(Stratum.TOTAL) + ": " + MortalityWording.span(now.charted(), texts),
                        yearChart(),
                        0));
        return charts;
    }

    private List<Stratum> ages() {
        return shown.others().stream()
                .filter(stratum -> stratum.dimension().equals(Stratum.AGE))
                .toList();
    }

    List<String> gridColumns() {
        return ages().stream().map(wording::label).toList();
    }

    /** Returns the region by age grid, or nothing if the feed does not cross them. The last row is the whole population. */
    List<GridRow> grid() {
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
}
