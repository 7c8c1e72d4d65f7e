package dev.vigia.bulletin;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.workspace.Settings;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads a text of the configuration, which is one value for all languages or a value under each language's code. */
public final class ConfiguredText {
    private ConfiguredText() {}

    public static Message of(Settings settings, String key, Languages languages) {
        if (!settings.isSection(key)) {
            return Message.verbatim(settings.text(key).orElse(""));
        }
        Settings block = settings.section(key)
                .allowing(languages.all().stream().map(Language::code).toArray(String[]::new));
        return Message.translated(block.keys().stream()
                .collect(Collectors.toMap(code -> code, code -> block.text(code).orElse(""))));
    }

    /** Returns the text of each key of a block, by the key's folded name. */
    public static Map<String, Message> byName(Settings block, Languages languages) {
        return block.keys().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Names::fold, key -> of(block, key, languages), (first, second) -> first));
    }
}
