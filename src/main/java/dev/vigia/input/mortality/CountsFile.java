package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Message;
import dev.vigia.input.Note;
import dev.vigia.input.ReadOptions;
import dev.vigia.input.Reading;
import dev.vigia.input.Source;
import dev.vigia.mortality.Feed;
import dev.vigia.mortality.Stratum;
import dev.vigia.mortality.Triangle;
import dev.vigia.series.Frequency;
import dev.vigia.series.TimeSeries;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the archive keeps of individual records: each stratum's count by day of death and day of report, as JSON. */
final class CountsFile {
    /** @param changes for each change, the epoch day of the death, the epoch day of the report, and its size */
    record Counts(
            String dimension,
            String key,
            String name,
            @Nullable Place region,
            int[] changes) {}

    record Place(String dimension, String key, String name) {}

    record Rejected(String file, int row, SetAside.Cause cause, long delivered) {}

    /**
     * The last three parts are absent from files that earlier releases wrote.
     *
     * @param warnings what those releases kept in place of the reading
     * @param isFinal whether the records had no report dates
     */
    record Document(
            String name,
            List<Counts> strata,
            List<Rejected> setAside,
            List<String> warnings,
            @Nullable Reading reading,
            @Nullable Frequency frequency,
            boolean isFinal) {}

    private static final ObjectMapper JSON = new ObjectMapper().addMixIn(Note.class, ArchivedNote.MixIn.class);

    private CountsFile() {}

    static byte[] write(MortalityInput input) {
        Feed feed = input.feed();
        try {
            return JSON.writeValueAsBytes(new Document(
                    input.name(),
                    feed.strata().stream().map(stratum -> counts(stratum, feed)).toList(),
                    input.setAside().stream()
                            .map(row -> new Rejected(
                                    row.file(),
                                    row.row(),
                                    row.cause(),
                                    row.delivered().toEpochDay()))
                            .toList(),
                    List.of(),
                    input.reading(),
                    feed.frequency(),
                    input.reports().isEmpty()));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Counts counts(Stratum stratum, Feed feed) {
        Triangle triangle = feed.triangle(stratum);
        IntStream.Builder changes = IntStream.builder();
        triangle.eventDays()
                .forEach(event -> triangle.forEachDelivery(
                        event,
                        (report, change) -> changes.add(Feed.day(feed.periods().start(event)))
                                .add(report)
                                .add(change)));
        Stratum region = stratum.region();
        return new Counts(
                stratum.dimension(),
                stratum.key(),
                stratum.name(),
                region == null ? null : new Place(region.dimension(), region.key(), region.name()),
                changes.build().toArray());
    }

    static MortalityInput read(Source source) {
        Document document;
        try (InputStream bytes = source.opener().open()) {
            document = JSON.readValue(bytes, Document.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Feed.Builder feed = new Feed.Builder();
        for (Counts counts : document.strata) {
            Place region = counts.region;
            Stratum stratum = new Stratum(
                    counts.dimension,
                    counts.key,
                    counts.name,
                    region == null ? null : new Stratum(region.dimension, region.key, region.name));
            for (int i = 0; i < counts.changes.length; i += 3) {
                feed.add(
                        stratum,
                        LocalDate.ofEpochDay(counts.changes[i]),
                        LocalDate.ofEpochDay(counts.changes[i + 1]),
                        counts.changes[i + 2]);
            }
        }
        Feed built = feed.build(requireNonNullElse(document.frequency, Frequency.DAILY));
        Map<Stratum, TimeSeries> finalCounts = new TreeMap<>(Stratum.ORDER);
        for (Stratum stratum : document.isFinal ? built.strata() : List.<Stratum>of()) {
            Triangle triangle = built.triangle(stratum);
            finalCounts.put(
                    stratum,
                    new TimeSeries(
                            built.periods().start(triangle.eventDays().min().orElseThrow()),
                            built.frequency(),
                            triangle.eventDays().mapToDouble(triangle::reported).toArray()));
        }
        return new MortalityInput(
                requireNonNullElseGet(
                        document.reading,
                        () -> new Reading(
                                document.name,
                                List.of(),
                                document.warnings.stream()
                                        .map(text -> new Note(Note.Level.WARNING, Message.of("reading.archived", text)))
                                        .toList(),
                                ReadOptions.AUTOMATIC,
                                Reading.Sample.NONE)),
                Optional.of(built).filter(unused -> !document.isFinal),
                finalCounts,
                document.setAside.stream()
                        .map(row -> new SetAside(row.file, row.row, row.cause, LocalDate.ofEpochDay(row.delivered)))
                        .toList());
    }
}
