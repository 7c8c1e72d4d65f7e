package dev.vigia.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The undecimated Haar decomposition (Percival and Walden, 2000): the details of all levels and the smooth add up to
 * the series. The detail of level j at t is half the mean of the 2^(j-1) values up to t less that of those before them.
 */
public record HaarWavelet(double[][] details, double[] smooth) {
    /** The series steps by about {@code size} at {@code index}; {@code score} is in robust standard deviations. */
    public record Change(int index, double size, double score) {}

    /** The standard deviation of a normal distribution divided by its median absolute deviation. */
    private static final double DEVIATIONS_PER_MEDIAN = 1.4826;

    /** Decomposes a series with no gaps into {@code levels} levels of detail, the finest first. */
    public static HaarWavelet of(double[] values, int levels) {
        double[][] details = new double[levels][];
        double[] smooth = values;
        for (int level = 0; level < levels; level++) {
            double[] finer = smooth;
            int lag = 1 << level;
            details[level] = Vectors.of(values.length, t -> (finer[t] - finer[Math.max(0, t - lag)]) / 2);
            smooth = Vectors.of(values.length, t -> (finer[t] + finer[Math.max(0, t - lag)]) / 2);
        }
        return new HaarWavelet(details, smooth);
    }

    /**
     * Returns the peaks in the details of {@code level}, counted from 1, that pass the universal threshold by more than
     * one deviation. They are in order of time.
     */
    public List<Change> abruptChanges(int level) {
        int width = 1 << (level - 1);
        double[] detail = details[level - 1];
        double[] inner = Arrays.stream(detail).skip(2L * width - 1).toArray();
        double centre = Quantiles.median(inner);
        double[] distance = Vectors.of(detail.length, t -> t < 2 * width - 1 ? 0 : Math.abs(detail[t] - centre));
        double deviation = Math.max(
                DEVIATIONS_PER_MEDIAN * Quantiles.median(Vectors.of(inner.length, i -> Math.abs(inner[i] - centre))),
                StatUtils.max(distance) / 1000);
        double threshold = deviation * (1 + Math.sqrt(2 * Math.log(detail.length)));
        return IntStream.range(0, detail.length)
                .filter(t -> distance[t] > threshold
                        && IntStream.range(Math.max(0, t - 2 * width), Math.min(detail.length, t + 2 * width + 1))
                                .allMatch(near ->
                                        distance[near] < distance[t] || (distance[near] == distance[t] && near >= t)))
                .mapToObj(t -> new Change(t - width + 1, 2 * (detail[t] - centre), distance[t] / deviation))
                .toList();
    }
}
