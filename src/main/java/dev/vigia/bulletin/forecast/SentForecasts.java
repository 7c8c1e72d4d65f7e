package dev.vigia.bulletin.forecast;

import dev.vigia.forecast.planning.SentForecast;
import dev.vigia.forecast.planning.TotalPeriod;
import dev.vigia.forecast.planning.TrackRecord;
import dev.vigia.input.Source;
import dev.vigia.input.forecast.SentFile;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The forecasts that went out before this one.
 *
 * @param steps the figures of each bulletin, oldest first
 * @param totals the totals of the last bulletin that had any
 */
public record SentForecasts(List<SentForecast> steps, Optional<SentForecast> totals) {
    static final String STEPS_SUFFIX = ".csv";
    static final String TOTALS_SUFFIX = "-totals.csv";
    private static final int MOST_BYTES_IN_MEMORY = 1 << 20;

    /** Reads the newest {@code most} bulletins of the running report that are dated before {@code date}. */
    static SentForecasts fromArchive(Workspace workspace, LocalDate date, int most) {
        BiFunction<String, Integer, List<SentForecast>> read = (suffix, count) -> count == 0
                ? List.of()
                : workspace.sent(suffix, date, count).stream()
                        // A report may have been of another kind once, and its files then hold no forecast.
                        .flatMap(sent ->
                                Batch.attempt(() -> SentFile.read(sent.asOf().toString(), inMemory(sent.file())))
                                        .stream())
                        .toList();
        List<SentForecast> steps = read.apply(STEPS_SUFFIX, most);
        return new SentForecasts(
                steps,
                read.apply(TOTALS_SUFFIX, Math.min(1, most)).stream()
                        .filter(totals -> !steps.isEmpty()
                                && totals.name()
                                        .equals(steps.get(steps.size() - 1).name()))
                        .findFirst());
    }

    /**
     * Reads earlier outputs of the command, oldest first.
     *
     * @throws dev.vigia.InputException if one lacks the columns that Vigia writes
     */
    public static SentForecasts fromFiles(List<Path> files) {
        return new SentForecasts(
                files.stream()
                        .map(file -> SentFile.read(String.valueOf(file.getFileName()), Source.of(file)))
                        .toList(),
                Optional.empty());
    }

    /** A reader opens its file several times, and each opening of an archived file asks the database. */
    private static Source inMemory(Source file) {
        byte[] start = file.start(MOST_BYTES_IN_MEMORY);
        return start.length < MOST_BYTES_IN_MEMORY ? Source.ofBytes(file.name(), start) : file;
    }

    Optional<SentForecast> last() {
        return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
    }

    TrackRecord record(SeriesForecast forecast) {
        return TrackRecord.of(steps, forecast.known());
    }

    List<TrackRecord.Revision> revisions(SeriesForecast forecast) {
        return last().map(sent -> TrackRecord.revisions(sent, forecast.known(), forecast.prediction()))
                .orElse(List.of());
    }

    /** Returns the last bulletin's estimate of a total, or NaN. A total that moves with the forecast has none. */
    double earlier(String series, TotalPeriod period) {
        boolean moves = period.span() == TotalPeriod.Span.NEXT_12_MONTHS || period.span() == TotalPeriod.Span.HORIZON;
        return totals.stream()
                .flatMap(sent -> sent.of(series).stream())
                .filter(row -> !moves && row.period().equals(period.name()))
                .mapToDouble(SentForecast.Row::estimate)
                .findFirst()
                .orElse(Double.NaN);
    }
}
