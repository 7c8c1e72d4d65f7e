package dev.vigia.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Mail;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.service.Service;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.service.run.RunBuilder;
import dev.vigia.store.Account;
import dev.vigia.store.Draft;
import dev.vigia.store.Run;
import dev.vigia.store.Transaction;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who is told what. The runs are made directly, so that each test decides when the outbox is emptied. */
class MessagesTest {
    private static final LocalDate DAY = LocalDate.of(2025, 1, 1);
    private static final String ANALYST = "analyst@example.org";

    @TempDir
    Path folder;

    private final SystemEnvironment system =
            new SystemEnvironment(new SimulatedClock("2025-01-01T09:00:00Z"), name -> null);
    private Sandbox sandbox;
    private Service service;

    @BeforeEach
    void open() {
        sandbox = Sandbox.small(folder, "");
        sandbox.write("config/service.yaml", "console: {url: 'https://vigia.example.org'}\n");
        service = sandbox.open(system);
    }

    @AfterEach
    void close() {
        service.close();
    }

    private Run make(int level) {
        sandbox.beds(DAY.minusDays(1), level);
        RunBuilder.Product product = RunBuilder.make(
                service.activeConfiguration().refresh().workspace(),
                new RunBuilder.Order("beds", null, DAY, false),
                system.now());
        service.store().change(product::archive);
        return product.run();
    }

    private void queue(BiConsumer<MessageComposer, Transaction> work) {
        MessageComposer composer = service.activeConfiguration()
                .composer(service.activeConfiguration().refresh());
        service.store().change(transaction -> work.accept(composer, transaction));
    }

    private void publish(Run run) {
        queue((composer, transaction) -> composer.report(transaction, run, "first", system.now()));
    }

    private void withdraw(Run run) {
        queue((composer, transaction) ->
                composer.withdrawn(transaction, run, "Wrong file", "editor", "once", system.now()));
    }

    private void correct(Run original, Run correction) {
        queue((composer, transaction) -> composer.corrected(
                transaction,
                original,
                correction,
                "Typing error",
                texts -> List.of("beds: 900, now 100"),
                "editor",
                "once",
                system.now()));
    }

    private void account(String name, Account.Role role, boolean disabled) {
        service.store()
                .change(transaction -> transaction.accounts().save(new Account(name, role, "", "", "", disabled)));
    }

