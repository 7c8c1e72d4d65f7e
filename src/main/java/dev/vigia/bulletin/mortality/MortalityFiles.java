package dev.vigia.bulletin.mortality;

import dev.vigia.bulletin.Summary;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.Stratum;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import java.util.List;
import java.util.function.Function;

/** The CSV and the JSON that go beside the PDF. */
final class MortalityFiles {
    private MortalityFiles() {}

    /** Each row is a stratum over a day ({@code from} equals {@code date}) or a period. */
    static ResultTable figures(Surveillance.Situation situation, PublishedFigures figures, boolean simulated) {
        Function<Stratum, String> names = StratumNames.of(situation.feed().strata());
        return ResultTable.of("figures", figures.all())
                .column("as_of", figure -> situation.asOf())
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
                .column("suppressed", Figure::isWithheld)
                .column("simulated", figure -> simulated)
                .build();
    }

    static String json(
            Surveillance.Situation situation,
            ResultTable figures,
            MortalityPage portuguese,
            MortalityPage english,
            boolean simulated) {
        ResultTable summary = Summary.of(
                        situation.asOf(),
                        simulated,
                        MortalityWording.status(situation),
                        portuguese.headline(),
                        english.headline())
                .with("last_delivery", situation.deliveries().lastDelivery())
                .with("days_late", situation.deliveries().daysLate())
                .with("suppress_below", english.settings().suppressBelow());
        int count = situation.alerts().ranking().all().size();
        ResultTable alerts = Summary.alerts(
                portuguese.firings().subList(0, count), english.firings().subList(0, count));
        return TableFormat.jsonDocument(
                summary,
                List.of(
                        alerts,
                        ExcessAnalysis.episodeColumns(
                                ResultTable.of("episodes", english.episodes()), episode -> episode),
                        figures));
    }

    static ResultTable setAside(List<SetAside> rows) {
        return ResultTable.of("set_aside", rows)
                .column("file", SetAside::file)
                .column("row", SetAside::row)
                .column("cause", row -> row.cause().words())
                .build();
    }
}
