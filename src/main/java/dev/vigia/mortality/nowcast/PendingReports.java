package dev.vigia.mortality.nowcast;

import dev.vigia.stats.CountDistribution;
import dev.vigia.stats.Normal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/**
 * The reports still to come for one day. Given the day's rate and share, the reported and pending counts are
 * independent Poisson counts. A gamma prior on the rate then makes the pending count negative binomial. The result
 * mixes four scenarios: usual delays, unusual delays, a sudden rise and a short delivery. Each is weighted by how well
 * it explains the count so far.
 */
final class PendingReports {
    /** The prior probability that a day's delays are unusual. Tuned. */
    private static final double ODD_DELAY_CHANCE = 0.1;
    /** On such a day, the share's deviation is this many times the usual one, but at most 1 logit more. Tuned. */
    private static final double ODD_DELAY_SCALE = 2.5;
    /** The prior probability of a sudden rise in deaths. Tuned. */
    private static final double SHOCK_CHANCE = 0.02;
    /** What a sudden rise adds to the variance of the log rate. Tuned. */
    private static final double SHOCK_VARIANCE = 0.1;
    /** What a sudden rise adds to the log rate, which is about 22% more deaths. Tuned. */
    private static final double SHOCK_RISE = 0.2;

    /** The number of points in the numerical integration over the share. */
    private static final int NODES = 21;
    /** In standard deviations, so that the points reach 3.5 deviations on each side. */
    private static final double NODE_SPACING = 0.35;

    private static final double[] NODE_WEIGHTS = IntStream.rangeClosed(-NODES / 2, NODES / 2)
            .mapToDouble(node -> NODE_SPACING * Normal.density(node * NODE_SPACING, 1))
            .toArray();

    /** One scenario, with the log probability of the count so far and the moments of the pending count. */
    private record Scenario(double logEvidence, double mean, double variance) {}

    private final int reported;
    private final List<Scenario> whole;
    private final Scenario cutShort;

    /**
     * {@code before} is the share at the previous delivery. A short delivery ends anywhere between it and {@code
     * share}.
     */
    PendingReports(int reported, RateFilter.Belief rate, RateFilter.Belief rateIfShort, Share share, Share before) {
        this.reported = reported;
        double deviation = Math.sqrt(share.variance());
        RateFilter.Belief shocked = new RateFilter.Belief(rate.mean() + SHOCK_RISE, rate.variance() + SHOCK_VARIANCE);
        whole = List.of(
                aroundShare(1 - ODD_DELAY_CHANCE - SHOCK_CHANCE, rate, share, deviation),
                aroundShare(ODD_DELAY_CHANCE, rate, share, Math.min(ODD_DELAY_SCALE * deviation, deviation + 1)),
                aroundShare(SHOCK_CHANCE, shocked, share, deviation));
        double least = Math.min(before.value(), share.value());
        cutShort = across(
                rateIfShort, node -> 1.0 / NODES, node -> least + (share.value() - least) * (node + 0.5) / NODES);
    }

    private Scenario aroundShare(double chance, RateFilter.Belief rate, Share share, double deviation) {
        double[] odds = new double[NODES];
        double step = Math.exp(NODE_SPACING * deviation);
        odds[0] = Math.exp(share.logit() - (NODES - 1) / 2.0 * NODE_SPACING * deviation);
        for (int node = 1; node < NODES; node++) {
            odds[node] = odds[node - 1] * step;
        }
        return across(rate, node -> chance * NODE_WEIGHTS[node], node -> odds[node] / (1 + odds[node]));
    }

    /** Integrates over the share, given its prior probability and its value at each node. */
    private Scenario across(RateFilter.Belief rate, IntToDoubleFunction chances, IntToDoubleFunction shares) {
        double shape = 1 / rate.variance();
        double inverseScale = shape / Math.exp(rate.mean());
        double constant = reported > 0 ? -Beta.logBeta(shape, reported) : 0;
        List<Scenario> nodes = new ArrayList<>(NODES);
        for (int node = 0; node < NODES; node++) {
            double share = shares.applyAsDouble(node);
            double logEvidence = constant
                    + FastLog.of(chances.applyAsDouble(node))
                    - shape * Math.log(1 + share / inverseScale)
                    + reported * Math.log(Math.max(share, 1e-12) / (inverseScale + share));
            double mean = (1 - share) * (shape + reported) / (inverseScale + share);
            nodes.add(new Scenario(logEvidence, mean, mean + mean * mean / (shape + reported)));
        }
        return merge(nodes);
    }

    private static Scenario merge(List<Scenario> scenarios) {
        double best = Double.NEGATIVE_INFINITY;
        for (Scenario scenario : scenarios) {
            best = Math.max(best, scenario.logEvidence);
        }
        double total = 0;
        double mean = 0;
        double square = 0;
        for (Scenario scenario : scenarios) {
            double weight = Math.exp(scenario.logEvidence - best);
            total += weight;
            mean += weight * scenario.mean;
            square += weight * (scenario.variance + scenario.mean * scenario.mean);
        }
        return new Scenario(best + Math.log(total), mean / total, square / total - Math.pow(mean / total, 2));
    }

    /** Returns the log-likelihood ratio of a short delivery to a complete one, given the count so far. */
    double evidenceOfShortDelivery() {
        return cutShort.logEvidence - merge(whole).logEvidence;
    }

    CountDistribution distribution(double shortDeliveryChance) {
        double wholeEvidence = merge(whole).logEvidence;
        List<CountDistribution.Component> mixture = new ArrayList<>();
        for (Scenario scenario : whole) {
            double weight = (1 - shortDeliveryChance) * Math.exp(scenario.logEvidence - wholeEvidence);
            mixture.add(new CountDistribution.Component(weight, scenario.mean, scenario.variance));
        }
        mixture.add(new CountDistribution.Component(shortDeliveryChance, cutShort.mean, cutShort.variance));
        return new CountDistribution(mixture);
    }
}
