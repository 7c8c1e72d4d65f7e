package dev.vigia.forecast;

/** The Fourier terms of a cycle, numbered from 0: the sine and the cosine of each harmonic in turn. */
public final class Fourier {
    private Fourier() {}

    /**
     * Returns term {@code index} at step {@code t} of a cycle of {@code period} steps. The sine of a two-step cycle is
     * always zero.
     */
    public static double wave(int index, int t, double period) {
        int harmonic = index / 2 + 1;
        double angle = 2 * Math.PI * harmonic * (t + 1) / period;
        return index % 2 == 1 ? Math.cos(angle) : 2 * harmonic == period ? 0 : Math.sin(angle);
    }

    /** Returns the name of a term: "sin1", "cos1", "sin2" and so on. */
    public static String name(int index) {
        return (index % 2 == 0 ? "sin" : "cos") + (index / 2 + 1);
    }
}
