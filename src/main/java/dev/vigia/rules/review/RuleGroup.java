package dev.vigia.rules.review;

import dev.vigia.Digests;
import dev.vigia.input.Source;
import dev.vigia.rules.Ranking;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.TableKind;
import dev.vigia.rules.forecast.Forecaster;
import dev.vigia.rules.forecast.OutlookRules;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.rules.prices.PriceRules;
import dev.vigia.rules.service.ServiceRules;
import java.util.List;
import java.util.stream.Stream;

/** Tables and .drl files that decide one thing together. Every rule file that Vigia reads is in a group. */
public enum RuleGroup {
    MORTALITY(MortalityRules.TABLES, "episodes", Ranking.LOGIC),
    MODEL_SELECTION(Forecaster.TABLES, "selection"),
    FORECAST_ALERTS(List.of(OutlookRules.ALERTS), Ranking.LOGIC),
    PRICES(PriceRules.TABLES, Ranking.LOGIC, "recommendation"),
    SERVICE(ServiceRules.TABLES);

    @SuppressWarnings("ImmutableEnumChecker") // The list is an unmodifiable copy.
    private final List<TableKind> tables;

    @SuppressWarnings("ImmutableEnumChecker") // The list is an unmodifiable copy.
    private final List<String> logic;

    RuleGroup(List<TableKind> tables, String... logic) {
        this.tables = List.copyOf(tables);
        this.logic = List.of(logic);
    }

    public static List<TableKind> tablesOf(List<RuleGroup> groups) {
        return groups.stream().flatMap(group -> group.tables.stream()).toList();
    }

    /** Returns the names of the groups' .drl files, without the extension. */
    public static List<String> logicOf(List<RuleGroup> groups) {
        return groups.stream().flatMap(group -> group.logic.stream()).distinct().toList();
    }

    /** Returns a digest of this group's files, which ignores encoding and line endings. */
    public String digest(RuleFiles files) {
        return Digests.ofParts(Stream.concat(
                        tables.stream().map(TableKind::name).map(files::table),
                        logic.stream().map(files::logic))
                .map(Source::textDigest)
                .toArray());
    }
}
