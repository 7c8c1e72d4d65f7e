package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.Replay;
import dev.vigia.forecast.Description;
import dev.vigia.render.TableFormat;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Settings;
import jakarta.mail.Part;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exploratory report, as a configured report. */
public record DescriptionBulletin(WorkspaceSettings office, IndicatorSettings settings) implements Bulletin {
    public static DescriptionBulletin of(Settings settings, WorkspaceSettings office) {
        return new DescriptionBulletin(
                office, IndicatorSettings.of(settings.allowing(IndicatorSettings.KEYS.toArray(String[]::new)), office));
    }

    @Override
    public boolean isSimulated() {
        return settings.data().isSimulated();
    }

    @Override
    public Issue run(@Nullable LocalDate requested, LocalDate today) {
        LocalDate cut = settings.cut(requested, today);
        List<Description> descriptions = new ArrayList<>();
        List<String> warnings = Batch.run(
                settings.read(settings.data().read(office.workspace()), cut),
                Description::new,
                descriptions::addAll,
                done -> {});
        LocalDate asOf =
                cut != null ? cut : descriptions.get(0).indicator().lastDate().orElse(today);
        Exploration exploration = new Exploration(descriptions, settings::label);
        boolean simulated = isSimulated();
        Part part = office.part(
                WHOLE,
                "normal",
                settings.title(),
                "describe.title",
                texts -> texts.counted("describe.headline", descriptions.size()));
        List<Output> outputs = new ArrayList<>(office.inEachLanguage(
                part,
                ".pdf",
                asOf,
                simulated,
                (cover, texts) -> exploration.worksheet(texts).toPdf(office.workspace(), cover, texts)));
        outputs.add(
                Output.ofText(".csv", TableFormat.CSV.write(exploration.table().with("simulated", simulated))));
        return new Issue(
                asOf, outputs, warnings, List.of(part), List.of(), (subject, raised) -> AlertEndClassifier.Ending.CLOSED);
    }

    @Override
    public Path input() {
        return settings.data().path();
    }

    @Override
    public LocalDate newest(LocalDate today) {
        return settings.newest(office.workspace(), today);
    }

    @Override
    public Replay replay(DateRange period) {
        return rules -> List.of();
    }
}
