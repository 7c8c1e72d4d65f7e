package dev.vigia.render;

import dev.vigia.Language;
import dev.vigia.input.Note;
import dev.vigia.input.Reading;
import java.util.List;

/**
 * What the layout prints around every kind of report.
 *
 * @param simulated whether the data are simulated, which each page then says
 * @param run the id under which the archive keeps the run; empty if it is not archived
 * @param warning a sentence to print above everything else; empty for none
 * @param notes paragraphs about the run itself, such as its signer's comment; the first is the most important
 * @param readings how each file was read, for the annex
 */
public record Cover(
        String title,
        String subtitle,
        String organisation,
        boolean simulated,
        Brand brand,
        String run,
        String warning,
        List<String> notes,
        List<FileReading> readings) {
    /** How one file was read, in the document's language. */
    public record FileReading(String file, List<String> sentences) {}

    public Cover(
            String title,
            String subtitle,
            String organisation,
            boolean simulated,
            Brand brand,
            String run,
            String warning) {
        this(title, subtitle, organisation, simulated, brand, run, warning, List.of(), List.of());
    }

    public Cover(String title, String subtitle, String organisation, boolean simulated) {
        this(title, subtitle, organisation, simulated, Brand.NONE, "", "");
    }

    public Cover alsoWarning(String sentence) {
        return new Cover(
                title,
                subtitle,
                organisation,
                simulated,
                brand,
                run,
                (warning + " " + sentence).strip(),
                notes,
                readings);
    }

    public Cover withNotes(List<String> paragraphs) {
        return new Cover(
                title, subtitle, organisation, simulated, brand, run, warning, List.copyOf(paragraphs), readings);
    }

    /** Files are named without their folders, which are no business of the reader's and differ between machines. */
    public Cover withReadings(List<Reading> all, Language language) {
        List<FileReading> worded = all.stream()
                .map(reading -> new FileReading(
                        reading.file().replaceFirst(".*[/\\\\](?=.)", ""),
                        reading.sentences(Note.Level.DETAIL).stream()
                                .map(language::say)
                                .toList()))
                .toList();
        return new Cover(title, subtitle, organisation, simulated, brand, run, warning, notes, worded);
    }
}
