package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Language;
import dev.vigia.Languages;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.rules.Audiences;
import dev.vigia.store.Account;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Transaction;
import dev.vigia.workspace.Workspace;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A row of {@code config/recipients.csv}.
 *
 * @param reports those that it is limited to; none for all
 * @param secretFile for a webhook, the file that holds its secret; empty to take it from the environment
 * @param name the person's name, or the name of their account; it may be empty
 * @param format what a webhook takes
 */
public record Recipient(
        OutboxMessage.Channel channel,
        String address,
        Readership readership,
        Language language,
        List<String> reports,
        String secretFile,
        String name,
        WebhookFormat format) {
    private static final String FOLDER = "folder:";
    private static final List<List<String>> HEADINGS = List.of(
            List.of("to", "para", "address", "email"),
            List.of("audience", "publico"),
            List.of("language", "idioma", "lingua"),
            List.of("company", "empresa"),
            List.of("reports", "relatorios"),
            List.of("secret_file"),
            List.of("name", "nome"),
            List.of("format", "formato"));

    /** {@code companies} has each report's company, or an empty one. Every faulty row is reported at once. */
    public static List<Recipient> read(Workspace workspace, Map<String, String> companies, Language usual) {
        Table table =
                TableReader.readWhole(workspace.findTable("config/recipients").orElseThrow());
        if (table.columns().isEmpty()) {
            throw table.error("error.empty-recipients-file");
        }
        List<InputException> problems = new ArrayList<>();
        table.columns().stream()
                .filter(column ->
                        !column.isRemarks() && HEADINGS.stream().noneMatch(names -> names.contains(column.key())))
                .forEach(column -> problems.add(table.error(
                        "error.unknown-recipient-column",
                        column.name(),
                        Names.choices(
                                column.name(),
                                HEADINGS.stream().map(names -> names.get(0)).toList()))));
        List<Recipient> recipients = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            int row = i;
            try {
                recipients.add(of(
                        HEADINGS.stream()
                                .map(names -> table.find(names)
                                        .map(column -> column.text(row))
                                        .orElse(""))
                                .toList(),
                        companies,
                        usual,
                        workspace.languages()));
            } catch (InputException problem) {
                problems.add(problem.at(table.place(row)));
            }
        }
        if (!problems.isEmpty()) {
            throw InputException.all(problems);
        }
        return List.copyOf(recipients);
    }

    /** {@code cells} are in the order of the headings. */
    private static Recipient of(
            List<String> cells, Map<String, String> companies, Language usual, Languages languages) {
        Readership readership = new Readership(Audiences.in(cells.get(1), languages), cells.get(3));
        if (readership.audiences().isEmpty()) {
            throw InputException.of("error.no-audience");
        }
        if (!readership.company().isEmpty()
                && companies.values().stream().noneMatch(company -> Names.same(company, readership.company()))) {
            throw InputException.of("error.company-without-report", readership.company());
        }
        List<String> reports = Arrays.stream(cells.get(4).split("\\|", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        reports.stream()
                .filter(report -> !companies.containsKey(report))
                .findFirst()
                .ifPresent(report -> {
                    throw InputException.of("error.unknown-report", report, Names.choices(report, companies.keySet()));
                });
        Language language = cells.get(2).isEmpty() ? usual : languages.named(cells.get(2));
        String to = cells.get(0);
        if (to.matches("https?://.*")) {
            WebhookFormat format = cells.get(7).isEmpty()
                    ? WebhookFormat.usualFor(to)
                    : Names.choose(WebhookFormat.class, cells.get(7), "format");
            return new Recipient(
                    OutboxMessage.Channel.WEBHOOK,
                    webAddress(to),
                    readership,
                    language,
                    reports,
                    cells.get(5),
                    cells.get(6),
                    format);
        }
        if (!cells.get(7).isEmpty()) {
            throw InputException.of("error.format-without-webhook");
        }
        boolean isFolder = to.startsWith(FOLDER) && to.length() > FOLDER.length();
        return new Recipient(
                isFolder ? OutboxMessage.Channel.FOLDER : OutboxMessage.Channel.MAIL,
                isFolder
                        ? to.substring(FOLDER.length()).strip()
                        : mailAddress(to).getAddress(),
                readership,
                language,
                reports,
                "",
                cells.get(6),
                WebhookFormat.JSON);
    }

    /** Returns the recipient that an account stands for when its name is a mail address. */
    static Optional<Recipient> of(Account account, Language language) {
        try {
            return Optional.of(new Recipient(
                    OutboxMessage.Channel.MAIL,
                    mailAddress(account.name()).getAddress(),
                    new Readership(List.of(), ""),
                    language,
                    List.of(),
                    "",
                    account.name(),
                    WebhookFormat.JSON));
        } catch (InputException notAnAddress) {
            return Optional.empty();
        }
    }

    private static String webAddress(String text) {
        try {
            if (new URI(text).getHost() != null && new URI(text).getUserInfo() == null) {
                return text;
            }
            throw new URISyntaxException(text, "no host, or a password");
        } catch (URISyntaxException e) {
            throw InputException.of("error.not-a-webhook-url");
        }
    }

    static InternetAddress mailAddress(String text) {
        try {
            InternetAddress address = new InternetAddress(text, true);
            if (address.isGroup()
                    || text.chars().anyMatch(Character::isISOControl)
                    || !address.getAddress().matches("[!-~]+@[!-~]+")) {
                throw new AddressException();
            }
            return new InternetAddress(address.getAddress(), address.getPersonal(), UTF_8.name());
        } catch (AddressException | IOException e) {
            throw InputException.of("error.not-a-mail-address", text.replaceFirst("(?s)(://[^/]*)/.*", "$1/..."));
        }
    }

    /** Whether this is the mail address of {@code account}. */
    boolean belongsTo(Account account) {
        return channel == OutboxMessage.Channel.MAIL
                && (address.equalsIgnoreCase(account.name()) || name.equalsIgnoreCase(account.name()));
    }

    boolean isIn(String audience) {
        return readership.audiences().contains(audience);
    }

    /**
     * Returns why a message must not go to this recipient, if it must not. Someone who has stopped a report is still
     * told when a bulletin that they received is withdrawn or corrected.
     */
    Optional<Message> whyUnwanted(Transaction transaction, OutboxMessage.Topic topic, String report) {
        if (channel != OutboxMessage.Channel.MAIL) {
            return Optional.empty();
        }
        if (transaction.accounts().list().stream().anyMatch(account -> account.disabled() && belongsTo(account))) {
            return Optional.of(Message.of("note.recipient-disabled"));
        }
        boolean canBeStopped = topic == OutboxMessage.Topic.REPORT || topic == OutboxMessage.Topic.ALERTS;
        return canBeStopped && transaction.outbox().subscriptions().isStopped(address, report)
                ? Optional.of(Message.of("note.recipient-stopped"))
                : Optional.empty();
    }

    boolean follows(String report) {
        return reports.isEmpty() || reports.contains(report);
    }
}
