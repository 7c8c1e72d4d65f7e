package dev.vigia.bulletin.mortality.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ChartFile;
import dev.vigia.bulletin.DocumentWriter;
import dev.vigia.bulletin.RaisedAlert;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.mortality.estimate.AlertTrust;
import dev.vigia.bulletin.mortality.estimate.ExcessSum;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.publish.ExcessMap;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.PublishedFigures;
import dev.vigia.bulletin.mortality.publish.ShownStrata;
import dev.vigia.bulletin.mortality.settings.MapSettings;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.input.Boundaries;
import dev.vigia.input.Reading;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.render.PdfRenderer;
import dev.vigia.render.ResultTable;
import dev.vigia.render.Texts;
import dev.vigia.render.Wordings;
import dev.vigia.rules.Alert;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What one mortality run found. Small counts are suppressed when it is rendered.
 *
 * @param before the situation a working day, a week or a month earlier; empty if the feed had not begun
 * @param trust how far to trust each alert that rests on incomplete data
 * @param yearly the excess over a usual year, by stratum and year
 */
public record MortalityConclusions(
        WorkspaceSettings workspaceSettings,
        MortalitySettings settings,
        Optional<Boundaries> boundaries,
        Situation now,
        Optional<Situation> before,
        Map<Alert, AlertTrust> trust,
        List<ExcessSum> yearly,
        ResultTable trackRecord,
        List<SetAside> setAside,
        List<Reading> readings,
        List<Message> warnings,
        AlertEndClassifier endClassifier)
        implements Bulletin.Conclusions {

    @Override
    public LocalDate asOf() {
        return now.asOf();
    }

    @Override
    public Bulletin.Result render(String runId) {
        DocumentWriter writer = new DocumentWriter(workspaceSettings, runId, asOf(), settings.isSimulated(), readings);
        PublishedFigures figures = new PublishedFigures(now, yearly, settings.suppressBelow());
        ShownStrata shown = new ShownStrata(now, figures);
        Optional<ExcessMap> map = boundaries.map(
                shapes -> new ExcessMap(shapes, settings.map().flatMap(MapSettings::property), shown, figures));
        Wordings<MortalityPage> pages =
                workspaceSettings.inEveryLanguage(texts -> new MortalityPage(this, figures, shown, map, texts));
        Function<Texts, MortalityPage> page = texts -> pages.in(texts.language());
        Bulletin.Part part = writer.part(
                Bulletin.WHOLE,
                MortalityWording.status(now),
                settings.title(),
                now.layout() == PeriodLayout.DAY ? "mortality.title" : "mortality.title." + Names.of(now.layout()),
                texts -> page.apply(texts).headline());

        PdfRenderer renderer = new PdfRenderer(workspaceSettings.workspace());
        List<Bulletin.Output> outputs = new ArrayList<>(writer.inEachLanguage(
                part,
                ".pdf",
                (cover, texts) -> renderer.render(
                        "mortality.ftlx",
                        cover,
                        page.apply(texts),
                        page.apply(texts).texts())));
        outputs.addAll(new MortalityFiles(this, figures).outputs(pages));
        for (Language language : workspaceSettings.languages()) {
            pages.in(language)
                    .mapAsSvg()
                    .ifPresent(svg -> outputs.add(new Bulletin.Output(
                            "-map-" + language.code() + ".svg", svg.getBytes(UTF_8), part.name(), language.code())));
        }
        outputs.add(ChartFile.of(
                workspaceSettings, part, texts -> page.apply(texts).panels().charts()));
        return new Bulletin.Result(
                asOf(),
                outputs,
                writer.withWarningsOfReadings(warnings),
                List.of(part),
                RaisedAlert.of(
                        now.alerts().ranking().all(),
                        pages.map(each -> each.sentences().alertsWithTrust())),
                endClassifier);
    }
}
