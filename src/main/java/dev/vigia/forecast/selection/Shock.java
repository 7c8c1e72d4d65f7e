package dev.vigia.forecast.selection;

import dev.vigia.forecast.Event;
import dev.vigia.forecast.History;
import dev.vigia.stats.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A sudden departure that is over: the series has come back to its path, or has settled on a new level.
 *
 * @param events the values to leave out, the shift to a new level, or both
 * @param score its sharpest step, in standard deviations of an ordinary step
 */
public record Shock(List<Event> events, double score) {
    private static final Shock NONE = new Shock(List.of(), 0);
    private static final int FEWEST_VALUES = 12;

    /** Unusual steps belong to one shock if at most this many steps apart. */
    private static final int NEARBY = 2;

    /** A series is back on its path when it is within this many standard deviations of it. */
    private static final double BACK_WITHIN = 2;

    /** It must also have made up all but this share of its largest departure. */
    private static final double LARGEST_REMAINDER = 0.25;

    private static final int LONGEST_IN_SEASONS = 3;

    /** A new level is lasting once it has held for this many steps, and for half a season. */
    private static final int FEWEST_ON_NEW_LEVEL = 4;

    private static final int LONGEST_WAITED_SEASON = 24;

    /**
     * Finds the strongest shock that is over. The score is 0 if there is none, or if the history is too short to tell a
     * shock from its season.
     *
     * @param cycle the steps in a second, longer season, such as a year of days; 0 for none
     */
    public static Shock strongest(History history, double cycle) {
        if (history.size() - history.gaps() < FEWEST_VALUES || (history.season() > 1 && !history.hasTwoSeasons())) {
            return NONE;
        }
        Surprises surprises = new Surprises(history, cycle);
        double[] scores = Vectors.of(history.size(), t -> surprises.score(t, 0));
        Shock strongest = NONE;
        int start = 1;
        while (start < scores.length) {
            int next = start + 1;
            if (scores[start] > Surprises.UNUSUAL) {
                Departure departure = new Departure(surprises, scores, start, history.season());
                Shock shock = departure.asShock();
                strongest = shock.score > strongest.score ? shock : strongest;
                next = departure.settled + 1;
            }
            start = next;
        }
        return strongest;
    }

    /** What followed one unusual step. */
    private static final class Departure {
        private final Surprises surprises;
        private final double[] scores;
        private final int start;
        private final int season;
        private final int longest;
        private final double before;

        /** The last of the unusual steps that follow each other closely. */
        private final int settled;

        Departure(Surprises surprises, double[] scores, int start, int season) {
            this.surprises = surprises;
            this.scores = scores;
            this.start = start;
            this.season = season;
            longest = Math.min(LONGEST_IN_SEASONS * season, scores.length / 3);
            before = surprises.levelNear(start - 1, -1);
            int last = start;
            for (int t = start + 1; t < scores.length && t <= last + NEARBY; t++) {
                last = Math.abs(surprises.step(t)) > Surprises.UNUSUAL * surprises.deviation() ? t : last;
            }
            settled = last;
        }

        Shock asShock() {
            double score = IntStream.rangeClosed(start, settled)
                    .mapToDouble(t -> scores[t])
                    .max()
                    .orElseThrow();
            OptionalInt back = firstBackOnPath();
            if (back.isPresent()) {
                return new Shock(List.of(new Event(Event.Kind.LEAVE_OUT, start, back.getAsInt() - 1)), score);
            }
            if (settled - start > longest) {
                return NONE;
            }
            int onNewLevel = scores.length - settled;
            boolean lasting = onNewLevel >= Math.max(FEWEST_ON_NEW_LEVEL, Math.min(season, LONGEST_WAITED_SEASON) / 2);
            // The worst of a shock can be over before it is clear where the series will settle.
            boolean worstIsOver = onNewLevel > 1
                    && IntStream.range(start, settled)
                            .anyMatch(t -> Math.abs(surprises.level(t) - before)
                                    > 2 * Math.abs(surprises.levelNear(settled, 1) - before));
            List<Event> events = new ArrayList<>();
            if (settled > start && (lasting || worstIsOver)) {
                events.add(new Event(Event.Kind.LEAVE_OUT, start, settled - 1));
            }
            if (lasting) {
                events.add(Event.shift(settled));
            }
            return events.isEmpty() ? NONE : new Shock(List.copyOf(events), score);
        }

        /** Returns the first step from which the series stays near the path that it was on, or has passed it. */
        private OptionalInt firstBackOnPath() {
            double largest = 0;
            for (int t = start; t < scores.length && t <= start + longest; t++) {
                double away = surprises.level(t) - before;
                largest = Math.abs(away) > Math.abs(largest) ? away : largest;
                if (t >= settled && isBack(t, largest) && (t + 1 == scores.length || isBack(t + 1, largest))) {
                    return t > start ? OptionalInt.of(t) : OptionalInt.empty();
                }
            }
            return OptionalInt.empty();
        }

        private boolean isBack(int t, double largest) {
            double away = surprises.level(t) - before;
            return Math.abs(away) <= LARGEST_REMAINDER * Math.abs(largest)
                    && (away * largest <= 0
                            || Math.abs(away) <= BACK_WITHIN * surprises.deviationOver(t - start + 1, start));
        }
    }
}
