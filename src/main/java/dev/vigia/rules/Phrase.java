package dev.vigia.rules;

import dev.vigia.Names;
import dev.vigia.Words;
import java.util.Arrays;
import java.util.Collection;

/** Something said about rules, which can be put in either language. */
@FunctionalInterface
public interface Phrase {
    String in(String language);

    /** The sentence under {@code key}; an argument that is a phrase is put in the same language. */
    static Phrase of(String key, Object... arguments) {
        return language -> Words.of(Phrase.class, language)
                .say(
                        key,
                        Arrays.stream(arguments)
                                .map(each -> each instanceof Phrase phrase ? phrase.in(language) : each)
                                .toArray());
    }

    /** The words under the first of {@code keys} that has any, or else {@code otherwise}. */
    static Phrase firstOf(String otherwise, String... keys) {
        return language -> Arrays.stream(keys)
                .flatMap(key -> Words.of(Phrase.class, language).find(key).stream())
                .findFirst()
                .orElse(otherwise);
    }

    /** Returns a sentence that lists the choices, and suggests the one nearest to what was typed. */
    static Phrase suggesting(String typed, Collection<String> known) {
        Phrase choices = of("choices", String.join(", ", known));
        return Names.nearest(typed, known)
                .map(name -> of("did-you-mean", name, choices))
                .orElse(choices);
    }
}
