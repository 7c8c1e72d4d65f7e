package dev.vigia.rules;

import dev.vigia.Languages;
import dev.vigia.Message;

/** A {@link Message} in the form in which {@link TableKind} gives it to other programs. */
@FunctionalInterface
public interface Phrase {
    /** Returns the text in the package's language with this code, or else in English. */
    String in(String language);

    static Phrase of(Message message) {
        Languages all = Languages.bundled();
        return code -> all.find(code).orElse(all.english()).say(message);
    }
}
