package dev.vigia.rules.mortality;

import dev.vigia.rules.Decision;
import dev.vigia.rules.RuleFiles;
import dev.vigia.rules.RuleSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Joins signals into episodes through {@code episodes.drl}. An edited file is given all of a stratum's signals at once.
 *
 * <p>The shipped file allows a faster way to the same result, because it never looks back past a <em>break</em>: two
 * periods in a row that signal only an end, the second of them not above the limit. Its signals are therefore joined one
 * group at a time, from break to break, and the result for each pattern of signals is remembered.
 */
final class EpisodeJoiner {

    /** The digest of the shipped rules. After a change to them, check that breaks still hold, and then update it. */
    private static final String SHIPPED_LOGIC = "1ddf886bd8cc9727d55a1da580666978c81346fd7b450128aa152e0fd947980f";

    private static final int MOST_REMEMBERED = 20_000;

    /** The spans that the shipped rules make of each pattern. A replay meets most patterns thousands of times. */
    private static final Map<List<Signal>, List<Span>> JOINED = new ConcurrentHashMap<>();

    private final RuleSet rules;
    private final boolean stopsAtBreaks;

    EpisodeJoiner(RuleFiles files) {
        rules = RuleSet.load(files, List.of(), List.of("episodes"));
        stopsAtBreaks = rules.logicDigest().equals(SHIPPED_LOGIC);
    }

    /** Returns whether the signals before a break can be left out without changing the episodes after it. */
    boolean stopsAtBreaks() {
        return stopsAtBreaks;
    }

    /** Returns the episodes in order. {@code signals} are in order too, and {@code last} is the newest period. */
    List<Span> join(List<Decision> signals, int last) {
        if (!stopsAtBreaks) {
            return fire(signals.stream().map(Signal::of).distinct().toList(), last);
        }
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int to : breaks(signals)) {
            spans.addAll(joinGroup(signals.subList(from, to)));
            from = to;
        }
        spans.addAll(joinGroup(signals.subList(from, signals.size())));
        return spans;
    }

    /** Returns, for each break among {@code signals}, the index that follows its last signal. */
    static List<Integer> breaks(List<Decision> signals) {
        List<Integer> breaks = new ArrayList<>();
        int lastNotEnd = Integer.MIN_VALUE;
        int lastOnlyEnd = Integer.MIN_VALUE;
        for (int i = 0; i < signals.size(); i++) {
            DayLevel level = level(signals.get(i));
            if (!Signal.isEnd(signals.get(i))) {
                lastNotEnd = level.period();
            }
            boolean lastOfPeriod =
                    i + 1 == signals.size() || level(signals.get(i + 1)).period() > level.period();
            if (lastOfPeriod && lastNotEnd < level.period()) {
                if (lastOnlyEnd == level.period() - 1 && level.daysRunning() == 0) {
                    breaks.add(i + 1);
                }
                lastOnlyEnd = level.period();
            }
        }
        return breaks;
    }

    static DayLevel level(Decision signal) {
        return (DayLevel) signal.fact();
    }

    private List<Span> joinGroup(List<Decision> group) {
        int first = 0;
        while (first < group.size() && Signal.isEnd(group.get(first))) {
            first++;
        }
        if (first == group.size()) {
            return List.of();
        }
        int origin = level(group.get(first)).period();
        List<Signal> pattern = group.subList(first, group.size()).stream()
                .map(signal -> Signal.of(signal).shifted(-origin))
                .distinct()
                .toList();
        List<Span> spans = JOINED.get(pattern);
        if (spans == null) {
            spans = fire(pattern, pattern.get(pattern.size() - 1).period());
            if (JOINED.size() > MOST_REMEMBERED) {
                JOINED.clear();
            }
            JOINED.put(pattern, spans);
        }
        return spans.stream()
                .map(span -> new Span(
                        span.first() + origin,
                        span.last() + origin,
                        span.closing() == Span.OPEN ? Span.OPEN : span.closing() + origin))
                .toList();
    }

    private List<Span> fire(List<Signal> signals, int last) {
        return rules.fire(Stream.concat(signals.stream(), Stream.of(new Cursor(0, last)))
                        .toList())
                .all(Span.class, Comparator.comparingInt(Span::first).thenComparingInt(Span::last));
    }
}
