package dev.vigia.mortality.nowcast;

import static java.util.Objects.requireNonNull;

import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Adjusts the estimates of strata to add up to their whole wherever their reported counts do. The whole has more data,
 * so its estimate is not changed.
 */
final class Reconciler {
    private record Partition(Stratum whole, String dimension) {}

    private Reconciler() {}

    static Map<Stratum, List<DayEstimate>> reconcile(Feed feed, Map<Stratum, List<DayEstimate>> separate) {
        Map<Stratum, List<DayEstimate>> days = new LinkedHashMap<>();
        // The feed lists regions before their cells, so a whole is settled before its parts.
        Map<Partition, List<List<DayEstimate>>> partitions = new LinkedHashMap<>();
        separate.forEach((stratum, estimates) -> {
            List<DayEstimate> copy = new ArrayList<>(estimates);
            days.put(stratum, copy);
            if (!stratum.isTotal() && !stratum.dimension().equals(Stratum.GROUP)) {
                partitions
                        .computeIfAbsent(
                                new Partition(stratum.whole(), stratum.dimension()), unused -> new ArrayList<>())
                        .add(copy);
            }
        });
        partitions.forEach((partition, parts) -> {
            List<DayEstimate> whole = days.getOrDefault(partition.whole, List.of());
            for (int i = 0; i < whole.size(); i++) {
                share(whole.get(i), parts, i);
            }
        });
        days.forEach((stratum, estimates) -> {
            List<List<DayEstimate>> members =
                    feed.members(stratum).stream().map(days::get).toList();
            for (int i = 0; i < estimates.size(); i++) {
                List<DayEstimate> parts = column(members, i);
                if (addUp(parts, estimates.get(i))) {
                    estimates.set(
                            i,
                            estimates
                                    .get(i)
                                    .withPending(parts.stream()
                                            .mapToDouble(DayEstimate::estimatedPending)
                                            .sum()));
                }
            }
        });
        days.replaceAll((stratum, estimates) -> List.copyOf(estimates));
        return days;
    }

    private static List<DayEstimate> column(List<List<DayEstimate>> strata, int index) {
        return strata.stream().map(estimates -> estimates.get(index)).toList();
    }

    private static boolean addUp(List<DayEstimate> parts, DayEstimate whole) {
        return !parts.isEmpty()
                && parts.stream().mapToLong(DayEstimate::reported).sum() == whole.reported();
    }

    private static void share(DayEstimate whole, List<List<DayEstimate>> strata, int index) {
        List<DayEstimate> parts = column(strata, index);
        if (addUp(parts, whole)) {
            double[] pending = whole.pending() == null ? inProportion(whole, parts) : inWholeDeaths(whole, parts);
            for (int i = 0; i < pending.length; i++) {
                strata.get(i).set(index, parts.get(i).withPending(pending[i]));
            }
        }
    }

    private static double[] inProportion(DayEstimate whole, List<DayEstimate> parts) {
        double sum = parts.stream().mapToDouble(DayEstimate::estimatedPending).sum();
        return parts.stream()
                .mapToDouble(part ->
                        whole.estimatedPending() * (sum > 0 ? part.estimatedPending() / sum : 1.0 / parts.size()))
                .toArray();
    }

    /** Moves deaths one at a time, each to or from the stratum where it is least surprising. */
    private static double[] inWholeDeaths(DayEstimate whole, List<DayEstimate> parts) {
        double[] medians =
                parts.stream().mapToDouble(DayEstimate::estimatedPending).toArray();
        double[] variances = parts.stream()
                .mapToDouble(part -> requireNonNull(part.pending()).variance() + 1e-9)
                .toArray();
        double[] pending = medians.clone();
        long missing =
                Math.round(whole.estimatedPending() - Arrays.stream(medians).sum());
        while (missing != 0) {
            // A large difference moves in lots of a twentieth of each stratum's part, so that the work stays small.
            long lot = Math.max(1, Math.abs(missing) / (20L * pending.length));
            int direction = Long.signum(missing);
            int cheapest = IntStream.range(0, pending.length)
                    .filter(i -> direction > 0 || pending[i] >= lot)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> (2 * Math.abs(pending[i] - medians[i]) + lot) / variances[i]))
                    .orElseThrow();
            pending[cheapest] += (double) direction * lot;
            missing -= direction * lot;
        }
        return pending;
    }
}