    private Mail only(String to, String subject) throws IOException {
        List<Mail> found = sandbox.mail(to).stream()
                .filter(mail -> mail.subject().startsWith(subject))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @Test
    void aWithdrawalAndItsCorrectionFollowTheOriginalToExactlyThoseWhoGotIt() throws Exception {
        sandbox.recipients(ANALYST + ",analysts,en,,", "folder:drop,analysts,en,,");
        Run wrong = make(900);
        publish(wrong);
        service.catchUp();
        Mail original = sandbox.mail(ANALYST).get(0);

        sandbox.recipients(ANALYST + ",ministry,en,,", "folder:drop,analysts,en,,", "new@example.org,analysts,en,,");
        withdraw(wrong);
        withdraw(wrong);
        service.catchUp();
        Mail withdrawal = only(ANALYST, "Withdrawn: ");
        assertThat(withdrawal.header("In-Reply-To")).isEqualTo(original.id());
        assertThat(withdrawal.text()).contains("Wrong file", wrong.id());
        assertThat(withdrawal.attachments()).isEmpty();
        assertThat(sandbox.mail("new@example.org")).isEmpty();
        assertThat(sandbox.files("drop", "")).containsExactly(sandbox.file("drop/beds-2025-01-01-withdrawn.txt"));

        correct(wrong, make(100));
        service.catchUp();
        Mail correction = only(ANALYST, "Correction: ");
        assertThat(correction.header("References")).isEqualTo(original.id() + " " + withdrawal.id());
        assertThat(correction.text()).contains("Typing error", "- beds: 900, now 100");
        assertThat(correction.attachments()).hasSize(1).allSatisfy((name, pdf) -> {
            assertThat(pdf).isNotEqualTo(original.attachments().get(name));
            assertThat(sandbox.file("drop/" + name)).hasBinaryContent(pdf);
        });
        assertThat(sandbox.files("drop", ".txt")).containsExactly(sandbox.file("drop/beds-2025-01-01-corrected.txt"));
        assertThat(sandbox.mail("new@example.org")).singleElement().satisfies(mail -> {
            assertThat(mail.subject()).doesNotContain("Correction");
            assertThat(mail.header("In-Reply-To")).isEmpty();
        });
    }

    @Test
    void aBulletinWithdrawnBeforeItLeftIsNeverHeardOf() throws Exception {
        Run wrong = make(900);
        publish(wrong);
        withdraw(wrong);
        service.catchUp();
        assertThat(sandbox.mail(ANALYST)).isEmpty();
    }

    @Test
    void whoeverMissedOneCorrectionGetsTheNextInTheFirstThread() throws Exception {
        Run first = make(900);
        publish(first);
        service.catchUp();
        String original = sandbox.mail(ANALYST).get(0).id();
        Run second = make(500);
        correct(first, second);
        correct(second, make(100));
        service.catchUp();
        assertThat(sandbox.mail(ANALYST)).hasSize(2);
        assertThat(only(ANALYST, "Correction: ").header("References")).isEqualTo(original);
    }

    @Test
    void approversGetTheBulletinAndRuleChangesButNotTheirOwn() throws Exception {
        sandbox.write(
                "config/recipients.csv",
                "to,audience,language,name\nchief@example.org,ministry,pt,chief\ndesk@example.org,approver,en,\n");
        account("chief", Account.Role.ADMIN, false);
        account("signer@example.org", Account.Role.APPROVER, false);
        account("left@example.org", Account.Role.APPROVER, true);
        account("editor@example.org", Account.Role.EDITOR, false);
        Run run = make(900);
        Draft draft = new Draft(
                7, "audiences", "signer@example.org", Draft.State.SUBMITTED, 1, "", "New team", "", system.now());
        queue((composer, transaction) -> {
            composer.awaitingSignOff(
                    transaction,
                    run,
                    account -> account.is(Account.Role.APPROVER),
                    texts -> List.of("Why"),
                    "once",
                    system.now());
            composer.ruleChangeWaiting(transaction, draft, system.now());
        });
        service.catchUp();

        assertThat(only("chief@example.org", "Aguarda assinatura").attachments())
                .hasSize(1);
        assertThat(only("signer@example.org", "Waiting for").text())
                .contains("https://vigia.example.org/runs/" + run.id());
        assertThat(only("desk@example.org", "Waiting for approval").text()).contains("New team", "/drafts/7/review");
        assertThat(sandbox.files("out/mail", ".eml")).hasSize(5);
    }

    @Test
    void aDisabledAccountGetsNeitherWhatIsQueuedNorWhatComesLater() throws Exception {
        sandbox.recipients("Analyst@example.org,analysts,en,,", "other@example.org,analysts,en,,");
        publish(make(100));
        account(ANALYST, Account.Role.EDITOR, true);
        publish(make(200));
        service.catchUp();
        assertThat(sandbox.mail("Analyst@example.org")).isEmpty();
        assertThat(sandbox.mail("other@example.org")).hasSize(2);
    }

    @Test
    void anAlertNamesItsReportAndTheFullDate() throws Exception {
        sandbox.write("config/reports/beds.yaml", sandbox.read("config/reports/beds.yaml") + "title: Hospital beds\n");
        sandbox.alerts("Full,50,high,Beds are short");
        service.activeConfiguration().refresh();
        Sandbox.send(service, "beds", null);
        Mail alert = only(ANALYST, "New alert");
        assertThat(alert.subject()).endsWith("Beds are short (Hospital beds, 1 January 2025)");
        assertThat(alert.text()).startsWith("Hospital beds").contains("Wednesday, 1 January 2025");
        assertThat(alert.header("List-Unsubscribe")).matches("<https://vigia.example.org/unsubscribe/\\p{XDigit}{32}>");
    }
}
