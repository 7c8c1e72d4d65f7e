package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import dev.vigia.render.Language;
import dev.vigia.rules.Audiences;
import dev.vigia.store.Message;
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

/**
 * A row of {@code config/recipients.csv}.
 *
 * @param reports those that it is limited to; none for all
 * @param secretFile for a webhook, the file that holds its secret; empty to take it from the environment
 */
public record Recipient(
        Message.Channel channel,
        String address,
        Readership readership,
        Language language,
        List<String> reports,
        String secretFile) {
    private static final String FOLDER = "folder:";
    private static final List<List<String>> HEADINGS = List.of(
            List.of("to", "para", "address", "email"),
            List.of("audience", "publico"),
            List.of("language", "idioma", "lingua"),
            List.of("company", "empresa"),
            List.of("reports", "relatorios"),
            List.of("secret_file"),
            List.of("name", "nome"));

    /** {@code companies} has each report's company, or an empty one. Every faulty row is reported at once. */
    public static List<Recipient> read(Workspace workspace, Map<String, String> companies, Language usual) {
        Table table =
                TableReader.readWhole(workspace.findTable("config/recipients").orElseThrow());
        if (table.columns().isEmpty()) {
            throw new InputException(
                    table.name(), "the file is empty", "To send to no one, keep its row of headings: to,audience");
        }
        List<InputException> problems = new ArrayList<>();
        table.columns().stream()
                .filter(column ->
                        !column.isRemarks() && HEADINGS.stream().noneMatch(names -> names.contains(column.key())))
                .forEach(column -> problems.add(new InputException(
                        table.name(),
                        "\"" + column.name() + "\" is not a known column",
                        Names.suggest(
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
                        usual));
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
    private static Recipient of(List<String> cells, Map<String, String> companies, Language usual) {
        Readership readership = new Readership(Audiences.in(cells.get(1)), cells.get(3));
        if (readership.audiences().isEmpty()) {
            throw new InputException("there is no audience", "Name one, such as ministry or operator");
        }
        if (!readership.company().isEmpty()
                && companies.values().stream().noneMatch(company -> Names.same(company, readership.company()))) {
            throw new InputException(
                    "no report is for the company \"" + readership.company() + "\"",
                    "Add the line \"company: " + readership.company() + "\" to its report, or correct the name");
        }
        List<String> reports = Arrays.stream(cells.get(4).split("\\|", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        reports.stream()
                .filter(report -> !companies.containsKey(report))
                .findFirst()
                .ifPresent(report -> {
                    throw new InputException(
                            "there is no report \"" + report + "\"", Names.suggest(report, companies.keySet()));
                });
        Language language = cells.get(2).isEmpty() ? usual : Names.choose(Language.class, cells.get(2), "language");
        String to = cells.get(0);
        if (to.startsWith(FOLDER) && to.length() > FOLDER.length()) {
            return new Recipient(
                    Message.Channel.FOLDER, to.substring(FOLDER.length()).strip(), readership, language, reports, "");
        }
        return to.matches("https?://.*")
                ? new Recipient(Message.Channel.WEBHOOK, webAddress(to), readership, language, reports, cells.get(5))
                : new Recipient(Message.Channel.MAIL, mailAddress(to).getAddress(), readership, language, reports, "");
    }

    private static String webAddress(String text) {
        try {
            if (new URI(text).getHost() != null && new URI(text).getUserInfo() == null) {
                return text;
            }
            throw new URISyntaxException(text, "no host, or a password");
        } catch (URISyntaxException e) {
            throw new InputException(
                    "this is not a web address, or it holds a password", "Write it like https://example.org/hook");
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
            throw new InputException(
                    "\"" + text + "\" is not one mail address",
                    "Give one to a row; or an https:// address; or folder: and a path");
        }
    }

    boolean follows(String report) {
        return reports.isEmpty() || reports.contains(report);
    }
}
