package dev.vigia.delivery;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import dev.vigia.Message;
import dev.vigia.MessageJson;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Records as JSON with snake_case names, as webhooks and the API give them. */
public final class Json {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .addMixIn(Message.class, Stored.class);

    /** A message is one text, in its stored form. Earlier releases wrote an object with a text for each language. */
    @JsonSerialize(converter = ToText.class)
    @JsonDeserialize(converter = FromText.class)
    private interface Stored {}

    static final class ToText extends StdConverter<Message, String> {
        @Override
        public String convert(Message message) {
            return MessageJson.write(message);
        }
    }

    static final class FromText extends StdConverter<JsonNode, Message> {
        @Override
        public Message convert(JsonNode node) {
            return node.isTextual()
                    ? MessageJson.read(node.asText())
                    : Message.translated(node.propertyStream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, text -> text.getValue().asText())));
        }
    }

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty unless {@code text} is a JSON object with only that record's fields. */
    public static <T> Optional<T> read(String text, Class<T> shape) {
        try {
            return Optional.ofNullable(MAPPER.readValue(text, shape));
        } catch (JsonProcessingException malformed) {
            return Optional.empty();
        }
    }
}
