package dev.vigia.rules.mortality;

import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Joins signals into episodes through {@code episodes.drl}, one stretch at a time. Two periods running that signal only
 * an end, the second not above the limit, part one stretch from the next: nothing after them can reach back past them.
 */
final class EpisodeJoiner {
    private record Key(String logic, List<Signal> signals) {}

    private static final int MOST_REMEMBERED = 20_000;

    /** Most stretches are one of a few patterns, and a replay meets each of them thousands of times. */
    private static final Map<Key, List<Span>> JOINED = new ConcurrentHashMap<>();

    private final RuleSet rules;
    private final String logic;

    EpisodeJoiner(RuleSet rules) {
        this.rules = rules;
        logic = rules.logicDigest();
    }

    /** {@code signals} are in order of their periods. */
    List<Span> join(List<Decision> signals) {
        List<Span> spans = new ArrayList<>();
        Set<Signal> stretch = new LinkedHashSet<>();
        int lastLoud = Integer.MIN_VALUE;
        int lastEnd = Integer.MIN_VALUE;
        for (int i = 0; i < signals.size(); i++) {
            Signal signal = Signal.of(signals.get(i));
            DayLevel day = (DayLevel) signals.get(i).fact();
            boolean lastOfItsPeriod =
                    i + 1 == signals.size() || ((DayLevel) signals.get(i + 1).fact()).period() > signal.period();
            lastLoud = signal.isEnd() ? lastLoud : signal.period();
            if (!signal.isEnd() || !stretch.isEmpty()) {
                stretch.add(signal);
            }
            if (lastOfItsPeriod && lastLoud < signal.period()) {
                if (lastEnd == signal.period() - 1 && day.daysRunning() == 0) {
                    spans.addAll(joinOne(stretch));
                    stretch.clear();
                }
                lastEnd = signal.period();
            }
        }
        spans.addAll(joinOne(stretch));
        return spans;
    }

    /** Whether {@code signals}, in order, open with the two periods that part stretches. */
    static boolean opensWithParting(List<Decision> first, List<Decision> second) {
        return Stream.of(first, second)
                        .allMatch(own -> !own.isEmpty()
                                && own.stream()
                                        .allMatch(signal -> Signal.of(signal).isEnd()))
                && ((DayLevel) second.get(0).fact()).period()
                        == ((DayLevel) first.get(0).fact()).period() + 1
                && ((DayLevel) second.get(0).fact()).daysRunning() == 0;
    }

    private List<Span> joinOne(Set<Signal> stretch) {
        if (stretch.isEmpty()) {
            return List.of();
        }
        int origin = stretch.iterator().next().period();
        Key key = new Key(
                logic, stretch.stream().map(signal -> signal.shifted(-origin)).toList());
        List<Span> spans = JOINED.get(key);
        if (spans == null) {
            Cursor start = new Cursor(0, key.signals.get(key.signals.size() - 1).period());
            spans = rules.fire(Stream.concat(key.signals.stream(), Stream.of(start))
                            .toList())
                    .all(Span.class, Comparator.comparingInt(Span::first));
            if (JOINED.size() > MOST_REMEMBERED) {
                JOINED.clear();
            }
            JOINED.put(key, spans);
        }
        return spans.stream()
                .map(span -> new Span(
                        span.first() + origin,
                        span.last() + origin,
                        span.closing() == Span.OPEN ? Span.OPEN : span.closing() + origin))
                .toList();
    }
}
