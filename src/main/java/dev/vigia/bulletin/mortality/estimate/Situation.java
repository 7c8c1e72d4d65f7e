package dev.vigia.bulletin.mortality.estimate;

import dev.vigia.bulletin.mortality.settings.PeriodLayout;
import dev.vigia.mortality.DeliveryRecord;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.baseline.Baseline;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.rules.mortality.AlertRules;
import dev.vigia.rules.mortality.EpisodeRules;
import dev.vigia.rules.mortality.MortalityRules;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The estimates of one as-of date, with what the rules made of them. No small count is withheld yet.
 *
 * @param verdicts each stratum that has a baseline; only the total's is sure to have the older episodes
 */
public record Situation(
        AsOfEstimates estimates, Map<Stratum, EpisodeRules.Verdict> verdicts, AlertRules.Raised alerts) {

    static Situation of(AsOfEstimates estimates, MortalityRules rules) {
        MortalityRules.Decided decided = rules.decide(estimates.forRules());
        Map<Stratum, EpisodeRules.Verdict> verdicts = new LinkedHashMap<>();
        estimates
                .strata()
                .forEach((stratum, own) -> own.assessment()
                        .ifPresent(assessment -> verdicts.put(
                                stratum,
                                stratum.isTotal()
                                        ? rules.episodes().decide(assessment)
                                        : EpisodeRules.Verdict.of(
                                                assessment,
                                                decided.findings()
                                                        .getOrDefault(stratum, EpisodeRules.Findings.NONE)))));
        return new Situation(estimates, verdicts, decided.alerts());
    }

    public LocalDate asOf() {
        return estimates.asOf();
    }

    public Feed feed() {
        return estimates.feed();
    }

    public PeriodLayout layout() {
        return PeriodLayout.of(feed().frequency());
    }

    public List<Stratum> strata() {
        return List.copyOf(estimates.strata().keySet());
    }

    public DeliveryRecord deliveries() {
        return estimates.feedState().deliveries();
    }

    /** Returns the total against its baseline, or nothing if the history is too short for one. */
    public Optional<Assessment> total() {
        return estimates.of(Stratum.TOTAL).assessment();
    }

    public Optional<Baseline> baseline() {
        return total().map(Assessment::baseline);
    }

    /** Returns the total's episodes that reach into the years of the long chart. */
    public List<Episode> episodes() {
        return Stream.ofNullable(verdicts.get(Stratum.TOTAL))
                .flatMap(verdict -> verdict.episodes().stream())
                .filter(episode -> !episode.period().to().isBefore(chartStart()))
                .toList();
    }

    /** Returns the days of the total that are published: the years of the long chart, and the whole of any episode in them. */
    public DateRange charted() {
        LocalDate from = Stream.concat(
                        Stream.of(chartStart()),
                        episodes().stream().map(episode -> episode.period().from()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new DateRange(from, estimates.recent().to());
    }

    private LocalDate chartStart() {
        return feed().periods()
                .holding(estimates.recent().to().plusDays(1).minusYears(layout().chartedYears))
                .from();
    }
}
