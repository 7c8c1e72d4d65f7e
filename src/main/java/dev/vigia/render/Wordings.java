package dev.vigia.render;

import static java.util.Objects.requireNonNull;

import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One thing, such as a page or a list of alerts, made once in each language. */
public final class Wordings<T> {
    private final Languages languages;
    private final Map<Language, T> made = new HashMap<>();

    private Wordings(Languages languages, Function<Language, T> making) {
        this.languages = languages;
        languages.all().forEach(language -> made.put(language, making.apply(language)));
    }

    public static <T> Wordings<T> of(Languages languages, Function<Texts, T> making) {
        return new Wordings<>(languages, language -> making.apply(new Texts(language)));
    }

    public List<Language> languages() {
        return languages.all();
    }

    public T in(Language language) {
        return requireNonNull(made.get(language));
    }

    public T english() {
        return in(languages.english());
    }

    public <R> Wordings<R> map(Function<T, R> part) {
        return new Wordings<>(languages, language -> part.apply(in(language)));
    }

    /** Returns one of its texts as a message, which keeps the words that each language has now. */
    public Message message(Function<T, String> text) {
        return languages.worded(language -> text.apply(in(language)));
    }
}
