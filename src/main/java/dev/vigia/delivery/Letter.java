package dev.vigia.delivery;

import dev.vigia.store.OutboxMessage;
import java.util.List;

/**
 * What one recipient is told, before it takes the form of their channel.
 *
 * @param occasion the same for a repeat, which is not queued again
 * @param paragraphs the text for people; empty paragraphs are left out
 * @param event the same news for programs
 * @param files the names of the run's outputs that go with it
 * @param thread the tokens of the messages that it follows, oldest first
 */
record Letter(
        OutboxMessage.Topic topic,
        String occasion,
        About about,
        String subject,
        List<String> paragraphs,
        Record event,
        List<String> files,
        List<String> thread) {
    /**
     * What a letter concerns.
     *
     * @param report empty if it concerns none that the recipient could stop
     * @param run empty if it concerns none
     * @param page the path of the console's page that shows more
     */
    record About(String report, String run, boolean simulated, String page) {}

    /** Returns the text on one line of at most {@code most} characters. */
    static String line(String text, int most) {
        return shortened(text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip(), most);
    }

    static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…"
                : text;
    }
}
