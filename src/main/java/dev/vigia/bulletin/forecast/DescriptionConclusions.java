package dev.vigia.bulletin.forecast;

import dev.vigia.Message;
import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.bulletin.DocumentWriter;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.Reading;
import dev.vigia.render.TableFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** What one run of a descriptive report found. It raises no alerts. */
record DescriptionConclusions(
        DescriptionBulletin bulletin,
        LocalDate asOf,
        List<DescribedSeries> descriptions,
        List<Message> warnings,
        Reading reading)
        implements Bulletin.Conclusions {
    @Override
    public Bulletin.Result render(String runId) {
        WorkspaceSettings shared = bulletin.workspaceSettings();
        DocumentWriter writer = new DocumentWriter(shared, runId, asOf, bulletin.isSimulated(), List.of(reading));
        Exploration exploration = new Exploration(descriptions, bulletin.settings()::label);
        Bulletin.Part part = writer.part(
                Bulletin.WHOLE,
                "normal",
                bulletin.settings().title(),
                "describe.title",
                texts -> texts.counted("describe.headline", descriptions.size()));
        List<Bulletin.Output> outputs = new ArrayList<>(writer.inEachLanguage(
                part, ".pdf", (cover, texts) -> exploration.worksheet(texts).toPdf(shared.workspace(), cover, texts)));
        outputs.add(Bulletin.Output.ofText(
                ".csv", TableFormat.CSV.write(exploration.table().with("simulated", bulletin.isSimulated()))));
        outputs.add(ChartFile.of(shared, part, exploration::charts));
        return new Bulletin.Result(
                asOf,
                outputs,
                writer.withWarningsOfReadings(warnings),
                List.of(part),
                List.of(),
                (subject, raised) -> AlertEndClassifier.Ending.CLOSED);
    }
}
