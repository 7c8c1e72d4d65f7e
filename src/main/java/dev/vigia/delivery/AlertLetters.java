package dev.vigia.delivery;

import dev.vigia.Digests;
import dev.vigia.Language;
import dev.vigia.Names;
import dev.vigia.delivery.MessageComposer.News;
import dev.vigia.render.Texts;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import dev.vigia.store.TrackedAlert;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Words the messages about changes to the alerts of one report. */
record AlertLetters(LetterQueue queue, boolean simulated) {
    private record AlertsEvent(
            String type,
            String run,
            String report,
            boolean simulated,
            String language,
            List<AlertEvent> alerts,
            String title,
            String asOf) {}

    private record AlertEvent(
            long id,
            String change,
            String subject,
            String severity,
            String audience,
            String rule,
            String message,
            String action,
            String by,
            String comment) {}

    /** Leaves room in the subject line for the report's title and date. */
    private static final int LONGEST_SENTENCE = 140;

    void add(List<News> changes) {
        // Someone on two rows, or in two audiences, hears of each change once.
        Map<List<Object>, List<Recipient>> rows = queue.recipients().stream()
                .filter(recipient -> recipient.channel() != OutboxMessage.Channel.FOLDER)
                .collect(Collectors.groupingBy(
                        recipient -> List.of(recipient.address(), recipient.language()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        rows.values().forEach(same -> {
            Set<List<Object>> told = new HashSet<>();
            List<News> own = changes.stream()
                    .filter(news -> same.stream()
                            .anyMatch(
                                    recipient -> recipient.follows(news.alert().report())
                                            && recipient.readership().sees(news.alert())))
                    .filter(news -> !endsUnheardOf(news, same.get(0)))
                    .filter(news -> told.add(List.of(
                            news.step().kind(),
                            news.alert().subject(),
                            news.alert().rule())))
                    .sorted(Comparator.comparing(
                                    (News news) -> news.step().kind().compareTo(TrackedAlert.Turn.ESCALATED) > 0)
                            .thenComparing(news -> news.alert().severity(), Comparator.reverseOrder()))
                    .toList();
            if (!own.isEmpty()) {
                add(same.get(0), own);
            }
        });
    }

    /** Whether the alert ends, and every earlier message about it to this recipient was cancelled before it left. */
    private boolean endsUnheardOf(News news, Recipient recipient) {
        if (news.step().kind().compareTo(TrackedAlert.Turn.CLOSED) < 0) {
            return false;
        }
        List<OutboxMessage> earlier = earlierMessages(news, recipient);
        return !earlier.isEmpty()
                && earlier.stream()
                        .allMatch(
                                message -> message.state() == OutboxMessage.State.CANCELLED && message.node() == null);
    }

    private List<OutboxMessage> earlierMessages(News news, Recipient recipient) {
        return runsUpTo(news.step().id() - 1, news).stream()
                .distinct()
                .flatMap(run -> queue.transaction().outbox().about(run).stream())
                .filter(message -> message.topic() == OutboxMessage.Topic.ALERTS
                        && message.address().equals(recipient.address()))
                .toList();
    }

    /** Returns the runs that changed the alert, oldest first, as far as the step with that id. */
    private List<String> runsUpTo(long lastStep, News news) {
        return queue.transaction().alerts().steps(news.alert().id()).stream()
                .filter(step -> step.id() <= lastStep && !step.run().isEmpty())
                .map(TrackedAlert.Step::run)
                .toList();
    }

    private void add(Recipient recipient, List<News> own) {
        Texts texts = queue.texts(recipient);
        Language language = recipient.language();
        News first = own.get(0);
        String report = first.alert().report();
        // An acknowledgement has no run of its own, so it belongs to the last run that changed the alert.
        Optional<Run> run = runsUpTo(first.step().id(), first).stream()
                .reduce((earlier, later) -> later)
                .flatMap(queue.transaction().runs()::find);
        LocalDate asOf = run.map(Run::asOf).orElse(first.alert().lastRaised());
        String title = run.flatMap(known -> title(known, recipient)).orElse(report);
        List<String> paragraphs = new ArrayList<>(List.of(title + "\n" + texts.dateline(asOf)));
        own.forEach(news -> paragraphs.add(sentence(news, texts) + sequel(news, texts)));
        queue.add(
                recipient,
                new Letter(
                        OutboxMessage.Topic.ALERTS,
                        Digests.ofParts(first.step().id(), first.step().madeAt(), language.code()),
                        new Letter.About(report, run.map(Run::id).orElse(""), simulated, "/"),
                        (own.size() > 1 ? texts.say("mail.alerts", own.size()) + " " : "")
                                + Letter.shortened(sentence(first, texts), LONGEST_SENTENCE)
                                + " (" + title + ", " + texts.date(asOf) + ")",
                        paragraphs,
                        new AlertsEvent(
                                "alerts",
                                first.step().run(),
                                report,
                                simulated,
                                language.code(),
                                own.stream().map(news -> event(news, language)).toList(),
                                title,
                                asOf.toString()),
                        List.of(),
                        earlierMessages(first, recipient).stream()
                                .filter(message -> message.state() != OutboxMessage.State.CANCELLED)
                                .map(OutboxMessage::token)
                                .toList()));
    }

    /** Prefers the title of a part that the recipient receives. */
    private Optional<String> title(Run run, Recipient recipient) {
        return queue.transaction().runs().parts(run.id()).stream()
                .min(Comparator.comparing(part -> !recipient.readership().sees(run, part)))
                .map(part -> recipient.language().say(part.title()));
    }

    private static AlertEvent event(News news, Language language) {
        TrackedAlert alert = news.alert();
        return new AlertEvent(
                alert.id(),
                Names.of(news.step().kind()),
                alert.subject(),
                Names.of(alert.severity()),
                alert.audience(),
                alert.rule(),
                language.say(alert.message()),
                language.say(alert.action()),
                news.step().actor(),
                news.step().comment());
    }

    private static String sentence(News news, Texts texts) {
        return texts.say(
                "mail." + Names.of(news.step().kind()),
                texts.say("outcome." + Names.of(news.alert().severity())),
                texts.language().say(news.alert().message()),
                news.step().actor());
    }

    /** An alert that a person ended carries their reason in place of the usual one. */
    private static String sequel(News news, Texts texts) {
        String action = texts.language().say(news.alert().action());
        String comment = news.step().comment();
        return switch (news.step().kind()) {
            case OPENED, ESCALATED -> action.isEmpty() ? "" : "\n" + texts.say("action") + " " + action;
            case ACKNOWLEDGED -> comment.isEmpty() ? "" : "\n" + comment;
            case CLOSED, WITHDRAWN ->
                "\n"
                        + (comment.isEmpty()
                                ? texts.say("mail." + Names.of(news.step().kind()) + ".why")
                                : texts.say("mail.reason", comment));
        };
    }
}
