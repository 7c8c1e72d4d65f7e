package dev.vigia.rules.mortality;

import dev.vigia.rules.RuleFiles;

/** All the rules of mortality surveillance, compiled. */
public record MortalityRules(EpisodeRules episodes, AlertRules alerts) {
    public static MortalityRules load(RuleFiles files) {
        return new MortalityRules(new EpisodeRules(files), new AlertRules(files));
    }
}
