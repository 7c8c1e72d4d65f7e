package dev.vigia.rules.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import dev.vigia.series.DateRange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Asks the Westgard table, and the logic that joins its signals, where excess starts and ends. */
public final class EpisodeRules {
    public static final TableKind SIGNALS = new TableKind(
            "mortality-signals",
            DayLevel.class,
            List.of(TableKind.Result.oneOf("signal", "warning", "start", Signal.END)),
            TableKind.Hits.SIGNALS);

    private static final Comparator<Decision> BY_DAY = Comparator.comparing(
                    (Decision decision) -> decision.fact().date())
            .thenComparingInt(decision -> decision.row().position());

    /** A stratum's days, the episodes among them, the signals that made those, and the days whose signal ended one. */
    public record Verdict(
            Assessment assessment, List<Episode> episodes, List<Decision> signals, Set<LocalDate> closings) {
        public Optional<Episode> episodeOn(LocalDate date) {
            return episodes.stream()
                    .filter(episode -> episode.period().contains(date))
                    .findFirst();
        }

        /** The facts that the table of alerts sees on {@code asOf}, for the days in {@code period}. */
        List<RecentDay> facts(DateRange period, LocalDate asOf) {
            return assessment.days().stream()
                    .filter(day -> period.contains(day.date()))
                    .map(day -> PeriodFigures.of(day)
                            .recent(
                                    assessment.stratum(),
                                    asOf,
                                    episodeOn(day.date())
                                            .map(episode -> episode.period().from())))
                    .toList();
        }
    }

    private final RuleSet table;
    private final EpisodeJoiner stretches;

    public EpisodeRules(RuleFiles files) {
        table = RuleSet.read(files, List.of(SIGNALS), List.of());
        stretches = new EpisodeJoiner(RuleSet.load(files, List.of(), List.of("episodes")));
    }

    public Verdict decide(Assessment assessment) {
        List<DayLevel> levels = assessment.days().stream()
                .map(day -> PeriodFigures.of(day).level(assessment.stratum()))
                .toList();
        List<Decision> signals = table.fire(levels).all(Decision.class, BY_DAY);
        List<Span> spans = stretches.join(signals);
        Set<Integer> closing = spans.stream().map(Span::closing).collect(Collectors.toSet());
        return new Verdict(
                assessment,
                spans.stream()
                        .map(span -> assessment.episode(span.first(), span.last(), span.closing() == Span.OPEN))
                        .toList(),
                signals,
                levels.stream()
                        .filter(day -> closing.contains(day.period()))
                        .map(DayLevel::date)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /**
     * The facts that the table of alerts sees on {@code asOf}, for the days from {@code since} on. It looks back only as
     * far as their episodes can reach.
     *
     * @param signalsOf the signals of a day, which the caller may have kept from {@link #signals}
     */
    public List<RecentDay> recent(
            Stratum stratum,
            List<PeriodFigures> days,
            IntFunction<List<Decision>> signalsOf,
            LocalDate since,
            LocalDate asOf) {
        int first = days.size();
        while (first > 0 && !days.get(first - 1).date().isBefore(since)) {
            first--;
        }
        int from = Math.max(0, first - 2);
        while (from > 0 && !EpisodeJoiner.opensWithParting(signalsOf.apply(from), signalsOf.apply(from + 1))) {
            from--;
        }
        List<Decision> signals = new ArrayList<>();
        for (int i = from; i < days.size(); i++) {
            signals.addAll(signalsOf.apply(i));
        }
        List<Span> spans = stretches.join(signals);
        List<RecentDay> facts = new ArrayList<>();
        for (PeriodFigures day : days.subList(first, days.size())) {
            Optional<LocalDate> start = Optional.empty();
            for (Span span : spans) {
                if (span.first() <= day.period() && day.period() <= span.last()) {
                    start = Optional.of(day.date().minusDays((long) day.period() - span.first()));
                }
            }
            facts.add(day.recent(stratum, asOf, start));
        }
        return facts;
    }

    public List<Decision> signals(Stratum stratum, PeriodFigures day) {
        return table.match(List.of(day.level(stratum)));
    }
}
