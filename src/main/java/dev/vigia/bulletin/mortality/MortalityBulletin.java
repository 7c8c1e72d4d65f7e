package dev.vigia.bulletin.mortality;

import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.LocalizedAlert;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.Replay;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.MortalityData;
import dev.vigia.mortality.Stratum;
import dev.vigia.render.Language;
import dev.vigia.render.PdfRenderer;
import dev.vigia.render.ResultTable;
import dev.vigia.render.TableFormat;
import dev.vigia.render.Texts;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import jakarta.mail.Part;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The daily mortality bulletin: read, analyse and decide, suppress, render. */
public record MortalityBulletin(WorkspaceSettings office, MortalitySettings settings) implements Bulletin {
    @Override
    public boolean isSimulated() {
        return settings.isSimulated();
    }

    @Override
    public Issue run(@Nullable LocalDate requested, LocalDate today) {
        // Compiling the rules takes a core that reading leaves idle.
        Supplier<MortalityRules> rules = Background.start(() -> MortalityRules.load(office.workspace()));
        MortalityInputs inputs =
                MortalityInputs.read(settings, office.workspace().inputs());
        MortalityData data = inputs.data();
        LocalDate asOf = requested != null
                ? requested
                : settings.feed().isSimulated() || settings.asOf() == MortalitySettings.AsOf.LAST_DELIVERY
                        ? data.feed().lastDelivery()
                        : today;
        List<SetAside> setAside = inputs.setAside().stream()
                .filter(row -> !row.delivered().isAfter(asOf))
                .toList();

        Surveillance surveillance = new Surveillance(settings, rules.get(), data, setAside, asOf);
        Supplier<Optional<Surveillance.Situation>> earlier = Background.start(() -> surveillance.before(asOf));
        Surveillance.Situation now = surveillance.on(asOf);
        Optional<Surveillance.Situation> before = earlier.get();
        ResultTable trackRecord = Evaluation.brief(surveillance.trackRecord());
        PublishedFigures figures = new PublishedFigures(now, settings.suppressBelow());
        Function<Language, MortalityPage> page = language ->
                new MortalityPage(now, before, trackRecord, figures, settings, new Texts(office.workspace(), language));

        PdfRenderer renderer = new PdfRenderer(office.workspace());
        Part part = office.part(
                WHOLE,
                MortalityWording.status(now),
                settings.title(),
                "mortality.title",
                texts -> page.apply(texts.language()).headline());
        List<Output> outputs = new ArrayList<>(office.inEachLanguage(
                part,
                ".pdf",
                asOf,
                settings.isSimulated(),
                (cover, texts) -> renderer.render("mortality.ftlx", cover, page.apply(texts.language()), texts)));
        ResultTable table = MortalityFiles.figures(now, figures, settings.isSimulated());
        outputs.add(Output.ofText(".csv", TableFormat.CSV.write(table)));
        outputs.add(Output.ofText(
                ".json",
                MortalityFiles.json(
                        now, table, page.apply(Language.PT), page.apply(Language.EN), settings.isSimulated())));
        List<String> warnings = new ArrayList<>(inputs.warnings());
        if (!setAside.isEmpty()) {
            outputs.add(Output.ofText("-set-aside.csv", TableFormat.CSV.write(MortalityFiles.setAside(setAside)))
                    .in(""));
            warnings.add(
                    "impossible rows set aside: " + setAside.size() + "; the file ending in -set-aside.csv lists them");
        }
        withoutBaseline(now).ifPresent(warnings::add);
        return new Issue(
                asOf,
                outputs,
                warnings,
                List.of(part),
                LocalizedAlert.of(
                        now.alerts().ranking().all(),
                        page.apply(Language.PT).firings(),
                        page.apply(Language.EN).firings()),
                surveillance.hindsight(now));
    }

    @Override
    public Path input() {
        return settings.feed().path();
    }

    @Override
    public LocalDate newest(LocalDate today) {
        return Collections.min(List.of(
                today,
                settings.read(settings.feed(), office.workspace().inputs())
                        .feed()
                        .lastDelivery()));
    }

    @Override
    public Replay replay(DateRange period) {
        return new MortalityReplay(settings, office.workspace(), period);
    }

    private static Optional<String> withoutBaseline(Surveillance.Situation now) {
        return Optional.of(now.feed().strata().stream()
                        .filter(stratum -> !stratum.isGridCell()
                                && !Baselines.isUnknown(stratum)
                                && !now.verdicts().containsKey(stratum))
                        .map(Stratum::name)
                        .collect(Collectors.joining(", ")))
                .filter(names -> !names.isEmpty())
                .map(names -> "with under a year of history, these have no baseline and raise no alerts: " + names);
    }
}
