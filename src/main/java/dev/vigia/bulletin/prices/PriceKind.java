package dev.vigia.bulletin.prices;

import dev.vigia.Names;
import dev.vigia.bulletin.Bulletin;
import dev.vigia.bulletin.OfferedFile;
import dev.vigia.bulletin.ReportKind;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.input.ReadOption;
import dev.vigia.input.Table;
import dev.vigia.input.prices.Measure;
import dev.vigia.input.prices.ShipmentFile;
import dev.vigia.option.Option;
import dev.vigia.option.OptionGroup;
import dev.vigia.option.OptionValues;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.review.RuleGroup;
import dev.vigia.simulation.ExampleData;
import dev.vigia.store.Draft;
import dev.vigia.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Declares {@code kind: prices}. */
public final class PriceKind implements ReportKind {
    private static final List<String> STRUCTURES = List.of("STP", "NZ");

    @Override
    public List<RuleGroup> rules() {
        return List.of(RuleGroup.PRICES, RuleGroup.MODEL_SELECTION);
    }

    @Override
    public List<OptionGroup> options() {
        return PriceOptions.GROUPS;
    }

    @Override
    public Option<String> input() {
        return PriceOptions.DATA;
    }

    @Override
    public List<String> parts() {
        return List.of(PriceConclusions.MINISTRY, Audiences.COMPANY);
    }

    @Override
    public Bulletin open(OptionValues values, WorkspaceSettings workspaceSettings) {
        return new PriceBulletin(values, workspaceSettings);
    }

    @Override
    public Optional<Draft> draft(OfferedFile file) {

        if (file.input().options().has(ReadOption.VALUE) && !file.isChosen()) {
            return Optional.empty();
        }
        Table table = file.table();
        if (file.hints().real().isPresent() || ShipmentFile.holdsPrices(table)) {
            return Optional.of(new Draft(Suitability.CERTAIN, List::of));
        }
        return STRUCTURES.stream()
                .filter(code -> Workspace.DEFAULTS.priceStructure(code).inputs().stream()
                        .allMatch(column -> table.find(List.of(column)).isPresent()))
                .findFirst()
                .map(code -> new Draft(
                        Suitability.CERTAIN,
                        () -> List.of("structure: " + code + "   # check its rates, in config/price-structures")))
                .or(() -> Optional.of(new Draft(Suitability.CERTAIN, List::of))
                        .filter(unused -> file.isChosen() || namesPrices(file)));
    }

    private static boolean namesPrices(OfferedFile file) {
        return file.input().options().all(ReadOption.COLUMN).stream()
                .anyMatch(given ->
                        Stream.of(Measure.values()).anyMatch(measure -> Names.same(measure.name(), given.column())));
    }

    @Override
    public Example example() {
        return new Example("fuel", ExampleData::writeShipments);
    }
}
