package dev.vigia.report;

/**
 * What the layout prints around every kind of report.
 *
 * @param simulated whether the data are simulated, which each page then says
 */
public record Cover(String title, String subtitle, String organisation, boolean simulated) {}
