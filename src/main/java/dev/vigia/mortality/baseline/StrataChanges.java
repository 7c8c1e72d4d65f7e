package dev.vigia.mortality.baseline;

import dev.vigia.mortality.Stratum;
import dev.vigia.series.TimeSeries;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Restates the past of a stratum whose borders have changed. When a region is split or two are merged, other strata
 * start or stop, and the share of the whole that this stratum has jumps on the same date.
 */
final class StrataChanges {
    /** Shares are compared over this many days on each side of the change. */
    private static final int DAYS_COMPARED = 182;
    /** A change of share must be a tenth or more, since an epidemic can move it by less. */
    private static final double LEAST_CHANGE = 0.1;
    /** It must also be this many standard errors, since every other stratum is tested too. */
    private static final double LEAST_SCORE = 4;

    private StrataChanges() {}

    /** Returns {@code history} with the counts before each change of borders scaled to the stratum's later share. */
    static TimeSeries restated(TimeSeries history, Stratum stratum, Map<Stratum, TimeSeries> all) {
        TimeSeries whole = all.get(stratum.whole());
        if (stratum.isTotal() || whole == null) {
            return history;
        }
        double[] restated = history.values();
        int reach = history.frequency()
                .periodsBetween(history.start(), history.start().plusDays(DAYS_COMPARED));
        NavigableSet<Integer> changes = changes(history, stratum, all);
        for (int change : changes) {
            Integer earlier = changes.lower(change);
            Integer later = changes.higher(change);
            Share before = Share.of(history, whole, Math.max(change - reach, earlier == null ? 0 : earlier), change);
            Share after =
                    Share.of(history, whole, change, Math.min(change + reach, later == null ? restated.length : later));
            double jump = Math.log(after.value() / before.value());
            if (Double.isFinite(jump)
                    && Math.abs(jump)
                            > Math.max(LEAST_CHANGE, LEAST_SCORE * Math.sqrt(1 / before.own + 1 / after.own))) {
                for (int i = 0; i < change; i++) {
                    restated[i] *= Math.exp(jump);
                }
            }
        }
        return new TimeSeries(history.start(), history.frequency(), restated);
    }

    /** Returns the periods of the history in which another stratum of the same division starts, or is first absent. */
    private static NavigableSet<Integer> changes(TimeSeries history, Stratum stratum, Map<Stratum, TimeSeries> all) {
        NavigableSet<Integer> changes = new TreeSet<>();
        all.forEach((other, counts) -> {
            if (other.dimension().equals(stratum.dimension()) && other.whole().equals(stratum.whole())) {
                int first = 0;
                int end = counts.size();
                while (first < end && Double.isNaN(counts.value(first))) {
                    first++;
                }
                while (first < end && Double.isNaN(counts.value(end - 1))) {
                    end--;
                }
                changes.add(history.frequency().periodsBetween(history.start(), counts.date(first)));
                changes.add(history.frequency().periodsBetween(history.start(), counts.date(end)));
            }
        });
        return changes.subSet(0, false, history.size(), false);
    }

    private record Share(double own, double whole) {
        static Share of(TimeSeries history, TimeSeries wholeCounts, int first, int until) {
            double own = 0;
            double whole = 0;
            for (int i = first; i < until; i++) {
                LocalDate date = history.date(i);
                if (!Double.isNaN(history.value(i) + wholeCounts.valueOn(date))) {
                    own += history.value(i);
                    whole += wholeCounts.valueOn(date);
                }
            }
            return new Share(own, whole);
        }

        double value() {
            return own / whole;
        }
    }
}
