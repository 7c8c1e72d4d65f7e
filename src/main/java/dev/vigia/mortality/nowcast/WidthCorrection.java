package dev.vigia.mortality.nowcast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds how much wider or narrower the earlier intervals should have been. As in conformal prediction, each past error
 * gives the factor that would just have covered it, and the answer is a weighted quantile of those factors. Only the
 * variance beyond the Poisson is scaled, since chance cannot be calibrated away.
 */
final class WidthCorrection {
    /** Older errors lose half of their weight in this many periods. */
    private static final double HALF_LIFE = 90;
    /** Errors at other lags count too, by a normal kernel of this width on the logarithm of the lag. Tuned. */
    private static final double BANDWIDTH = 1.5;
    /** The factor is kept within these bounds, which allow intervals about five times narrower or wider. */
    private static final double LEAST_FACTOR = 0.05;

    private static final double GREATEST_FACTOR = 25;

    /**
     * How much evidence a change needs.
     *
     * @param priorPeriods the factor 1 counts as much as the errors of this many periods
     * @param threshold a logarithm of the factor below this, divided by the root of the periods, is taken for chance
     */
    private record Caution(double priorPeriods, double threshold) {}

    /** A narrow interval misleads more than a wide one, so narrowing needs more evidence. Both are tuned. */
    private static final Caution WIDENING = new Caution(3, 1);

    private static final Caution NARROWING = new Caution(5, 4.5);

    /** The factor that would just have covered one error. */
    private record Need(double factor, double weight, int place) {}

    private final Window window;
    private final List<Need> needs;

    WidthCorrection(Window window, List<List<Revision>> nowcasts) {
        this.window = window;
        needs = nowcasts.stream()
                .flatMap(List::stream)
                .filter(Revision::showsWidth)
                .map(revision -> need(revision, window.asOf()))
                .sorted(Comparator.comparingDouble(Need::factor))
                .toList();
    }

    private static Need need(Revision revision, int today) {
        PastEstimate past = revision.past();
        double reach = revision.error() > 0 ? past.high() - past.mean() : past.mean() - past.low();
        double ratio = revision.error() / Math.max(0.5, reach);
        double extra = past.variance() - past.mean();
        return new Need(
                (ratio * ratio / revision.resolved() * past.variance() - past.mean()) / extra,
                extra / past.variance() * Math.pow(0.5, (today - past.asOf()) / HALF_LIFE),
                past.place());
    }

    /** Returns the factor for the period that lies {@code place} periods before the newest. */
    double factor(int place) {
        double[] kernel = IntStream.rangeClosed(0, window.maxDelay() + 1)
                .mapToDouble(other -> Math.exp(-Math.pow(Math.log((other + 2.0) / (place + 2)) / BANDWIDTH, 2) / 2))
                .toArray();
        double weight = 0;
        for (Need need : needs) {
            weight += need.weight * kernel[need.place];
        }
        double covered = 0;
        for (Need need : needs) {
            covered += need.weight * kernel[need.place];
            if (covered >= (1 - 2 * PastEstimate.TAIL) * weight) {
                return shrunk(need.factor, weight / Arrays.stream(kernel).sum() * Calibration.stride(window.feed()));
            }
        }
        return 1;
    }

    private static double shrunk(double factor, double periods) {
        Caution caution = factor > 1 ? WIDENING : NARROWING;
        double log = Math.log(Math.max(LEAST_FACTOR, Math.min(GREATEST_FACTOR, factor)));
        double beyondChance = Math.max(0, 1 - caution.threshold * caution.threshold / (periods * log * log));
        return Math.exp(log * beyondChance * periods / (periods + caution.priorPeriods));
    }
}
