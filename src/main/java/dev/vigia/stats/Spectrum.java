package dev.vigia.stats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The periodogram of a series with no gaps, after its linear trend is removed. */
public final class Spectrum {
    /** The power of the cycle that repeats every {@code period} steps. */
    public record Ordinate(double period, double power) {}

    private static final int PADDING = 4;

    private Spectrum() {}

    /**
     * Returns the ordinates from the longest cycle to the shortest. The series is padded with zeros, so that the
     * periods are finely spaced and a peak gives its period closely.
     */
    public static List<Ordinate> periodogram(double[] values) {
        int n = values.length;
        double mean = Vectors.mean(values);
        double slope = Vectors.slope(values);
        int size = PADDING * Integer.highestOneBit(2 * n - 1);
        Complex[] transform = new FastFourierTransformer(DftNormalization.STANDARD)
                .transform(
                        Vectors.of(size, t -> t < n ? values[t] - mean - slope * (t - (n - 1) / 2.0) : 0),
                        TransformType.FORWARD);
        return IntStream.rangeClosed((size + n - 1) / n, size / 2)
                .mapToObj(k -> new Ordinate((double) size / k, Math.pow(transform[k].abs(), 2) / n))
                .toList();
    }

    /** Returns up to {@code count} peaks of the periodogram, highest first. The side lobes of a peak are ignored. */
    public static List<Ordinate> dominantCycles(double[] values, int count) {
        List<Ordinate> peaks = new ArrayList<>();
        for (Ordinate ordinate : periodogram(values).stream()
                .sorted(Comparator.comparingDouble(Ordinate::power).reversed())
                .toList()) {
            if (peaks.size() < count
                    && ordinate.power > 0
                    && peaks.stream()
                            .allMatch(peak -> Math.abs(1 / peak.period - 1 / ordinate.period) * values.length > 3)) {
                peaks.add(ordinate);
            }
        }
        return List.copyOf(peaks);
    }
}
