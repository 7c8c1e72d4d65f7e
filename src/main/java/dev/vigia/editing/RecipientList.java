package dev.vigia.editing;

import dev.vigia.DeclinedException;
import dev.vigia.Digests;
import dev.vigia.Language;
import dev.vigia.Names;
import dev.vigia.editing.text.CsvText;
import dev.vigia.rules.Audiences;
import dev.vigia.store.OutboxMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The rows of the list of recipients. Only a mail address can be added here; webhooks and folders are the operator's. */
public final class RecipientList {
    public static final String FILE = "config/recipients.csv";

    /**
     * One row.
     *
     * @param key identifies the row, whatever rows are added or removed around it
     * @param address without the secret part of a webhook
     * @param reports those that it is limited to; none for all
     */
    public record Entry(
            String key,
            String address,
            List<String> audiences,
            String language,
            String company,
            List<String> reports) {}

    private static final List<String> TO = List.of("to", "para", "address", "email");
    private static final List<String> AUDIENCE = List.of("audience", "publico");
    private static final List<String> LANGUAGE = List.of("language", "idioma", "lingua");
    private static final List<String> COMPANY = List.of("company", "empresa");
    private static final List<String> REPORTS = List.of("reports", "relatorios");

    /** It allows no colon or slash, so no address can be read as a webhook or a folder. */
    private static final Pattern MAIL =
            Pattern.compile("(?=.{3,254}$)\\w[\\w%+'-]*(\\.[\\w%+'-]+)*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)*");

    private RecipientList() {}

    /** A list that is kept as a workbook cannot be changed without losing its formatting and notes. */
    public static boolean isEditable(SettingsFiles files) {
        return files.live().own("config/recipients.xlsx").isEmpty();
    }

    private static CsvText table(SettingsFiles files) {
        if (!isEditable(files)) {
            throw new DeclinedException("declined.cannot-edit");
        }
        return new CsvText(files.text(FILE));
    }

    public static List<Entry> entries(SettingsFiles files) {
        CsvText table = table(files);
        return table.rows().stream()
                .map(row -> {
                    Function<List<String>, String> cell = heading -> table.column(heading).stream()
                            .mapToObj(row::get)
                            .findFirst()
                            .orElse("");
                    return new Entry(
                            Digests.ofParts(row.toArray()),
                            OutboxMessage.shown(cell.apply(TO)),
                            Audiences.in(cell.apply(AUDIENCE)),
                            Names.fold(cell.apply(LANGUAGE)),
                            cell.apply(COMPANY),
                            Arrays.stream(cell.apply(REPORTS).split("\\|", -1))
                                    .map(String::strip)
                                    .filter(name -> !name.isEmpty())
                                    .toList());
                })
                .toList();
    }

    /**
     * Adds a row for each mail address in {@code addresses}, which are separated by commas, semicolons or spaces.
     *
     * @param report the one report that they receive; empty for all
     * @throws DeclinedException if there is no address, or one is not a mail address
     */
    public static SettingsFiles add(
            SettingsFiles files, String addresses, String audience, Language language, String company, String report) {
        CsvText table = table(files);
        for (String address : addresses.replaceFirst("[\\s,;]+$", "").strip().split("[\\s,;]+", -1)) {
            if (!MAIL.matcher(address).matches()) {
                throw new DeclinedException("declined.bad-mail", address);
            }
            Map<List<String>, String> cells = new LinkedHashMap<>();
            cells.put(TO, address);
            cells.put(AUDIENCE, audience);
            cells.put(LANGUAGE, language.code());
            cells.put(COMPANY, company);
            cells.put(REPORTS, report);
            cells.values().removeIf(String::isEmpty);
            table = withRow(table, cells);
        }
        return files.with(FILE, table.text());
    }

    private static CsvText withRow(CsvText table, Map<List<String>, String> cells) {
        CsvText wide = table;
        for (List<String> heading : cells.keySet()) {
            wide = wide.column(heading).isPresent() ? wide : wide.withColumn(heading.get(0));
        }
        List<String> row = new ArrayList<>(Collections.nCopies(wide.headings().size(), ""));
        for (Map.Entry<List<String>, String> cell : cells.entrySet()) {
            row.set(wide.column(cell.getKey()).orElseThrow(), cell.getValue());
        }
        return wide.rows().contains(row)
                ? wide
                : wide.withRows(Map.of(wide.rows().size(), row));
    }

    public static SettingsFiles remove(SettingsFiles files, String key) {
        int index = entries(files).stream().map(Entry::key).toList().indexOf(key);
        if (index < 0) {
            throw new DeclinedException("declined.changed-meanwhile");
        }
        return files.with(FILE, table(files).withRows(Map.of(index, List.of())).text());
    }
}
