package dev.vigia.mortality.nowcast;

import static java.util.Objects.requireNonNull;

import dev.vigia.mortality.Feed;
import dev.vigia.stats.CountDistribution;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Corrects a nowcast by the errors that earlier nowcasts of the same feed's total have made. */
final class Calibration {
    /** Earlier nowcasts are looked for in this many periods. */
    private static final int MEMORY = 120;
    /** Nowcasts of neighbouring days make nearly the same errors, so every third is used. Every weekday still gets its turn. */
    private static final int DAILY_STRIDE = 3;
    /** Each period keeps some doubt of its own. */
    private static final double MOST_SHARED = 0.95;

    private final double pendingFactor;
    private final double[] varianceFactors;
    private final double sharedVariance;

    /**
     * Learns the corrections.
     *
     * @param total today's estimates of the total, before calibration
     * @param earlier the nowcasts of {@link #pastDates}, oldest first
     */
    Calibration(Window window, List<DayEstimate> total, List<List<PastEstimate>> earlier) {
        List<List<Revision>> revisions = Revision.of(earlier, window, total);
        pendingFactor = BiasCorrection.factor(window, revisions);
        varianceFactors = IntStream.range(0, total.size())
                .mapToDouble(new WidthCorrection(window, revisions)::factor)
                .toArray();
        sharedVariance = sharedVariance(revisions);
    }

    /** Returns how many periods lie between two nowcasts that are learnt from. */
    static int stride(Feed feed) {
        return feed.periods().areDays() ? DAILY_STRIDE : 1;
    }

    /** Returns whether later nowcasts use the errors of the one made on {@code date}. */
    static boolean learnsFrom(Feed feed, LocalDate date) {
        return feed.hasReportDates() && feed.deliveries().contains(date) && Feed.day(date) % stride(feed) == 0;
    }

    /** Returns the as-of dates to learn from. The feed's first days are left out, since they saw no complete period. */
    static List<LocalDate> pastDates(Window window, LocalDate asOf) {
        Feed feed = window.feed();
        LocalDate from = window.date(Math.max(window.opening() + window.maxDelay(), window.asOf() - MEMORY));
        return from.isBefore(asOf)
                ? feed.deliveries().subSet(from, true, asOf, false).stream()
                        .filter(date -> learnsFrom(feed, date))
                        .toList()
                : List.of();
    }

    /**
     * Returns the mean correlation between the errors of one nowcast's periods. The prior is one half, with the weight
     * of one nowcast.
     */
    private static double sharedVariance(List<List<Revision>> nowcasts) {
        double products = 0.5;
        double productsIfShared = 1;
        for (List<Revision> nowcast : nowcasts) {
            double errors = 0;
            double squares = 0;
            double deviations = 0;
            double scaledSquares = 0;
            for (Revision revision : nowcast) {
                if (revision.showsWidth()) {
                    double error = revision.boundedError();
                    errors += error;
                    squares += error * error;
                    deviations += revision.deviation();
                    scaledSquares += error * error / revision.deviation();
                }
            }
            if (deviations > 0) {
                products += (errors * errors - squares) / (deviations * deviations);
                productsIfShared += (deviations * scaledSquares - squares) / (deviations * deviations);
            }
        }
        return Math.max(0, Math.min(MOST_SHARED, products / productsIfShared));
    }

    /** Returns the corrected estimates of a stratum. */
    List<DayEstimate> apply(List<DayEstimate> days) {
        return IntStream.range(0, days.size())
                .mapToObj(i -> apply(days.get(i), varianceFactors[days.size() - 1 - i]))
                .toList();
    }

    private DayEstimate apply(DayEstimate day, double varianceFactor) {
        CountDistribution before = requireNonNull(day.pending());
        CountDistribution pending = before.scaled(pendingFactor, varianceFactor);
        // A wider count distribution has a lower median, but more doubt is no reason for a lower estimate.
        CountDistribution centre = varianceFactor > 1 ? before.scaled(pendingFactor, 1) : pending;
        return new DayEstimate(
                day.date(), day.reported(), (double) day.reported() + centre.quantile(0.5), pending, sharedVariance);
    }
}
