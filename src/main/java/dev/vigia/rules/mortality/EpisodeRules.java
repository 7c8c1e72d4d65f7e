package dev.vigia.rules.mortality;

import dev.vigia.mortality.excess.Assessment;
import dev.vigia.mortality.excess.Episode;
import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import dev.vigia.rules.TableKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds where excess starts and ends, by the table of signals and the logic that joins them. */
public final class EpisodeRules {

    public static final TableKind SIGNALS = new TableKind(
            "mortality-signals",
            DayLevel.class,
            List.of(TableKind.Result.oneOf("signal", "warning", "start", Signal.END)),
            TableKind.Hits.SIGNALS);

    /** The periods before the first of interest in which a break is first looked for. It only affects speed. */
    private static final int FIRST_LOOK_BACK = 4;

    private static final Comparator<Decision> BY_PERIOD = Comparator.comparingInt(
                    (Decision signal) -> EpisodeJoiner.level(signal).period())
            .thenComparingInt(signal -> signal.row().position());

    /** The episodes of one stratum, in period numbers, and the signals that made them. */
    public record Findings(List<Span> spans, List<Decision> signals) {

        public static final Findings NONE = new Findings(List.of(), List.of());
    }

    /** A stratum's periods with what the rules found among them. */
    public record Verdict(Assessment assessment, Findings findings, List<Episode> episodes) {

        public static Verdict of(Assessment assessment, Findings findings) {
            return new Verdict(
                    assessment,
                    findings,
                    findings.spans.stream()
                            .filter(span -> assessment.days().stream()
                                    .anyMatch(day -> span.first() <= day.period() && day.period() <= span.last()))
                            .map(span -> assessment.episode(span.first(), span.last(), span.closing() == Span.OPEN))
                            .toList());
        }

        public Optional<Episode> episodeOn(LocalDate date) {
            return episodes.stream()
                    .filter(episode -> episode.period().contains(date))
                    .findFirst();
        }

        /** Returns the signals that started, extended or ended an episode, or warned of one. */
        public List<Decision> notableSignals() {
            Set<Integer> closings = findings.spans.stream().map(Span::closing).collect(Collectors.toSet());
            return findings.signals.stream()
                    .filter(signal -> !Signal.isEnd(signal)
                            || closings.contains(EpisodeJoiner.level(signal).period()))
                    .toList();
        }
    }

    private final RuleSet table;
    private final EpisodeJoiner joiner;

    public EpisodeRules(RuleFiles files) {
        table = RuleSet.read(files, List.of(SIGNALS), List.of());
        joiner = new EpisodeJoiner(files);
    }

    /** Finds all the episodes of an assessment. */
    public Verdict decide(Assessment assessment) {
        return Verdict.of(assessment, find(StratumFigures.of(assessment, LocalDate.MAX, LocalDate.MAX), LocalDate.MIN));
    }

    /** Finds the episodes that reach {@code since} or a later day, or that end then. Earlier ones may be left out. */
    Findings find(StratumFigures figures, LocalDate since) {
        List<PeriodFigures> periods = figures.periods();
        int first = figures.indexFrom(since);
        if (first == periods.size()) {
            return Findings.NONE;
        }
        int last = periods.get(periods.size() - 1).period();
        List<Decision> signals = new ArrayList<>();
        int to = periods.size();
        for (int back = joiner.stopsAtBreaks() ? FIRST_LOOK_BACK : first; ; back *= 4) {
            int from = Math.max(0, first - back);
            signals.addAll(0, signals(figures, periods.subList(from, to)));
            to = from;
            Optional<Integer> start = from == 0
                    ? Optional.of(0)
                    : lastBreakBefore(periods.get(first).period(), signals);
            if (start.isPresent()) {
                List<Decision> kept = List.copyOf(signals.subList(start.get(), signals.size()));
                return new Findings(joiner.join(kept, last), kept);
            }
        }
    }

    private static Optional<Integer> lastBreakBefore(int period, List<Decision> signals) {
        return EpisodeJoiner.breaks(signals).stream()
                .filter(index -> EpisodeJoiner.level(signals.get(index - 1)).period() < period)
                .max(Comparator.naturalOrder());
    }

    private List<Decision> signals(StratumFigures figures, List<PeriodFigures> periods) {
        return table.fire(periods.stream().map(figures::level).toList()).all(Decision.class, BY_PERIOD);
    }
}
