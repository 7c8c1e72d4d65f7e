package dev.vigia.rules.mortality;

import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks the Westgard table, and the logic that joins its signals, where excess starts and ends. */
public final class EpisodeRules {
    public static final TableKind SIGNALS = new TableKind(
            "mortality-signals", DayLevel.class, List.of(TableKind.Result.oneOf("signal", "warning", "start", "end")));

    /** A stratum's days, the episodes among them, the signals that made those, and the days whose signal ended one. */
    public record Verdict(
            Assessment assessment, List<Episode> episodes, List<Decision> signals, Set<LocalDate> closings) {
        public Optional<Episode> episodeOn(LocalDate date) {
            return episodes.stream()
                    .filter(episode -> episode.period().contains(date))
                    .findFirst();
        }
    }

    private final RuleSet rules;

    public EpisodeRules(RuleFiles files) {
        rules = RuleSet.load(files, List.of(SIGNALS), List.of("episodes"));
    }

    public Verdict decide(Assessment assessment) {
        Stratum stratum = assessment.stratum();
        List<DayLevel> levels = assessment.days().stream()
                .map(day -> new DayLevel(
                        day.date(),
                        stratum.key(),
                        stratum.dimension(),
                        day.z(),
                        day.p95(),
                        day.p99(),
                        day.periodsAbove(),
                        day.periodsBelow(),
                        day.reportedShare(),
                        day.period()))
                .toList();
        Cursor start = new Cursor(
                0, levels.isEmpty() ? 0 : levels.get(levels.size() - 1).period());
        RuleSet.Conclusions conclusions =
                rules.fire(Stream.concat(levels.stream(), Stream.of(start)).toList());
        List<Span> spans = conclusions.all(Span.class, Comparator.comparingInt(Span::first));
        Set<Integer> closing = spans.stream().map(Span::closing).collect(Collectors.toSet());
        List<Episode> episodes = spans.stream()
                .map(span -> assessment.episode(span.first(), span.last(), span.closing() == Span.OPEN))
                .toList();
        Comparator<Decision> byDay = Comparator.comparing(
                        (Decision decision) -> decision.fact().date())
                .thenComparingInt(decision -> decision.row().position());
        return new Verdict(
                assessment,
                episodes,
                conclusions.all(Decision.class, byDay),
                levels.stream()
                        .filter(day -> closing.contains(day.period()))
                        .map(DayLevel::date)
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
