package dev.vigia.rules.mortality;

import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.TableKind;
import java.util.List;

/** All the rules of mortality surveillance, compiled. */
public record MortalityRules(EpisodeRules episodes, AlertRules alerts) {
    public static final List<TableKind> TABLES = List.of(EpisodeRules.SIGNALS, AlertRules.MORTALITY, AlertRules.FEED);

    public static MortalityRules load(RuleFiles files) {
        return new MortalityRules(new EpisodeRules(files), new AlertRules(files));
    }
}
