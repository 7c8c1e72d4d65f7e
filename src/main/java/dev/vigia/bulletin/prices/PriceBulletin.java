package dev.vigia.bulletin.prices;

import dev.vigia.bulletin.AlertEndClassifier;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ProfiledInputs;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.bulletin.profile.InputProfiles;
import dev.vigia.option.OptionValues;
import dev.vigia.series.DateRange;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The ministry's brief and the company's statement, from one run so that they agree. */
public final class PriceBulletin implements Bulletin {
    private final WorkspaceSettings workspaceSettings;
    private final PriceSettings settings;

    public PriceBulletin(OptionValues values, WorkspaceSettings workspaceSettings) {
        this.workspaceSettings = workspaceSettings;
        this.settings = PriceSettings.of(values, workspaceSettings.workspace());
        this.settings.check();
    }

    @Override
    public boolean isSimulated() {
        return settings.data().isSimulated();
    }

    @Override
    public Inputs read(AsOfDate date) {
        PriceData data = settings.source(date.cutOff().orElse(LocalDate.MAX)).read();
        LocalDate asOf = date.resolve(Optional.of(data.lastDay()));
        Workspace workspace = workspaceSettings.workspace();
        return new ProfiledInputs(
                () -> InputProfiles.ofLedger(
                        settings.source(LocalDate.MAX).read().ledger(), input(), settings.settlementsPath()),
                () -> new PriceConclusions(
                        workspaceSettings,
                        settings,
                        PriceStudy.of(data, settings.assumptions(), asOf, workspace),
                        AlertEndClassifier.byReplay(this, workspace)));
    }

    @Override
    public Path input() {
        return settings.data().path();
    }

    @Override
    public LocalDate newest(LocalDate today) {
        return Collections.min(List.of(today, settings.source(today).read().lastDay()));
    }

    @Override
    public Replay replay(DateRange period) {
        return new PriceReplay(settings, period);
    }
}
