package dev.vigia.delivery;

import dev.vigia.Digests;
import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.delivery.BulletinLetters.Copy;
import dev.vigia.render.Texts;
import dev.vigia.store.Outbox;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Tells those who received a bulletin that it is withdrawn or corrected, and keeps it from those who have not yet. */
final class CorrectionLetters {
    private record WithdrawalEvent(
            String type,
            String run,
            String report,
            String part,
            String asOf,
            boolean simulated,
            String language,
            String title,
            String reason,
            String by) {}

    private record CorrectionEvent(
            String type,
            String corrects,
            String reason,
            String by,
            List<String> changes,
            BulletinLetters.ReportEvent bulletin) {}

    private final LetterQueue queue;
    private final BulletinLetters bulletins;
    private final Outbox outbox;
    private final Run original;
    private final String reason;
    private final String actor;

    CorrectionLetters(LetterQueue queue, Run original, String reason, String actor) {
        this.queue = queue;
        this.original = original;
        this.reason = reason;
        this.actor = actor;
        bulletins = new BulletinLetters(queue);
        outbox = queue.transaction().outbox();
    }

    void withdraw(String occasion) {
        Map<Copy, List<String>> threads = threads();
        cancelUnsent(Message.of("note.bulletin-withdrawn"));
        threads.forEach((copy, thread) -> withdrawal(copy, thread, occasion));
        noteInOutputFolder(OutboxMessage.Topic.WITHDRAWAL, original, "mail.withdrawal", occasion);
    }

    /** The workspace's own folder keeps its files, and gains a notice in each language. */
    private void noteInOutputFolder(OutboxMessage.Topic topic, Run run, String key, String occasion) {
        String notice = queue.workspaceSettings().languages().stream()
                .map(Texts::new)
                .map(texts -> texts.say(key, original.id()) + "\n" + why(texts) + "\n")
                .collect(Collectors.joining("\n"));
        outbox.add(
                new Outbox.Entry(
                        Digests.ofParts(topic, occasion, run.id()),
                        topic,
                        OutboxMessage.Channel.FOLDER,
                        "",
                        "",
                        notice,
                        run.id(),
                        List.of(),
                        List.of()),
                queue.now());
    }

    void correct(Run correction, Function<Texts, List<String>> changes, String occasion) {
        Map<Copy, List<String>> threads = threads();
        cancelUnsent(Message.of("note.bulletin-corrected"));
        List<Run.Part> parts = queue.transaction().runs().parts(correction.id());
        List<Copy> corrected = new ArrayList<>();
        threads.forEach((old, thread) -> {
            // A company must never receive a statement that is now another company's.
            String company = old.recipient().readership().company();
            Optional<Copy> copy = parts.stream()
                    .filter(part -> part.name().equals(old.part().name()))
                    .filter(part -> company.isEmpty() || Names.same(company, correction.company()))
                    .findFirst()
                    .map(part -> new Copy(old.recipient(), part));
            copy.ifPresent(corrected::add);
            copy.ifPresentOrElse(
                    fresh -> correction(correction, fresh, changes, thread, occasion),
                    () -> withdrawal(old, thread, occasion));
        });
        bulletins.copies(correction).stream()
                .filter(copy -> corrected.stream().noneMatch(told -> isSame(told, copy)))
                .forEach(copy -> bulletins.add(correction, copy, occasion));
        noteInOutputFolder(OutboxMessage.Topic.CORRECTION, correction, "mail.correction", occasion);
    }

    private static boolean isSame(Copy one, Copy other) {
        return one.part().equals(other.part())
                && one.recipient().address().equals(other.recipient().address())
                && one.recipient().language().equals(other.recipient().language());
    }

    /** Returns the copies that recipients hold, each with the tokens of the messages in its thread. */
    private Map<Copy, List<String>> threads() {
        List<OutboxMessage> messages = outbox.about(original.id());
        Map<Copy, List<String>> threads = new LinkedHashMap<>();
        for (OutboxMessage message : messages) {
            if (message.topic() != OutboxMessage.Topic.REPORT && message.topic() != OutboxMessage.Topic.CORRECTION) {
                continue;
            }
            // Someone who missed this correction still holds the bulletin before it.
            List<String> thread = new ArrayList<>(message.threadTokens());
            if (mayHaveArrived(message)) {
                thread.add(message.token());
            }
            if (!thread.isEmpty()) {
                messages.stream()
                        .filter(notice -> notice.topic() == OutboxMessage.Topic.WITHDRAWAL
                                && notice.threadTokens().equals(thread))
                        .findFirst()
                        .ifPresent(notice -> thread.add(notice.token()));
                copyIn(message).ifPresent(copy -> threads.put(copy, thread));
            }
        }
        return threads;
    }

