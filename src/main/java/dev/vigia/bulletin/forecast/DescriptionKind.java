package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.ReportKind;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.simulation.ExampleData;
import java.util.List;
import java.util.Optional;

/** Declares {@code kind: describe}. It is drafted only on request, because a forecast suits the same files. */
public final class DescriptionKind implements ReportKind {

    @Override
    public List<RuleGroup> rules() {
        return List.of();
    }

    @Override
    public List<OptionGroup> options() {
        return IndicatorOptions.GROUPS;
    }

    @Override
    public Option<String> input() {
        return IndicatorOptions.DATA;
    }

    @Override
    public List<String> parts() {
        return List.of(Bulletin.WHOLE);
    }

    @Override
    public Bulletin open(OptionValues values, WorkspaceSettings workspaceSettings) {
        return new DescriptionBulletin(workspaceSettings, IndicatorSettings.of(values, workspaceSettings));
    }

    @Override
    public Optional<Draft> draft(OfferedFile file) {
        return file.isChosen() ? Optional.of(new Draft(Suitability.CERTAIN, List::of)) : Optional.empty();
    }

    @Override
    public Example example() {
        return new Example("exploration", ExampleData::writeIndicators);
    }
}
