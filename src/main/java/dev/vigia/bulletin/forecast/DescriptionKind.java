package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.ReportKind;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.simulation.ExampleData;
import dev.vigia.workspace.Settings;
import java.util.List;
import java.util.Optional;

/** Declares {@code kind: describe}. It is drafted only on request, because a forecast suits the same files. */
public final class DescriptionKind implements ReportKind {

    @Override
    public List<RuleGroup> rules() {
        return List.of();
    }

    @Override
    public Bulletin open(Settings settings, WorkspaceSettings workspaceSettings) {
        return DescriptionBulletin.of(settings, workspaceSettings);
    }

    @Override
    public Optional<Draft> draft(OfferedFile file) {
        return file.isChosen() ? Optional.of(new Draft(Suitability.CERTAIN, "data", List::of)) : Optional.empty();
    }

    @Override
    public Example example() {
        return new Example("exploration", ExampleData::writeIndicators);
    }
}
