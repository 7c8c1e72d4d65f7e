package dev.vigia.forecast.planning;

import java.util.List;

/**
 * The figures of one earlier bulletin.
 *
 * @param name its as-of date, or the name of its file
 * @param rows for each series, in order of time
 */
public record SentForecast(String name, List<Row> rows) {

    /**
     * One figure that was sent.
     *
     * @param period the label of its step, or the name of a total
     * @param modelEstimate the estimate before any adjustment
     */
    public record Row(
            String series,
            String period,
            double estimate,
            double modelEstimate,
            double low95,
            double low80,
            double high80,
            double high95) {}

    /** Returns the rows of one series. */
    public List<Row> of(String series) {
        return rows.stream().filter(row -> row.series.equals(series)).toList();
    }
}
