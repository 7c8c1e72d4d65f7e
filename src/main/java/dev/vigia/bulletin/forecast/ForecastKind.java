package dev.vigia.bulletin.forecast;

import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.ReportKind;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.Dates;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.series.Frequency;
import dev.vigia.simulation.ExampleData;
import java.util.List;
import java.util.Optional;

/** Declares {@code kind: forecast}. It suits any table that no other kind recognises. */
public final class ForecastKind implements ReportKind {
    private static final int HORIZON_WITHOUT_DATES = 6;

    @Override
    public List<RuleGroup> rules() {
        return List.of(RuleGroup.MODEL_SELECTION, RuleGroup.FORECAST_ALERTS);
    }

    @Override
    public List<OptionGroup> options() {
        return ForecastOptions.GROUPS;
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
        return ForecastBulletin.of(values, workspaceSettings);
    }

    @Override
    public Optional<Draft> draft(OfferedFile file) {

        return Optional.of(new Draft(
                Suitability.POSSIBLE,
                () -> List.of(
                        "horizon: "
                                + file.dates()
                                        .map(Dates::frequency)
                                        .map(ForecastKind::horizon)
                                        .orElse(HORIZON_WITHOUT_DATES),
                        "# totals: [year]   # for amounts that add up, such as sales")));
    }

    @Override
    public Example example() {
        return new Example("forecast", ExampleData::writeIndicators);
    }

    private static int horizon(Frequency frequency) {
        return switch (frequency) {
            case DAILY -> 14;
            case WEEKLY -> 8;
            case MONTHLY -> 12;
            case QUARTERLY, HALF_YEARLY, YEARLY -> 4;
        };
    }
}
