package dev.vigia;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.vigia.input.Column;
import dev.vigia.input.Source;
import dev.vigia.input.Table;
import dev.vigia.input.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A language that exists only as files of a workspace. It is English in Greek letters, so any Latin word that a reader
 * of it sees did not come from those files.
 */
public final class TestLanguage {
    public static final String CODE = "xx";

    private static final String GREEK = "αβψδεφγηιξκλμνοπϙρστθωϝχυζ";

    /** Placeholders, the syntax of plurals, and escapes stay as they are. */
    private static final Pattern KEPT_OR_LETTER =
            Pattern.compile("\\{\\w+}|\\{\\d, plural, \\w+ \\{|} (?:=\\d|one|other) \\{|\\\\u....|\\\\n|([a-zA-Z])");

    private TestLanguage() {}

    public static String of(String english) {
        return KEPT_OR_LETTER.matcher(english).replaceAll(found -> {
            if (found.group(1) == null) {
                return Matcher.quoteReplacement(found.group());
            }
            char letter = found.group(1).charAt(0);
            char greek = GREEK.charAt(Character.toLowerCase(letter) - 'a');
            return String.valueOf(Character.isUpperCase(letter) ? Character.toUpperCase(greek) : greek);
        });
    }

    /** Adds the language as a translator would: the printed messages, and a column beside each English one. */
    public static void addTo(Sandbox sandbox) throws IOException {
        StringBuilder messages = new StringBuilder("language.name = " + of("Test") + "\nlanguage.locale = el-GR\n");
        for (String line :
                sandbox.vigia("messages", CODE).succeeded().out().lines().toList()) {
            if (line.startsWith("# ")) {
                String[] keyAndWords = line.substring(2).split(" = ", 2);
                boolean isPattern = keyAndWords[0].startsWith("date.");
                messages.append(keyAndWords[0] + " = " + (isPattern ? keyAndWords[1] : of(keyAndWords[1])) + "\n");
            }
        }
        sandbox.write("report-templates/messages_" + CODE + ".properties", messages.toString());
        for (Path report : sandbox.files("config/reports", ".yaml")) {
            Files.writeString(
                    report,
                    Pattern.compile("\\ben: ([^}]+)")
                            .matcher(Files.readString(report))
                            .replaceAll(text -> "$0, " + CODE + ": " + of(text.group(1))));
        }
        for (String folder : List.of("rules", "config/price-structures")) {
            for (Path table : sandbox.files(folder, ".csv")) {
                addColumns(table);
            }
        }
    }

    private static void addColumns(Path file) throws IOException {
        Table table = TableReader.readWhole(Source.of(file));
        Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            // A case has one name, which its author gives.
            columns.put(column.name(), column.name().equals("case") ? row -> of(column.text(row)) : column::text);
            if (column.name().endsWith("_en")) {
                columns.put(column.name().replace("_en", "_" + CODE), row -> of(column.text(row)));
            }
        }
        if (columns.size() > table.columns().size() || columns.containsKey("case")) {
            try (CsvWriter out = CsvWriter.builder().build(file, UTF_8)) {
                out.writeRecord(columns.keySet());
                for (int i = 0; i < table.size(); i++) {
                    int row = i;
                    out.writeRecord(columns.values().stream()
                            .map(cells -> cells.apply(row))
                            .toList());
                }
            }
        }
    }
}
