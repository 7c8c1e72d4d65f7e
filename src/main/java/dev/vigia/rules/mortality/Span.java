package dev.vigia.rules.mortality;

/**
 * An episode, in period numbers, as {@code episodes.drl} builds it.
 *
 * @param closing the period whose signal ended it, or {@link #OPEN}
 */
public record Span(int first, int last, int closing) {
    public static final int OPEN = Integer.MAX_VALUE;
}
