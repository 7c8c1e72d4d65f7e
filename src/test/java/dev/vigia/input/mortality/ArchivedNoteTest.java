package dev.vigia.input.mortality;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vigia.Message;
import dev.vigia.input.Note;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchivedNoteTest {
    private final ObjectMapper json = new ObjectMapper().addMixIn(Note.class, ArchivedNote.MixIn.class);

    @Test
    void aNoteComesBackAsItWas() throws IOException {
        Note note = new Note(Note.Level.DETAIL, Message.of("reading.summed", "region", List.of(1200, "North")));
        assertThat(json.readValue(json.writeValueAsString(note), Note.class)).isEqualTo(note);
    }

    @Test
    void aNoteOfAnEarlierReleaseIsRead() throws IOException {
        String old = "{'level':'DETAIL','key':'summed','arguments':['day','a, \\u0000weekday-7\\u0000']}";
        assertThat(json.readValue(old.replace('\'', '"'), Note.class).message())
                .hasToString("The total is the sum over \"day\": a, %s.", Message.of("reading.weekday-7"));
    }
}
