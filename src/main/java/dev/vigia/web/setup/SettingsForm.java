package dev.vigia.web.setup;

import dev.vigia.DeclinedException;
import dev.vigia.editing.SettingsProposal;
import dev.vigia.editing.text.YamlText;
import dev.vigia.render.Language;
import dev.vigia.web.http.ConsoleWords;
import dev.vigia.web.http.WebRequest;
import java.util.Optional;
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
                                "bad-setting",
                                ConsoleWords.in(request.language().code()).say("key." + key),
                                typed);
                    }
                    return yaml.with(key, typed);
                })
                .orElse(yaml);
    }

    /** Sets a text that has a field for each language. */
    YamlText applyInLanguages(YamlText yaml, String key) {
        if (changed(key + ".pt").isEmpty() && changed(key + ".en").isEmpty()) {
            return yaml;
        }
        String portuguese = changed(key + ".pt").orElse(inLanguage(yaml, key, Language.PT));
        String english = changed(key + ".en").orElse(inLanguage(yaml, key, Language.EN));
        return portuguese.isEmpty() || english.isEmpty() || (portuguese.equals(english) && !yaml.isBlock(key))
                ? yaml.with(key, portuguese.isEmpty() ? english : portuguese)
                : yaml.with(key + ".pt", portuguese).with(key + ".en", english);
    }

    static String inLanguage(YamlText yaml, String key, Language language) {
        return yaml.get(yaml.isBlock(key) ? key + "." + language.code() : key);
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
