package dev.vigia.delivery;

import dev.vigia.Digests;
import dev.vigia.Language;
import dev.vigia.render.Texts;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import java.util.List;

/** Words the messages that carry a bulletin. */
record BulletinLetters(LetterQueue queue) {
    /** One part of a run, as one recipient receives it. */
    record Copy(Recipient recipient, Run.Part part) {}

    record ReportEvent(
            String type,
            String run,
            String report,
            String part,
            String asOf,
            String status,
            boolean simulated,
            boolean late,
            String language,
            String title,
            String headline,
            List<String> files) {}

    /** Returns each part of the run with each recipient who may see it. */
    List<Copy> copies(Run run) {
        return queue.transaction().runs().parts(run.id()).stream()
                .flatMap(part -> queue.recipients().stream()
                        .filter(recipient -> recipient.follows(run.report())
                                && recipient.readership().sees(run, part))
                        .map(recipient -> new Copy(recipient, part)))
                .toList();
    }

    void add(Run run, Copy copy, String occasion) {
        Texts texts = queue.texts(copy.recipient);
        queue.add(
                copy.recipient,
                new Letter(
                        OutboxMessage.Topic.REPORT,
                        occasion(occasion, run, copy),
                        about(run),
                        name(run, copy.part, texts) + " – " + headline(copy.part, texts),
                        List.of(
                                heading(run, copy.part, texts),
                                run.late() ? texts.say("late-input") : "",
                                headline(copy.part, texts),
                                enclosure(run, copy.recipient)),
                        event("report", run, copy),
                        files(run, copy),
                        List.of()));
    }

    ReportEvent event(String type, Run run, Copy copy) {
        Language language = copy.recipient.language();
        return new ReportEvent(
                type,
                run.id(),
                run.report(),
                copy.part.name(),
                run.asOf().toString(),
                copy.part.status(),
                run.simulated(),
                run.late(),
                language.code(),
                language.say(copy.part.title()),
                language.say(copy.part.headline()),
                files(run, copy));
    }

    /** Returns the names of the outputs in the recipient's language. Mail does not carry the tables of figures. */
    List<String> files(Run run, Copy copy) {
        List<Language> printed = queue.workspaceSettings().languages();
        String language =
                (printed.contains(copy.recipient.language()) ? copy.recipient.language() : printed.get(0)).code();
        boolean takesTables = copy.recipient.channel() != OutboxMessage.Channel.MAIL;
        return queue.transaction().runs().outputs(run.id()).stream()
                .filter(output -> output.part().equals(copy.part.name()))
                .filter(output ->
                        output.language().equals(language) || (output.language().isEmpty() && takesTables))
                .map(Run.Output::name)
                .toList();
    }

    String enclosure(Run run, Recipient recipient) {
        return queue.texts(recipient)
                .say(recipient.channel() == OutboxMessage.Channel.MAIL ? "mail.attached" : "mail.archived", run.id());
    }

    static String occasion(String occasion, Run run, Copy copy) {
        return Digests.ofParts(
                occasion, run.id(), copy.part.name(), copy.recipient.language().code());
    }

    static Letter.About about(Run run) {
        return new Letter.About(run.report(), run.id(), run.simulated(), "/runs/" + run.id());
    }

    /** Returns the title and the date, for a subject line. */
    static String name(Run run, Run.Part part, Texts texts) {
        return texts.language().say(part.title()) + ", " + texts.date(run.asOf(), "medium");
    }

    static String heading(Run run, Run.Part part, Texts texts) {
        return texts.language().say(part.title()) + "\n" + texts.dateline(run.asOf());
    }

    static String headline(Run.Part part, Texts texts) {
        String status = part.status().equals("normal") ? "" : texts.say("status." + part.status()) + ": ";
        return status + texts.language().say(part.headline());
    }
}
