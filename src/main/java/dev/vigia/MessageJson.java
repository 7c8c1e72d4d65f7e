package dev.vigia;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Stores a message as {@code {"message":["KEY",ARGUMENT,...]}}, so that whoever reads it later can choose the language.
 * An argument is a text, a number, {@code {"date":"2024-01-31"}} or the array of another message.
 */
public final class MessageJson {
    private static final String START = "{\"message\":[";

    /** The migration that joined the columns of each language could not escape line breaks. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private MessageJson() {}

    /** Returns the text to store, which is empty for a message that says nothing. */
    public static String write(Message message) {
        if (message.isEmpty()) {
            return "";
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            out.writeStartObject();
            out.writeFieldName("message");
            write(message, out);
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Message message) {
            out.writeStartArray();
            out.writeString(message.key());
            for (Object argument : message.arguments()) {
                write(argument, out);
            }
            out.writeEndArray();
        } else if (value instanceof LocalDate date) {
            out.writeStartObject();
            out.writeStringField("date", date.toString());
            out.writeEndObject();
        } else if (value instanceof BigDecimal number) {
            out.writeNumber(number);
        } else {
            out.writeString(value.toString());
        }
    }

    /** Reads what {@link #write} wrote. Earlier releases stored finished English, which is shown as it is. */
    public static Message read(String stored) {
        if (!stored.startsWith(START)) {
            return Message.joined("\n", stored.lines().toList());
        }
        try (JsonParser in = JSON.createParser(stored.substring(START.length() - 1))) {
            in.nextToken();
            return message(in);
        } catch (IOException | DateTimeException notOurs) {
            return Message.verbatim(stored);
        }
    }

    private static Message message(JsonParser in) throws IOException {
        String key = String.valueOf(in.nextTextValue());
        List<Object> arguments = new ArrayList<>();
        for (JsonToken token = in.nextToken(); token != JsonToken.END_ARRAY; token = in.nextToken()) {
            if (token == JsonToken.START_ARRAY) {
                arguments.add(message(in));
            } else if (token == JsonToken.START_OBJECT) {
                in.nextToken();
                arguments.add(LocalDate.parse(String.valueOf(in.nextTextValue())));
                in.nextToken();
            } else {
                arguments.add(token.isNumeric() ? in.getDecimalValue() : in.getText());
            }
        }
        return new Message(key, arguments);
    }
}
