package dev.vigia.delivery;

import dev.vigia.Digests;
import dev.vigia.Names;
import dev.vigia.bulletin.WorkspaceSettings;
import dev.vigia.render.Language;
import dev.vigia.render.Texts;
import dev.vigia.rules.Audiences;
import dev.vigia.store.Message;
import dev.vigia.store.Run;
import dev.vigia.store.TrackedAlert;
import dev.vigia.store.Transaction;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Words each message in its recipient's language and puts it in the outbox. Mail is plain text, so no text becomes markup. */
public final class MessageComposer {
    /** A change in an alert's life. */
    public record News(TrackedAlert alert, TrackedAlert.Step step) {}

    private record ReportEvent(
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

    private record AlertsEvent(
            String type, String run, String report, boolean simulated, String language, List<AlertEvent> alerts) {}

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

    private record OperatorEvent(String type, String what, String subject, String detail) {}

    private static final Logger LOG = LoggerFactory.getLogger(MessageComposer.class);
    private static final int LONGEST_SUBJECT = 240;

    private final WorkspaceSettings office;
    private final List<Recipient> recipients;
    private final String consoleUrl;

    /** {@code consoleUrl} may be empty. */
    public MessageComposer(WorkspaceSettings office, List<Recipient> recipients, String consoleUrl) {
        this.office = office;
        this.recipients = recipients;
        this.consoleUrl = consoleUrl;
    }

    /** Queues every output for the workspace's own folder. {@code occasion} tells one sending of a run from another. */
    public void file(Transaction transaction, Run run, String occasion, Instant now) {
        transaction
                .outbox()
                .add(
                        Digests.ofParts(occasion, run.id()),
                        Message.Topic.REPORT,
                        Message.Channel.FOLDER,
                        "",
                        "",
                        "",
                        run.id(),
                        transaction.runs().outputs(run.id()).stream()
                                .map(Run.Output::name)
                                .toList(),
                        now);
    }

    /** Queues each part of the run for those who may see it. */
    public void report(Transaction transaction, Run run, String occasion, Instant now) {
        List<Run.Output> outputs = transaction.runs().outputs(run.id());
        for (Run.Part part : transaction.runs().parts(run.id())) {
            for (Recipient recipient : recipients) {
                if (recipient.follows(run.report()) && recipient.readership().sees(run, part)) {
                    String language = recipient.language().code();
                    String printed = (office.languages().contains(recipient.language())
                                    ? recipient.language()
                                    : office.languages().get(0))
                            .code();
                    List<String> files = outputs.stream()
                            .filter(output -> output.part().equals(part.name())
                                    && (output.language().equals(printed)
                                            || (output.language().isEmpty()
                                                    && recipient.channel() != Message.Channel.MAIL)))
                            .map(Run.Output::name)
                            .toList();
                    Texts texts = office.texts(recipient.language());
                    String body = recipient.channel() == Message.Channel.WEBHOOK
                            ? Json.write(new ReportEvent(
                                    "report",
                                    run.id(),
                                    run.report(),
                                    part.name(),
                                    run.asOf().toString(),
                                    part.status(),
                                    run.simulated(),
                                    run.late(),
                                    language,
                                    part.title(language),
                                    part.headline(language),
                                    files))
                            : letter(
                                    texts,
                                    run.simulated(),
                                    "/runs/" + run.id(),
                                    part.title(language) + "\n" + texts.dateline(run.asOf()),
                                    run.late() ? texts.say("late-input") : "",
                                    status(part, texts) + part.headline(language),
                                    texts.say("mail.attached", run.id()));
                    add(
                            transaction,
                            Digests.ofParts(occasion, run.id(), part.name(), language),
                            Message.Topic.REPORT,
                            recipient,
                            marked(
                                    texts,
                                    run.simulated(),
                                    part.title(language) + ", " + texts.date(run.asOf(), "medium") + " – "
                                            + status(part, texts) + part.headline(language)),
                            body,
                            run.id(),
                            files,
                            now);
                }
            }
        }
    }

    private static String status(Run.Part part, Texts texts) {
        return part.status().equals("normal") ? "" : texts.say("status." + part.status()) + ": ";
    }

    /** Queues one message for each recipient whom any of the changes concerns. They are all of one report. */
    public void alerts(Transaction transaction, List<News> changes, boolean simulated, Instant now) {
        // Someone on two rows, or in two audiences, hears of each change once.
        Map<List<Object>, List<Recipient>> rows = recipients.stream()
                .filter(recipient -> recipient.channel() != Message.Channel.FOLDER)
                .collect(Collectors.groupingBy(
                        recipient -> List.of(recipient.address(), recipient.language()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        rows.values().forEach(same -> {
            Set<List<Object>> told = new HashSet<>();
            List<News> own = changes.stream()
                    .filter(news -> same.stream()
                            .anyMatch(recipient -> recipient.follows(news.alert.report())
                                    && recipient.readership().sees(news.alert)))
                    .filter(news -> told.add(List.of(news.step.kind(), news.alert.subject(), news.alert.rule())))
                    .sorted(Comparator.comparing(
                                    (News news) -> news.step.kind().compareTo(TrackedAlert.Turn.ESCALATED) > 0)
                            .thenComparing(news -> news.alert.severity(), Comparator.reverseOrder()))
                    .toList();
            if (!own.isEmpty()) {
                alerts(transaction, same.get(0), own, simulated, now);
            }
        });
    }

    private void alerts(Transaction transaction, Recipient recipient, List<News> own, boolean simulated, Instant now) {
        Texts texts = office.texts(recipient.language());
        String language = recipient.language().code();
        News first = own.get(0);
        String body = recipient.channel() == Message.Channel.WEBHOOK
                ? Json.write(new AlertsEvent(
                        "alerts",
                        first.step.run(),
                        first.alert.report(),
                        simulated,
                        language,
                        own.stream()
                                .map(news -> new AlertEvent(
                                        news.alert.id(),
                                        Names.of(news.step.kind()),
                                        news.alert.subject(),
                                        Names.of(news.alert.severity()),
                                        news.alert.audience(),
                                        news.alert.rule(),
                                        news.alert.message(language),
                                        news.alert.action(language),
                                        news.step.actor(),
                                        news.step.comment()))
                                .toList()))
                : letter(
                        texts,
                        simulated,
                        "/",
                        own.stream()
                                .map(news -> sentence(news, texts) + sequel(news, texts))
                                .toArray(String[]::new));
        add(
                transaction,
                Digests.ofParts(first.step.id(), first.step.madeAt(), language),
                Message.Topic.ALERTS,
                recipient,
                marked(
                        texts,
                        simulated,
                        (own.size() > 1 ? texts.say("mail.alerts", own.size()) + " " : "") + sentence(first, texts)),
                body,
                first.step.run(),
                List.of(),
                now);
    }

    private static String sentence(News news, Texts texts) {
        return texts.say(
                "mail." + Names.of(news.step.kind()),
                texts.say("outcome." + Names.of(news.alert.severity())),
                news.alert.message(texts.language().code()),
                news.step.actor());
    }

    private static String sequel(News news, Texts texts) {
        String action = news.alert.action(texts.language().code());
        return switch (news.step.kind()) {
            case OPENED, ESCALATED -> action.isEmpty() ? "" : "\n" + texts.say("action") + " " + action;
            case ACKNOWLEDGED -> news.step.comment().isEmpty() ? "" : "\n" + news.step.comment();
            case CLOSED, WITHDRAWN -> "\n" + texts.say("mail." + Names.of(news.step.kind()) + ".why");
        };
    }

    /**
     * Tells the operators, the log and the audit log.
     *
     * @param what names the message "operator.WHAT", whose argument is {@code about}
     * @param occasion the same for a repeat, which is not sent
     */
    public void operator(
            Transaction transaction, String what, String about, String detail, String occasion, Instant now) {
        String token = Digests.ofParts(what, about, occasion);
        if (!transaction.events().addOnce(token, now, what, about + ": " + detail)) {
            return;
        }
        LOG.warn("{} {}", office.texts(Language.EN).say("operator." + what, about), detail);
        recipients.stream()
                .filter(recipient -> recipient.channel() != Message.Channel.FOLDER
                        && recipient.readership().audiences().contains(Audiences.OPERATOR))
                .forEach(recipient -> {
                    Texts texts = office.texts(recipient.language());
                    String subject = texts.say("operator." + what, about);
                    add(
                            transaction,
                            token,
                            Message.Topic.OPERATOR,
                            recipient,
                            "Vigia: " + subject,
                            recipient.channel() == Message.Channel.WEBHOOK
                                    ? Json.write(new OperatorEvent("operator", what, about, detail))
                                    : letter(texts, false, "/", subject, detail),
                            "",
                            List.of(),
                            now);
                });
    }

    private String letter(Texts texts, boolean simulated, String page, String... paragraphs) {
        return Stream.of(
                        Stream.of(simulated ? texts.say("simulated") : ""),
                        Stream.of(paragraphs),
                        Stream.of(consoleUrl.isEmpty() ? "" : consoleUrl + page),
                        Stream.of("-- \n"
                                + office.organisation().in(texts.language()).orElse("Vigia")))
                .flatMap(part -> part)
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String marked(Texts texts, boolean simulated, String subject) {
        return simulated ? "[" + texts.say("simulated") + "] " + subject : subject;
    }

    private static void add(
            Transaction transaction,
            String occasion,
            Message.Topic topic,
            Recipient recipient,
            String subject,
            String body,
            String run,
            List<String> files,
            Instant now) {
        // A line break in a subject would start a header of its own.
        String line = subject.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        transaction
                .outbox()
                .add(
                        Digests.ofParts(occasion, recipient.address()),
                        topic,
                        recipient.channel(),
                        recipient.address(),
                        line.codePointCount(0, line.length()) > LONGEST_SUBJECT
                                ? line.substring(0, line.offsetByCodePoints(0, LONGEST_SUBJECT - 1)) + "…"
                                : line,
                        body,
                        run,
                        files,
                        now);
    }
}
