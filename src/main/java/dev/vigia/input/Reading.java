package dev.vigia.input;

import dev.vigia.Names;
import dev.vigia.Words;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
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

        public String in(String language) {
            return Words.of(Reading.class, language).say("role." + Names.of(this));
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

    /** Returns what a command says on standard error: at most one line of assumptions and one of warnings. */
    public List<String> messages() {
        return Stream.concat(
                        assumptions().stream().map(line -> "note: " + line),
                        warnings().stream().map(line -> "warning: " + line))
                .toList();
    }

    /** Returns the same reading under another name for the file. */
    public Reading named(String other) {
        return new Reading(other, columns, notes, options, sample);
    }

    /** Returns what was decided or left out unasked, as one line that names the file; the list is empty if nothing was. */
    public List<String> assumptions() {
        return line(Note.Level.ASSUMED).stream().toList();
    }

    /** Returns what may make a figure wrong, as one line that names the file; the list is empty if nothing does. */
    public List<String> warnings() {
        return line(Note.Level.WARNING).stream().toList();
    }

    /** Returns the first warning of {@code readings} that puts a figure in doubt, worded for page one of a bulletin. */
    public static Optional<String> doubtAmong(List<Reading> readings, String language) {
        List<Note> doubts = readings.stream()
                .flatMap(reading -> reading.notes.stream())
                .filter(note -> note.level() == Note.Level.WARNING && !FOR_THE_ANNEX.contains(note.key()))
                .toList();
        return doubts.stream()
                .findFirst()
                .map(first -> Words.of(Reading.class, language)
                        .say(doubts.size() > 1 ? "doubts" : "doubt", first.in(language)));
    }

    /** Notes of one kind are cut short and share their advice, so that the line stays readable. */
    private Optional<String> line(Note.Level level) {
        return notes.stream()
                .filter(note -> note.level() == level)
                .collect(Collectors.groupingBy(Note::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(alike -> Stream.of(
                        alike.stream().limit(MOST_ALIKE).map(note -> note.in("en")),
                        Stream.of("There are " + (alike.size() - MOST_ALIKE) + " more like this.")
                                .filter(unused -> alike.size() > MOST_ALIKE),
                        alike.get(0).advice().stream()))
                .flatMap(sentences -> sentences)
                .reduce((one, other) -> one + " " + other)
                .map(line -> file + ": " + line);
    }

    /** Returns the reading as sentences: first the columns of each role, and then the notes from level {@code least} up. */
    public List<String> sentences(String language, Note.Level least) {
        Words words = Words.of(Reading.class, language);
        Stream<String> roles = Stream.of(Role.values()).flatMap(role -> {
            List<String> names = columns.stream()
                    .filter(column -> column.role == role)
                    .map(column -> column.unit.isEmpty() ? column.name : column.name + " [" + column.unit + "]")
                    .toList();
            return names.isEmpty()
                    ? Stream.empty()
                    : Stream.of(words.say("columns", role.in(language), ReadingLog.quoted(names)));
        });
        return Stream.concat(
                        roles,
                        notes.stream()
                                .filter(note -> note.level().compareTo(least) >= 0)
                                .map(note -> note.in(language)))
                .toList();
    }
}
