package dev.vigia.rules.mortality;

/** The period that {@code episodes.drl} has reached on its walk from 0 to {@code last}. */
public record Cursor(int period, int last) {}
