package dev.vigia.bulletin;

import dev.vigia.Names;
import dev.vigia.render.Language;
import dev.vigia.workspace.Settings;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A text from configuration: one for all languages, or one under each of {@code pt} and {@code en}. */
public record LocalizedText(Map<Language, String> texts) {
    public static LocalizedText of(Settings settings, String key) {
        Map<Language, String> texts = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            Optional<String> text = settings.isSection(key)
                    ? settings.section(key).allowing("pt", "en").text(language.code())
                    : settings.text(key);
            text.ifPresent(given -> texts.put(language, given));
        }
        return new LocalizedText(texts);
    }

    public static LocalizedText by(Function<Language, String> text) {
        return new LocalizedText(Arrays.stream(Language.values())
                .collect(Collectors.toMap(
                        language -> language, text, (one, same) -> one, () -> new EnumMap<>(Language.class))));
    }

    /** Each key of a block with its wording, by the key's folded name. */
    public static Map<String, LocalizedText> byName(Settings block) {
        return block.keys().stream()
                .collect(Collectors.toUnmodifiableMap(Names::fold, key -> of(block, key), (first, second) -> first));
    }

    public Optional<String> in(Language language) {
        return Optional.ofNullable(texts.get(language));
    }
}
