package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.text.YamlText;
import dev.vigia.web.http.WebRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads back a form of settings. Each field comes with the value that the page showed, and only those that the person
 * changed are written, so a page that has been open for long undoes nobody's work.
 */
record SettingsForm(WebRequest request) {
    /** Returns what was typed in the field, if it is not what the page showed. */
    Optional<String> changed(String field) {
        return Optional.of(request.remark(field))
                .filter(typed ->
                        request.http().formParam(field) != null && !typed.equals(request.remark("was-" + field)));
    }

    /** Sets the key from the field of the same name. {@code check} is given any value that is not empty. */
    YamlText apply(YamlText yaml, String key, Predicate<String> check) {
        return changed(key)
                .map(typed -> {
                    if (!typed.isEmpty() && !check.test(typed)) {
                        throw new DeclinedException(
                                "declined.bad-setting", request.language().say("console.key." + key), typed);
                    }
                    return yaml.with(key, typed);
                })
                .orElse(yaml);
    }

    /** Sets a text that has a field for each language. */
    YamlText applyInLanguages(YamlText yaml, String key) {
        Map<String, String> before = inLanguages(yaml, key, request.languages());
        Map<String, String> texts = new LinkedHashMap<>();
        before.forEach((code, text) -> texts.put(code, changed(key + "." + code).orElse(text)));
        if (texts.equals(before)) {
            return yaml;
        }
        List<String> filled =
                texts.values().stream().filter(text -> !text.isEmpty()).toList();
        if (filled.size() < 2 || (Set.copyOf(filled).size() == 1 && !yaml.isBlock(key))) {
            return yaml.with(key, filled.isEmpty() ? "" : filled.get(0));
        }
        YamlText changed = yaml;
        for (Map.Entry<String, String> text : texts.entrySet()) {
            changed = changed.with(key + "." + text.getKey(), text.getValue());
        }
        return changed;
    }

    /** Returns the text under each language's code. */
    static Map<String, String> inLanguages(YamlText yaml, String key, Languages languages) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Language language : languages.all()) {
            texts.put(language.code(), yaml.get(yaml.isBlock(key) ? key + "." + language.code() : key));
        }
        return texts;
    }

    /** Returns the number or key that follows the name of the pressed button, as in "remove:3". */
    Optional<String> pressed(String button) {
        String pressed = request.field("do");
        return pressed.equals(button) || pressed.startsWith(button + ":")
                ? Optional.of(pressed.substring(Math.min(pressed.length(), button.length() + 1)))
                : Optional.empty();
    }

    /** Goes to the review if that was asked for and there is a draft, and otherwise back to {@code page}. */
    void finish(SettingsProposal saved, String page) {
        if (saved.draft().isEmpty()) {
            request.done(page, "unchanged");
        } else if (pressed("review").isPresent()) {
            request.goTo("/drafts/" + saved.draft().get().id() + "/review");
        } else {
            request.done(page, "drafted");
        }
    }
}
