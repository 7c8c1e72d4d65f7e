package dev.vigia.input.layout;

import java.util.Arrays;

/** Counts how successive figures move, to tell running totals from the counts that they add up. */
public final class Growth {
    /** A correction lowers a running total a little. Only a fall by more than this share speaks against one. */
    private static final double CORRECTION = 0.2;

    /** A running total has levelled off when its last step adds less than this share. */
    private static final double LEVEL = 0.25;

    /** Counts of this size seldom repeat by chance. */
    private static final double LARGE = 10;

    private static final int STEPS_OF_A_PLATEAU = 5;

    private int rises;
    private int dips;
    private int falls;
    private int longSequences;
    private int levelling;
    private int levelSteps;
    private double gained;
    private double lost;

    /** Adds a sequence in the order of time. Missing figures are passed over. */
    public void add(double[] figures) {
        double[] known = Arrays.stream(figures).filter(Double::isFinite).toArray();
        for (int i = 1; i < known.length; i++) {
            rises += known[i] > known[i - 1] ? 1 : 0;
            levelSteps += known[i] == known[i - 1] && known[i] >= LARGE ? 1 : 0;
            dips += known[i] < known[i - 1] ? 1 : 0;
            falls += known[i] < 0 || known[i] < (1 - CORRECTION) * known[i - 1] ? 1 : 0;
            gained += Math.max(0, known[i] - known[i - 1]);
            lost += Math.max(0, known[i - 1] - known[i]);
        }
        if (known.length >= 3) {
            double last = known[known.length - 1];
            longSequences++;
            levelling += last - known[known.length - 2] <= LEVEL * last ? 1 : 0;
        }
    }

    /** Whether the figures rose at least {@code fewest} times, and almost never fell. */
    public boolean onlyGrows(int fewest) {
        return rises >= fewest && 20 * falls <= rises && 3 * dips <= rises;
    }

    /**
     * Whether the figures hardly ever fall far, and gain much more than they lose, however often they dip. Totals that are
     * corrected by a death or two at every delivery do so. New reports dwindle, so they lose more than they gain.
     */
    public boolean growsDespiteCorrections(int fewest) {
        return rises >= fewest && 20 * falls <= rises + dips && 3 * lost <= gained;
    }

    /** Whether the figures rose at least {@code fewest} times, and almost never went down even a little. */
    public boolean neverDips(int fewest) {
        return rises >= fewest && 20 * dips <= rises;
    }

    /** Whether most sequences end on a plateau. Late reports dwindle, so their running totals do. */
    public boolean levelsOff() {
        return longSequences >= 3 && 3 * levelling >= 2 * longSequences;
    }

    /** Whether large figures repeat unchanged through long sequences, as copies of a final count do. */
    public boolean staysLevel() {
        return falls == 0
                && dips <= levelSteps
                && longSequences > 0
                && levelSteps >= STEPS_OF_A_PLATEAU * longSequences;
    }
}
