package dev.vigia.bulletin.forecast;

import dev.vigia.Message;
import dev.vigia.bulletin.AsOfDate;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.ProfiledInputs;
import dev.vigia.bulletin.Replay;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.forecast.IndicatorTable;
import dev.vigia.series.DateRange;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The report that describes each series without forecasting it. */
public record DescriptionBulletin(WorkspaceSettings workspaceSettings, IndicatorSettings settings) implements Bulletin {

    @Override
    public boolean isSimulated() {
        return settings.data().isSimulated();
    }

    @Override
    public Inputs read(AsOfDate date) {
        SeriesTable table =
                settings.read(workspaceSettings.workspace(), date.cutOff().orElse(null));
        return new ProfiledInputs(() -> settings.profiles(table), () -> analyse(table, date));
    }

    private Conclusions analyse(SeriesTable table, AsOfDate date) {
        List<IndicatorTable.Entry> entries = table.entries();
        List<DescribedSeries> descriptions = new ArrayList<>();
        List<Message> warnings = Batch.run(
                entries, series -> DescribedSeries.of(series, settings.calendar()), descriptions::addAll, done -> {});
        return new DescriptionConclusions(
                this,
                date.resolve(descriptions.get(0).description().indicator().lastDate()),
                List.copyOf(descriptions),
                warnings,
                table.reading());
    }

    @Override
    public Path input() {
        return settings.data().path();
    }

    @Override
    public LocalDate newest(LocalDate today) {
        return settings.newest(workspaceSettings.workspace(), today);
    }

    @Override
    public Replay replay(DateRange period) {
        return rules -> List.of();
    }
}
