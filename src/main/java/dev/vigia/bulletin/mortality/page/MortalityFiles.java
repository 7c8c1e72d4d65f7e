package dev.vigia.bulletin.mortality.page;

import static java.util.Objects.requireNonNull;

import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.Summary;
import dev.vigia.bulletin.mortality.analysis.ExcessAnalysis;
import dev.vigia.bulletin.mortality.estimate.AlertTrust;
import dev.vigia.bulletin.mortality.estimate.ExcessSum;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.publish.Figure;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.PublishedFigures;
import dev.vigia.bulletin.mortality.publish.StratumNames;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.baseline.HistoryQuality;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Wordings;
import dev.vigia.rules.Alert;
import dev.vigia.rules.mortality.AlertRules;
import dev.vigia.series.DateRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The CSV and JSON files that go beside the PDF. */
record MortalityFiles(MortalityConclusions run, PublishedFigures figures) {

    List<Bulletin.Output> outputs(Wordings<MortalityPage> pages) {
        Function<Stratum, String> names = StratumNames.of(run.now().strata());
        ResultTable table = figureTable(names);
        ResultTable sums = ExcessSum.table("excess", figures.yearly(), names)
                .with("simulated", run.settings().isSimulated());
        List<Bulletin.Output> outputs = new ArrayList<>();
        outputs.add(Bulletin.Output.ofText(".csv", TableFormat.CSV.write(table)));
        outputs.add(Bulletin.Output.ofText(
                ".json",
                TableFormat.jsonDocument(
                        summary(pages),
                        List.of(
                                Summary.alerts(
                                        pages.map(page -> page.sentences().allAlerts())),
                                trust(names),
                                ExcessAnalysis.episodeColumns(
                                        ResultTable.of(
                                                "episodes", pages.english().episodes()),
                                        episode -> episode),
                                ResultTable.of(
                                                "left_out",
                                                run.now()
                                                        .baseline()
                                                        .map(Baseline::disturbances)
                                                        .orElse(List.of()))
                                        .column("from", DateRange::from)
                                        .column("to", DateRange::to)
                                        .build(),
                                sums,
                                table))));
        if (!sums.rows().isEmpty()) {
            outputs.add(Bulletin.Output.ofText("-excess.csv", TableFormat.CSV.write(sums)));
        }
        if (!run.setAside().isEmpty()) {
            outputs.add(Bulletin.Output.ofText("-set-aside.csv", TableFormat.CSV.write(setAside()))
                    .in(""));
        }
        return outputs;
    }

    /** Each row is a stratum over the days from {@code from} to {@code date}. */
    private ResultTable figureTable(Function<Stratum, String> names) {
        return ResultTable.of("figures", figures.all())
                .column("as_of", figure -> run.asOf())
                .column("from", figure -> figure.period().from())
                .column("date", Figure::date)
                .column(
                        "dimension",
                        figure -> figure.stratum().isGridCell()
                                ? "region_age"
                                : figure.stratum().dimension())
                .column("stratum", figure -> names.apply(figure.stratum()))
                .number("reported", 0, Figure::reported)
                .number("estimate", 1, Figure::estimate)
                .number("lo95", 1, Figure::low95)
                .number("lo80", 1, Figure::low80)
                .number("hi80", 1, Figure::high80)
                .number("hi95", 1, Figure::high95)
                .number("expected", 1, Figure::expected)
                .number("limit95", 1, Figure::limit95)
                .number("limit99", 1, Figure::limit99)
                .number("z", 2, Figure::z)
                .number("p95", 3, Figure::p95)
                .column(
                        "in_excess",
                        figure -> figure.isWithheld() || Double.isNaN(figure.expected()) ? "" : figure.inExcess())
                .column("suppressed", figure -> figure.isWithheld() && Double.isNaN(figure.reported()))
                .column("simulated", figure -> run.settings().isSimulated())
                .column("incomplete", Figure::incomplete)
                .build();
    }

    private ResultTable summary(Wordings<MortalityPage> pages) {
        Situation now = run.now();
        return Summary.of(
                        now.asOf(),
                        run.settings().isSimulated(),
                        MortalityWording.status(now),
                        pages.map(MortalityPage::headline))
                .with("last_delivery", now.deliveries().lastDelivery())
                .with("days_late", now.deliveries().daysLate())
                .with("suppress_below", run.settings().suppressBelow())
                .with("period", Names.of(now.layout()))
                .with(
                        "baseline",
                        now.baseline()
                                .map(baseline -> Names.of(baseline.method()))
                                .orElse("none"))
                .with("history", Names.of(now.baseline().map(Baseline::quality).orElse(HistoryQuality.SHORT)));
    }

    private ResultTable trust(Function<Stratum, String> names) {
        AlertRules.Raised alerts = run.now().alerts();
        Function<Alert, AlertTrust> trust = alert -> requireNonNull(run.trust().get(alert));
        return ResultTable.of(
                        "trust",
                        alerts.ranking().leading().stream()
                                .filter(run.trust()::containsKey)
                                .toList())
                .column("rule", alert -> alert.decision().row().name())
                .column(
                        "stratum",
                        alert -> names.apply(requireNonNull(alerts.strata().get(alert))))
                .number("chance_to_hold", 2, alert -> trust.apply(alert).chance())
                .column("raised_before", alert -> trust.apply(alert).raised())
                .column("held_before", alert -> trust.apply(alert).held())
                .build();
    }

    private ResultTable setAside() {
        return ResultTable.of("set_aside", run.setAside())
                .column("file", SetAside::file)
                .column("row", SetAside::row)
                .column("cause", row -> row.cause().words().toString())
                .build();
    }
}
