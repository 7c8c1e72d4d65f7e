package dev.vigia.input;

import dev.vigia.Message;
import dev.vigia.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How one file was understood: what each column is, and which rows were left out and why.
 *
 * @param options the options that read the next delivery of this file in the same way
 * @param sample the first rows as they were understood; they are never the records of individuals
 */
public record Reading(String file, List<ColumnUse> columns, List<Note> notes, ReadOptions options, Sample sample) {
    private static final int MOST_ALIKE = 2;

    /** Warnings about the options or about routine omissions, which are no concern of a bulletin's reader. */
    private static final Set<String> FOR_THE_ANNEX = Set.of(
            "option-unused", "redenomination-unused", "real-price-replaced", "not-read", "unknown-periods", "archived");

    /** What a column is. */
    public enum Role {
        PERIOD,
        REPORT_DATE,
        VALUE,
        REGRESSOR,
        LABEL,
        /** It says again what another column says, as a code does beside its name. */
        REPEATS,
        CONSTANT,
        EMPTY,
        REMARKS,
        IGNORED,
        UNUSED,
        ID,
        BIRTH_DATE,
        AGE,
        PRODUCT,
        CUSTOMER,
        STATUS,
        INVOICE_DATE,
        UNIT,
        REAL_PRICE,
        SELLING_PRICE,
        DIFFERENTIAL,
        VOLUME,
        AMOUNT,
        STRUCTURE_INPUT;

        public Message label() {
            return Message.of("reading.role." + Names.of(this));
        }
    }

    /** One column, with its role. The unit is as the file states it, and is empty if the file does not. */
    public record ColumnUse(String name, Role role, String unit) {}

    /** A few rows of text under their headings. */
    public record Sample(List<String> headings, List<List<String>> rows) {
        public static final int ROWS = 6;
        public static final Sample NONE = new Sample(List.of(), List.of());

        /** Writes a figure with a decimal point and nothing else; an unknown one is blank. */
        public static String figure(double value) {
            return Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : "";
        }
    }

    /** Returns the same reading under another name for the file. */
    public Reading named(String other) {
        return new Reading(other, columns, notes, options, sample);
    }

    /** Returns what was decided or left out unasked, as one line that names the file; the list is empty if nothing was. */
    public List<Message> assumptions() {
        return line(Note.Level.ASSUMED).stream().toList();
    }

    /** Returns what may make a figure wrong, as one line that names the file; the list is empty if nothing does. */
    public List<Message> warnings() {
        return line(Note.Level.WARNING).stream().toList();
    }

    /** Returns the first warning of {@code readings} that puts a figure in doubt, worded for page one of a bulletin. */
    public static Optional<Message> doubtAmong(List<Reading> readings) {
        List<Note> doubts = readings.stream()
                .flatMap(reading -> reading.notes.stream())
                .filter(note -> note.level() == Note.Level.WARNING && !FOR_THE_ANNEX.contains(note.kind()))
                .toList();
        return doubts.stream()
                .findFirst()
                .map(first -> Message.of(doubts.size() > 1 ? "reading.doubts" : "reading.doubt", first.message()));
    }

    /** Notes of one kind are cut short and share their advice, so that the line stays readable. */
    private Optional<Message> line(Note.Level level) {
        Map<String, List<Note>> byKind = notes.stream()
                .filter(note -> note.level() == level)
                .collect(Collectors.groupingBy(Note::kind, LinkedHashMap::new, Collectors.toList()));
        List<Message> sentences = new ArrayList<>();
        for (List<Note> alike : byKind.values()) {
            alike.stream().limit(MOST_ALIKE).forEach(note -> sentences.add(note.message()));
            if (alike.size() > MOST_ALIKE) {
                sentences.add(Message.of("reading.more-alike", alike.size() - MOST_ALIKE));
            }
            sentences.add(alike.get(0).advice());
        }
        return sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.joined(" ", sentences).at(file));
    }

    /** Returns the reading as sentences: first the columns of each role, and then the notes from level {@code least} up. */
    public List<Message> sentences(Note.Level least) {
        Stream<Message> roles = Stream.of(Role.values()).flatMap(role -> {
            List<String> names = columns.stream()
                    .filter(column -> column.role == role)
                    .map(column -> column.unit.isEmpty() ? column.name : column.name + " [" + column.unit + "]")
                    .toList();
            return names.isEmpty()
                    ? Stream.empty()
                    : Stream.of(Message.of("reading.columns", role.label(), ReadingLog.quoted(names)));
        });
        return Stream.concat(
                        roles,
                        notes.stream()
                                .filter(note -> note.level().compareTo(least) >= 0)
                                .map(Note::message))
                .toList();
    }
}
