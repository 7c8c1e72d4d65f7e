package dev.vigia.bulletin.review;

import dev.vigia.render.Texts;

/** Words the subject of an alert, which a replay knows only by its key. */
final class Subjects {
    private Subjects() {}

    static String label(String subject, Texts texts) {
        String[] words = subject.split(" ", 2);
        String rest = words[words.length - 1];
        return texts.find("stratum." + words[0] + "." + rest)
                .or(() -> texts.find("subject." + words[0]).map(unused -> texts.say("subject." + words[0], rest)))
                .or(() -> texts.find("figure." + words[0]).map(figure -> figure + ": " + rest))
                .orElse(subject);
    }
}