    /** A message that a node has taken and not settled may be on its way, or may have arrived before the node died. */
    private static boolean mayHaveArrived(OutboxMessage message) {
        return message.state() == OutboxMessage.State.SENT || message.node() != null;
    }

    /** Returns nothing for an address that is no longer among the recipients. */
    private Optional<Copy> copyIn(OutboxMessage message) {
        List<String> files = message.files().lines().toList();
        List<Run.Output> sent = queue.transaction().runs().outputs(original.id()).stream()
                .filter(output -> files.contains(output.name()))
                .toList();
        return queue.transaction().runs().parts(original.id()).stream()
                .filter(part -> sent.stream().anyMatch(output -> output.part().equals(part.name())))
                .flatMap(part -> queue.recipients().stream()
                        .filter(row -> row.channel() == message.channel()
                                && row.address().equals(message.address()))
                        .map(row -> new Copy(row, part)))
                // An address may be listed once for each language.
                .min(Comparator.comparing(copy -> sent.stream()
                        .noneMatch(output -> output.language()
                                .equals(copy.recipient().language().code()))));
    }

    private void cancelUnsent(Message why) {
        outbox.about(original.id()).stream()
                .filter(message -> !message.address().isEmpty() && message.topic() != OutboxMessage.Topic.WITHDRAWAL)
                .forEach(message -> outbox.cancel(message, why));
    }

    private void withdrawal(Copy copy, List<String> thread, String occasion) {
        Texts texts = queue.texts(copy.recipient());
        Language language = texts.language();
        queue.add(
                copy.recipient(),
                new Letter(
                        OutboxMessage.Topic.WITHDRAWAL,
                        Digests.ofParts("withdrawal", BulletinLetters.occasion(occasion, original, copy)),
                        BulletinLetters.about(original),
                        texts.say("mail.withdrawal.subject", BulletinLetters.name(original, copy.part(), texts)),
                        List.of(
                                BulletinLetters.heading(original, copy.part(), texts),
                                texts.say("mail.withdrawal", original.id()),
                                why(texts)),
                        new WithdrawalEvent(
                                "withdrawal",
                                original.id(),
                                original.report(),
                                copy.part().name(),
                                original.asOf().toString(),
                                original.simulated(),
                                language.code(),
                                language.say(copy.part().title()),
                                reason,
                                actor),
                        // These are the files to take out of a folder.
                        copy.recipient().channel() == OutboxMessage.Channel.FOLDER
                                ? bulletins.files(original, copy)
                                : List.of(),
                        thread));
    }

    private void correction(
            Run correction,
            Copy copy,
            Function<Texts, List<String>> changedFigures,
            List<String> thread,
            String occasion) {
        Texts texts = queue.texts(copy.recipient());
        // In a run of several parts, the list could show figures of a part that this recipient may not see.
        List<String> changes =
                queue.transaction().runs().parts(correction.id()).size() == 1 ? changedFigures.apply(texts) : List.of();
        String headline = BulletinLetters.headline(copy.part(), texts);
        queue.add(
                copy.recipient(),
                new Letter(
                        OutboxMessage.Topic.CORRECTION,
                        Digests.ofParts("correction", BulletinLetters.occasion(occasion, correction, copy)),
                        BulletinLetters.about(correction),
                        texts.say("mail.correction.subject", BulletinLetters.name(correction, copy.part(), texts))
                                + " – " + headline,
                        List.of(
                                BulletinLetters.heading(correction, copy.part(), texts),
                                texts.say("mail.correction", original.id()),
                                why(texts),
                                headline,
                                changes.isEmpty()
                                        ? ""
                                        : changes.stream()
                                                .collect(Collectors.joining(
                                                        "\n- ", texts.say("mail.changes") + "\n- ", "")),
                                bulletins.enclosure(correction, copy.recipient())),
                        new CorrectionEvent(
                                "correction",
                                original.id(),
                                reason,
                                actor,
                                changes,
                                bulletins.event("report", correction, copy)),
                        bulletins.files(correction, copy),
                        thread));
    }

    private String why(Texts texts) {
        if (reason.isEmpty()) {
            return "";
        }
        return actor.isEmpty() ? texts.say("mail.reason", reason) : texts.say("mail.reason-by", reason, actor);
    }
}
