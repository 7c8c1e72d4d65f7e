package dev.vigia.delivery;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;

/** The JSON that a webhook takes. In a chat message, no text from the data can mention people or disguise a link. */
public enum WebhookFormat {
    /** Vigia's own events, which are signed. */
    JSON,
    SLACK,
    TEAMS,
    GOOGLE_CHAT;

    /** Keeps a message well within the smallest limit, which is 28 KB in Teams. */
    private static final int LONGEST_TEXT = 3500;

    /** Returns the format that an address is known to need. */
    static WebhookFormat usualFor(String url) {
        String address = url.toLowerCase(Locale.ROOT);
        if (address.startsWith("https://hooks.slack.com/services/")) {
            return SLACK;
        }
        if (address.startsWith("https://chat.googleapis.com/")) {
            return GOOGLE_CHAT;
        }
        return address.matches("https://[^/]+\\.webhook\\.office\\.com/.*") ? TEAMS : JSON;
    }

    /** {@code link} leads to the console, and may be empty. */
    String body(Record event, List<String> paragraphs, String link) {
        String words = Letter.shortened(String.join("\n\n", paragraphs), LONGEST_TEXT);
        String text = link.isEmpty() ? words : words + "\n\n" + link;
        ObjectNode message = JsonNodeFactory.instance.objectNode();
        return Json.write(
                switch (this) {
                    case JSON -> event;
                    case SLACK ->
                        message.put(
                                        "text",
                                        text.replace("&", "&amp;")
                                                .replace("<", "&lt;")
                                                .replace(">", "&gt;"))
                                .put("mrkdwn", false);
                    // Google Chat has no escapes. A space after "<" keeps it from starting a mention or a link.
                    case GOOGLE_CHAT -> message.put("text", text.replaceAll("<(?=\\p{L})", "< "));
                    case TEAMS -> adaptiveCard(message, words, link);
                });
    }

    /** A TextRun, unlike a TextBlock, is not read as Markdown. */
    private static ObjectNode adaptiveCard(ObjectNode message, String words, String link) {
        ObjectNode card = message.put("type", "message")
                .putArray("attachments")
                .addObject()
                .put("contentType", "application/vnd.microsoft.card.adaptive")
                .putNull("contentUrl")
                .putObject("content")
                .put("$schema", "http://adaptivecards.io/schemas/adaptive-card.json")
                .put("type", "AdaptiveCard")
                .put("version", "1.2");
        ArrayNode body = card.putArray("body");
        words.lines()
                .filter(line -> !line.isBlank())
                .forEach(line -> body.addObject()
                        .put("type", "RichTextBlock")
                        .putArray("inlines")
                        .addObject()
                        .put("type", "TextRun")
                        .put("text", line));
        if (!link.isEmpty()) {
            card.putArray("actions")
                    .addObject()
                    .put("type", "Action.OpenUrl")
                    .put("title", "Vigia")
                    .put("url", link);
        }
        return message;
    }
}
