package dev.vigia.delivery;

import dev.vigia.Digests;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.render.Texts;
import dev.vigia.store.Outbox;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Transaction;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts letters in the outbox within one transaction, each in the form of its recipient's channel. Mail is plain text,
 * so no text becomes markup.
 *
 * @param consoleUrl empty if the console cannot be reached from elsewhere
 */
record LetterQueue(
        WorkspaceSettings workspaceSettings,
        List<Recipient> recipients,
        String consoleUrl,
        Transaction transaction,
        Instant now) {
    private static final int LONGEST_SUBJECT = 240;

    Texts texts(Recipient recipient) {
        return new Texts(recipient.language());
    }

    /** Queues nothing for a recipient whose account is disabled, or who has stopped the report. */
    void add(Recipient recipient, Letter letter) {
        if (recipient
                .whyUnwanted(transaction, letter.topic(), letter.about().report())
                .isPresent()) {
            return;
        }
        String mark = letter.about().simulated() ? "[" + texts(recipient).say("simulated") + "] " : "";
        transaction
                .outbox()
                .add(
                        new Outbox.Entry(
                                Digests.ofParts(letter.occasion(), recipient.address()),
                                letter.topic(),
                                recipient.channel(),
                                recipient.address(),
                                // A line break in a subject would start a header of its own.
                                Letter.line(mark + letter.subject(), LONGEST_SUBJECT),
                                body(recipient, letter),
                                letter.about().run(),
                                letter.files(),
                                letter.thread()),
                        now);
    }

    private String body(Recipient recipient, Letter letter) {
        Texts texts = texts(recipient);
        Letter.About about = letter.about();
        String link = consoleUrl.isEmpty() ? "" : consoleUrl + about.page();
        List<String> paragraphs = new ArrayList<>(letter.paragraphs());
        paragraphs.add(0, about.simulated() ? texts.say("simulated") : "");
        paragraphs.removeIf(String::isEmpty);
        if (recipient.channel() == OutboxMessage.Channel.WEBHOOK) {
            return recipient.format().body(letter.event(), paragraphs, link);
        }
        if (!link.isEmpty()) {
            paragraphs.add(link);
        }
        paragraphs.add(
                "-- \n" + texts.language().say(workspaceSettings.organisation().orElse("Vigia")));
        if (recipient.channel() == OutboxMessage.Channel.MAIL && !about.report().isEmpty() && !consoleUrl.isEmpty()) {
            paragraphs.add(texts.say(
                    "mail.stop",
                    StopLinks.page(
                            consoleUrl, transaction.outbox().subscriptions().of(recipient.address(), about.report()))));
        }
        return String.join("\n\n", paragraphs) + "\n";
    }
}
