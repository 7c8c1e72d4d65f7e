package dev.vigia.mortality.nowcast;

import dev.vigia.stats.CountDistribution;
import dev.vigia.stats.Logit;
import dev.vigia.stats.Normal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;

/**
 * The reports still to come for one day. Given its rate and its share, what has come and what is pending are
 * independent Poisson counts; a gamma prior on the rate then makes the pending count negative binomial. The result
 * mixes four accounts of the day, each weighed by how well it explains the count so far.
 */
final class PendingReports {
    private static final double ODD_DELAY_CHANCE = 0.1;
    private static final double ODD_DELAY_SCALE = 2.5;
    private static final double SHOCK_CHANCE = 0.02;
    private static final double SHOCK_VARIANCE = 0.1;
    private static final double SHOCK_RISE = 0.2;

    private static final int NODES = 21;
    private static final double NODE_SPACING = 0.35;

    /** One account: the probability of the count so far, and the moments of what is pending. */
    private record Account(double logEvidence, double mean, double variance) {}

    private final int reported;
    private final List<Account> whole;
    private final Account cutShort;

    /** {@code before} is the share at the previous delivery: a short one ends anywhere between that and the usual. */
    PendingReports(int reported, RateFilter.Belief rate, RateFilter.Belief rateIfShort, Share share, Share before) {
        this.reported = reported;
        double deviation = Math.sqrt(share.variance());
        RateFilter.Belief shocked = new RateFilter.Belief(rate.mean() + SHOCK_RISE, rate.variance() + SHOCK_VARIANCE);
        whole = List.of(
                aroundShare(1 - ODD_DELAY_CHANCE - SHOCK_CHANCE, rate, share, deviation),
                aroundShare(ODD_DELAY_CHANCE, rate, share, Math.min(ODD_DELAY_SCALE * deviation, deviation + 1)),
                aroundShare(SHOCK_CHANCE, shocked, share, deviation));
        double least = Math.min(before.value(), share.value());
        cutShort = merge(IntStream.range(0, NODES)
                .mapToObj(
                        node -> given(1.0 / NODES, rateIfShort, least + (share.value() - least) * (node + 0.5) / NODES))
                .toList());
    }

    private Account aroundShare(double chance, RateFilter.Belief rate, Share share, double deviation) {
        return merge(IntStream.rangeClosed(-NODES / 2, NODES / 2)
                .mapToObj(node -> given(
                        chance * NODE_SPACING * Normal.density(node * NODE_SPACING, 1),
                        rate,
                        Logit.toProbability(share.logit() + node * NODE_SPACING * deviation)))
                .toList());
    }

    private Account given(double chance, RateFilter.Belief rate, double share) {
        double shape = 1 / rate.variance();
        double inverseScale = shape / Math.exp(rate.mean());
        double logEvidence = Math.log(chance) - shape * Math.log1p(share / inverseScale);
        if (reported > 0) {
            logEvidence += reported * Math.log(Math.max(share, 1e-12) / (inverseScale + share))
                    - Beta.logBeta(shape, reported);
        }
        double mean = (1 - share) * (shape + reported) / (inverseScale + share);
        return new Account(logEvidence, mean, mean + mean * mean / (shape + reported));
    }

    private static Account merge(List<Account> accounts) {
        double best = accounts.stream().mapToDouble(Account::logEvidence).max().orElseThrow();
        double total = 0;
        double mean = 0;
        double square = 0;
        for (Account account : accounts) {
            double weight = Math.exp(account.logEvidence - best);
            total += weight;
            mean += weight * account.mean;
            square += weight * (account.variance + account.mean * account.mean);
        }
        return new Account(best + Math.log(total), mean / total, square / total - Math.pow(mean / total, 2));
    }

    /** How much better a short delivery explains the count than a whole one does, as a log-likelihood ratio. */
    double evidenceOfShortDelivery() {
        return cutShort.logEvidence - merge(whole).logEvidence;
    }

    CountDistribution distribution(double shortDeliveryChance) {
        double wholeEvidence = merge(whole).logEvidence;
        List<CountDistribution.Component> mixture = new ArrayList<>();
        for (Account account : whole) {
            double weight = (1 - shortDeliveryChance) * Math.exp(account.logEvidence - wholeEvidence);
            mixture.add(new CountDistribution.Component(weight, account.mean, account.variance));
        }
        mixture.add(new CountDistribution.Component(shortDeliveryChance, cutShort.mean, cutShort.variance));
        return new CountDistribution(mixture);
    }
}
