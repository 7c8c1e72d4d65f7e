package dev.vigia.bulletin.mortality.page;

import dev.vigia.bulletin.FiredRule;
import dev.vigia.bulletin.mortality.estimate.Situation;
import dev.vigia.bulletin.mortality.publish.MortalityWording;
import dev.vigia.bulletin.mortality.publish.PublishedFigures;
import dev.vigia.bulletin.mortality.publish.ShownStrata;
import dev.vigia.mortality.Stratum;
import dev.vigia.rules.Decision;
import dev.vigia.rules.mortality.EpisodeRules;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Chooses the firings of rules that the annex lists. */
record AnnexFirings(Situation now, PublishedFigures figures, ShownStrata shown, MortalityWording wording) {
    /** The annex lists this many firings at most; the JSON has every alert. */
    private static final int MOST_FIRINGS = 40;

    /** Returns the alerts, and then the newest firing of each signal in the last periods of each stratum that is shown. */
    List<FiredRule> after(List<FiredRule> alerts) {
        List<FiredRule> firings = new ArrayList<>(alerts);
        Stream.of(
                        List.of(Stratum.TOTAL),
                        shown.ranksRegions() ? shown.chartedRegions() : shown.regions(),
                        shown.others())
                .flatMap(List::stream)
                .forEach(stratum -> firings.addAll(newestSignals(stratum)));
        return shown.ranksRegions() ? firings.stream().limit(MOST_FIRINGS).toList() : firings;
    }

    private List<FiredRule> newestSignals(Stratum stratum) {
        EpisodeRules.Verdict verdict = now.verdicts().get(stratum);
        if (verdict == null) {
            return List.of();
        }
        Map<Integer, Decision> newest = new TreeMap<>();
        for (Decision signal : verdict.notableSignals()) {
            if (isShown(stratum, signal.fact().date())) {
                newest.put(signal.row().position(), signal);
            }
        }
        return newest.values().stream()
                .map(signal -> wording.decision(signal, stratum, signal.result("signal")))
                .toList();
    }

    private boolean isShown(Stratum stratum, LocalDate date) {
        return now.estimates().recent().contains(date)
                && figures.on(stratum, date)
                        .filter(period -> !period.isWithheld())
                        .isPresent();
    }
}
