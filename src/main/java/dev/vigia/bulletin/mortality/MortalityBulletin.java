package dev.vigia.bulletin.mortality;

import dev.vigia.Message;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Background;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.InputSettings;
import dev.vigia.bulletin.ProfiledInputs;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.mortality.analysis.Evaluation;
import dev.vigia.bulletin.mortality.estimate.Baselines;
import dev.vigia.bulletin.mortality.estimate.DataWarnings;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.estimate.Surveillance;
import dev.vigia.bulletin.mortality.page.MortalityConclusions;
import dev.vigia.bulletin.mortality.settings.MortalityInputs;
import dev.vigia.bulletin.mortality.settings.MortalitySettings;
import dev.vigia.bulletin.profile.InputProfiles;
import dev.vigia.input.Boundaries;
import dev.vigia.input.GeoJsonFile;
import dev.vigia.input.mortality.SetAside;
import dev.vigia.mortality.Stratum;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The mortality report, for deaths by day, week or month. */
public record MortalityBulletin(WorkspaceSettings workspaceSettings, MortalitySettings settings) implements Bulletin {

    private static final int PREPARED_YEARS = 5;

    @Override
    public boolean isSimulated() {
        return settings.isSimulated();
    }

    @Override
    public boolean followsData() {
        return settings.feed().isSimulated() || settings.asOf() == MortalitySettings.AsOf.LAST_DELIVERY;
    }

    @Override
    public Inputs read(AsOfDate date) {
        // The rules are compiled on another core while the files are read.
        Supplier<MortalityRules> rules = Background.start(() -> MortalityRules.load(workspaceSettings.workspace()));
        MortalityInputs inputs =
                MortalityInputs.read(settings, workspaceSettings.workspace().inputs());
        Optional<Boundaries> boundaries = settings.map()
                .map(map ->
                        GeoJsonFile.read(workspaceSettings.workspace().inputs().open(map.path())));
        LocalDate asOf = date.resolve(Optional.of(inputs.data().feed().lastDelivery()));
        return new ProfiledInputs(
                () -> InputProfiles.ofDeaths(
                        inputs.data(), input(), settings.history().map(InputSettings::path)),
                () -> analyse(inputs, boundaries, rules.get(), asOf));
    }

    private Conclusions analyse(
            MortalityInputs inputs, Optional<Boundaries> boundaries, MortalityRules rules, LocalDate asOf) {
        Surveillance surveillance = new Surveillance(inputs, rules, asOf);
        Supplier<Optional<Situation>> before = Background.start(surveillance::before);
        Situation now = surveillance.now();
        List<SetAside> setAside = inputs.asOf(asOf).setAside();
        List<Message> warnings = new ArrayList<>();
        if (!setAside.isEmpty()) {
            warnings.add(Message.of("warning.set-aside", setAside.size()));
        }
        if (now.baseline().isEmpty()) {
            warnings.add(Message.of("warning.no-baseline"));
        } else {
            withoutBaseline(now).ifPresent(warnings::add);
            warnings.addAll(DataWarnings.of(now.baseline().get()));
        }
        now.estimates()
                .of(Stratum.TOTAL)
                .incomplete()
                .map(DataWarnings::incomplete)
                .ifPresent(warnings::add);
        return new MortalityConclusions(
                workspaceSettings,
                inputs.settings(),
                boundaries,
                now,
                before.get(),
                surveillance.trust(now),
                surveillance.yearlyExcess(now),
                Evaluation.brief(surveillance.trackRecord(), now.feed().frequency()),
                setAside,
                inputs.readings(),
                List.copyOf(warnings),
                surveillance.endClassifier(now));
    }

    @Override
    public Path input() {
        return settings.feed().path();
    }

    @Override
    public LocalDate newest(LocalDate today) {
        return Collections.min(List.of(
                today,
                settings.read(settings.feed(), workspaceSettings.workspace().inputs())
                        .feed()
                        .lastDelivery()));
    }

    @Override
    public Replay replay(DateRange period) {
        return new MortalityReplay(settings, workspaceSettings.workspace(), period);
    }

    @Override
    public void prepareReplay(LocalDate today) {
        LocalDate last = newest(today);
        new MortalityReplay(
                        settings,
                        workspaceSettings.workspace(),
                        new DateRange(last.minusYears(PREPARED_YEARS).plusDays(1), last))
                .prepare();
    }

    private static Optional<Message> withoutBaseline(Situation now) {
        return Optional.of(now.strata().stream()
                        .filter(stratum -> !stratum.isGridCell()
                                && !Baselines.isUnknown(stratum)
                                && !now.verdicts().containsKey(stratum))
                        .map(Stratum::name)
                        .collect(Collectors.joining(", ")))
                .filter(names -> !names.isEmpty())
                .map(names -> Message.of("warning.strata-without-baseline", names));
    }
}
