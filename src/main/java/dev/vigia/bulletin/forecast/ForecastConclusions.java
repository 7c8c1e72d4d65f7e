package dev.vigia.bulletin.forecast;

import dev.vigia.Message;
import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.bulletin.DocumentWriter;
import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.Summary;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.Reading;
import dev.vigia.render.Cover;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.render.Wordings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one forecast run found.
 *
 * @param adjustable whether the report names a table of adjustments
 * @param leftOut the names of the series that could not be forecast
 */
record ForecastConclusions(
        ForecastBulletin bulletin,
        LocalDate asOf,
        ForecastTables tables,
        boolean adjustable,
        ForecastReport report,
        List<String> leftOut,
        List<Message> warnings,
        Reading reading)
        implements Bulletin.Conclusions {
    @Override
    public Bulletin.Result render(String runId) {
        WorkspaceSettings shared = bulletin.workspaceSettings();
        boolean simulated = bulletin.isSimulated();
        DocumentWriter writer = new DocumentWriter(shared, runId, asOf, simulated, List.of(reading));
        Bulletin.Part part = writer.part(
                Bulletin.WHOLE, report.status(), bulletin.settings().title(), "forecast.title", report::headline);
        List<Bulletin.Output> outputs = new ArrayList<>(writer.inEachLanguage(
                part,
                ".pdf",
                (cover, texts) -> report.toPdf(shared.workspace(), namingThoseLeftOut(cover, texts), texts)));

        ResultTable table = tables.steps(false, adjustable).with("simulated", simulated);
        Wordings<List<FiredRule>> alerts = shared.inEveryLanguage(report::alerts);
        Texts english = new Texts(shared.workspace().languages().english());
        outputs.add(Bulletin.Output.ofText(SentForecasts.STEPS_SUFFIX, TableFormat.CSV.write(table)));
        if (!tables.totals().rows().isEmpty()) {
            outputs.add(Bulletin.Output.ofText(
                    SentForecasts.TOTALS_SUFFIX,
                    TableFormat.CSV.write(tables.totals().with("simulated", simulated))));
        }
        outputs.add(Bulletin.Output.ofText(
                ".json",
                TableFormat.jsonDocument(
                        Summary.of(asOf, simulated, report.status(), shared.inEveryLanguage(report::headline)),
                        Stream.concat(
                                        Stream.of(
                                                Summary.alerts(alerts),
                                                table,
                                                Explanation.candidates(tables.forecasts(), english)),
                                        tables.forPlanners().stream())
                                .toList())));
        outputs.add(ChartFile.of(shared, part, report::charts));
        return new Bulletin.Result(
                asOf,
                outputs,
                writer.withWarningsOfReadings(warnings),
                List.of(part),
                report.raised(alerts),
                AlertEndClassifier.byReplay(bulletin, shared.workspace()));
    }

    private Cover namingThoseLeftOut(Cover cover, Texts texts) {
        String names = leftOut.stream()
                .map(name -> bulletin.settings().label(name, texts.language()))
                .collect(Collectors.joining(", "));
        return names.isEmpty() ? cover : cover.alsoWarning(texts.say("forecast.left-out", names));
    }
}
