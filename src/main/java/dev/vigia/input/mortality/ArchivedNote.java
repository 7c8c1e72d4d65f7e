package dev.vigia.input.mortality;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.vigia.Message;
import dev.vigia.MessageJson;
import dev.vigia.input.Note;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A note as a file of counts holds it.
 *
 * @param message the stored form of the message; earlier releases wrote {@code key} and {@code arguments} instead
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record ArchivedNote(
        Note.Level level,
        @Nullable String message,
        @Nullable String key,
        @Nullable List<String> arguments) {
    /** Makes Jackson write and read each note in this form. */
    @JsonSerialize(converter = FromNote.class)
    @JsonDeserialize(converter = ToNote.class)
    interface MixIn {}

    static final class FromNote extends StdConverter<Note, ArchivedNote> {
        @Override
        public ArchivedNote convert(Note note) {
            return new ArchivedNote(note.level(), MessageJson.write(note.message()), null, null);
        }
    }

    static final class ToNote extends StdConverter<ArchivedNote, Note> {
        @Override
        public Note convert(ArchivedNote note) {
            if (note.message != null) {
                return new Note(note.level, MessageJson.read(note.message));
            }
            List<String> arguments = requireNonNullElse(note.arguments, List.of());
            return new Note(
                    note.level,
                    Message.of(
                            "reading." + note.key,
                            arguments.stream().map(ArchivedNote::withWords).toArray()));
        }
    }

    /** In an old argument, the key of a word to translate stands between two zero characters. */
    private static Message withWords(String argument) {
        String[] parts = argument.split("\0", -1);
        return Message.joined(
                "",
                IntStream.range(0, parts.length)
                        .mapToObj(i -> i % 2 == 0 ? Message.verbatim(parts[i]) : Message.of("reading." + parts[i]))
                        .toList());
    }
}
