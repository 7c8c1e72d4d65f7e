package dev.vigia.rules.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.TableKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All the rules of mortality surveillance, compiled. */
public record MortalityRules(EpisodeRules episodes, AlertRules alerts) {
    public static final List<TableKind> TABLES = List.of(EpisodeRules.SIGNALS, AlertRules.MORTALITY, AlertRules.FEED);

    /** What the rules made of one as-of date: each stratum's recent episodes, and the alerts. */
    public record Decided(Map<Stratum, EpisodeRules.Findings> findings, AlertRules.Raised alerts) {}

    public static MortalityRules load(RuleFiles files) {
        return new MortalityRules(new EpisodeRules(files), new AlertRules(files));
    }

    /** Decides one bulletin. A live run and a replay both get their alerts from here. */
    public Decided decide(BulletinFigures figures) {
        Map<Stratum, EpisodeRules.Findings> findings = new LinkedHashMap<>();
        Map<Stratum, List<RecentDay>> recent = new LinkedHashMap<>();
        for (StratumFigures stratum : figures.strata()) {
            EpisodeRules.Findings found =
                    episodes.find(stratum, figures.recent().from());
            findings.put(stratum.stratum(), found);
            recent.put(stratum.stratum(), RecentDays.of(stratum, found.spans(), figures.recent(), figures.compared()));
        }
        return new Decided(findings, alerts.decide(recent, figures.feed()));
    }
}
