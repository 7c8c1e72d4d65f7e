package dev.vigia.render;

import dev.vigia.Names;
import java.util.Locale;

/** The languages of the reports. */
public enum Language {
    PT("pt-PT"),
    EN("en-GB");

    private final String tag;

    Language(String tag) {
        this.tag = tag;
    }

    public Locale locale() {
        return Locale.forLanguageTag(tag);
    }

    public String code() {
        return Names.of(this);
    }
}
