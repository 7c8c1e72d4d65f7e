package dev.vigia.delivery;

import dev.vigia.Digests;
import dev.vigia.Language;
import dev.vigia.Message;
import dev.vigia.delivery.BulletinLetters.Copy;
import dev.vigia.render.Texts;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.review.Rulebook;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Words the messages to those who run the service: operators and approvers. */
record StaffLetters(LetterQueue queue) {
    private record OperatorEvent(String type, String what, String subject, String detail) {}

    private record RuleChangeEvent(String type, long draft, String table, String by, String reason) {}

    private static final Logger LOG = LoggerFactory.getLogger(StaffLetters.class);

    /** The audience that is told of everything that waits for approval. */
    private static final String APPROVER = "approver";

    void operator(String what, String about, Message detail, String occasion) {
        String token = Digests.ofParts(what, about, occasion);
        if (!queue.transaction().events().addOnce(token, queue.now(), what, detail.at(about))) {
            return;
        }
        LOG.warn(
                "{} {}",
                queue.workspaceSettings().workspace().languages().english().say("operator." + what, about),
                detail);
        listed(Audiences.OPERATOR).forEach(recipient -> {
            String subject = queue.texts(recipient).say("operator." + what, about);
            queue.add(
                    recipient,
                    new Letter(
                            OutboxMessage.Topic.OPERATOR,
                            token,
                            new Letter.About("", "", false, "/"),
                            "Vigia: " + subject,
                            List.of(subject, queue.texts(recipient).language().say(detail)),
                            new OperatorEvent("operator", what, about, detail.toString()),
                            List.of(),
                            List.of()));
        });
    }

    void awaitingSignOff(
            Run run, Predicate<Account> maySign, Function<Texts, List<String>> explanation, String occasion) {
        List<Recipient> approvers = approvers(maySign, recipient -> recipient.follows(run.report()));
        BulletinLetters bulletins = new BulletinLetters(queue);
        List<Run.Part> parts = queue.transaction().runs().parts(run.id());
        for (Recipient approver : approvers) {
            Texts texts = queue.texts(approver);
            List<String> paragraphs = new ArrayList<>(List.of(texts.say("mail.sign-off", run.id())));
            parts.forEach(part -> paragraphs.add(
                    BulletinLetters.heading(run, part, texts) + "\n" + BulletinLetters.headline(part, texts)));
            paragraphs.addAll(explanation.apply(texts));
            queue.add(
                    approver,
                    new Letter(
                            OutboxMessage.Topic.APPROVAL,
                            Digests.ofParts("sign-off", occasion, run.id()),
                            new Letter.About("", run.id(), run.simulated(), "/runs/" + run.id()),
                            texts.say("mail.sign-off.subject", BulletinLetters.name(run, parts.get(0), texts)),
                            paragraphs,
                            bulletins.event("sign-off", run, new Copy(approver, parts.get(0))),
                            parts.stream()
                                    .flatMap(part -> bulletins.files(run, new Copy(approver, part)).stream())
                                    .toList(),
                            List.of()));
        }
        if (approvers.isEmpty()) {
            operator("unsigned", run.report(), Message.of("note.run", run.id()), occasion);
        }
    }

    void ruleChangeWaiting(Draft draft) {
        Predicate<Account> mayApprove =
                account -> account.is(Account.Role.APPROVER) && !account.name().equals(draft.author());
        for (Recipient approver : approvers(mayApprove, recipient -> true)) {
            Texts texts = queue.texts(approver);
            queue.add(
                    approver,
                    new Letter(
                            OutboxMessage.Topic.APPROVAL,
                            Digests.ofParts("rule-change", draft.id(), draft.content(), draft.changedAt()),
                            new Letter.About("", "", false, "/drafts/" + draft.id() + "/review"),
                            texts.say("mail.rule-change.subject", changed(draft, texts)),
                            List.of(
                                    texts.say("mail.rule-change", changed(draft, texts), draft.author()),
                                    draft.reason().isEmpty() ? "" : texts.say("mail.reason", draft.reason())),
                            new RuleChangeEvent(
                                    "rule-change", draft.id(), draft.ruleTable(), draft.author(), draft.reason()),
                            List.of(),
                            List.of()));
        }
    }

    /** A draft changes a table of rules, or the settings named like "settings:recipients" or "settings:report:NAME". */
    private static String changed(Draft draft, Texts texts) {
        String[] parts = draft.ruleTable().split(":", 3);
        if (parts.length > 1) {
            return texts.find("mail.changed." + parts[1]).isPresent()
                    ? texts.say("mail.changed." + parts[1], parts[parts.length - 1])
                    : draft.ruleTable();
        }
        return texts.say(
                "mail.changed.rules",
                Rulebook.find(draft.ruleTable())
                        .map(table -> texts.language().say(table.label()))
                        .orElse(draft.ruleTable()));
    }

    /** Returns the rows of the approvers' audience that are {@code concerned}, and the addresses of accounts. */
    private List<Recipient> approvers(Predicate<Account> mayApprove, Predicate<Recipient> concerned) {
        Language usual = queue.workspaceSettings().languages().get(0);
        Stream<Recipient> accounts = queue.transaction().accounts().list().stream()
                .filter(account -> !account.disabled() && mayApprove.test(account))
                .flatMap(account -> queue.recipients().stream()
                        .filter(recipient -> recipient.belongsTo(account))
                        .findFirst()
                        .or(() -> Recipient.of(account, usual))
                        .stream());
        return Stream.concat(listed(APPROVER).filter(concerned), accounts)
                .filter(approver -> approver.whyUnwanted(queue.transaction(), OutboxMessage.Topic.APPROVAL, "")
                        .isEmpty())
                .toList();
    }

    private Stream<Recipient> listed(String audience) {
        return queue.recipients().stream()
                .filter(recipient -> recipient.channel() != OutboxMessage.Channel.FOLDER && recipient.isIn(audience));
    }
}
