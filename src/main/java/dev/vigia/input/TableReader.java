package dev.vigia.input;

import dev.vigia.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one way into a table, whatever its encoding, separator or surrounding titles and notes. */
public final class TableReader {
    private static final int[] ZIP = {'P', 'K', 3, 4};
    private static final int[] OLD_EXCEL = {0xd0, 0xcf, 0x11, 0xe0};
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|xlsx)(\\.gz)?");

    private TableReader() {}

    public static Table read(Path file) {
        return read(Source.of(file), ReadOptions.AUTOMATIC);
    }

    public static Table read(Source source, ReadOptions options) {
        Table.Builder table = new Table.Builder(source.name(), options);
        append(source, options, table, true);
        return PeriodsAcross.unfold(table.build());
    }

    /** For tables of rules, where a half-filled last row is a mistake to report, not a note to pass over. */
    public static Table readWhole(Source source) {
        Table.Builder table = new Table.Builder(source.name(), ReadOptions.AUTOMATIC);
        append(source, ReadOptions.AUTOMATIC, table, false);
        return table.build();
    }

    /** Several files as one table, matched by column name, so that dates and numbers are settled from all of them. */
    public static Table readAll(String name, List<Source> files, ReadOptions options) {
        Table.Builder table = new Table.Builder(name, options);
        files.forEach(file -> append(file, options, table, true));
        return table.build();
    }

    /** Whether a file in a folder is named as a table, not a hidden file, a lock file or something else. */
    public static boolean isTable(Path file) {
        return TABLE_FILE.matcher(file.getFileName().toString()).matches();
    }

    /** What a folder holds, by name. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw Source.unreadable(folder.toString(), e);
        }
    }

    private static void append(Source source, ReadOptions options, Table.Builder table, boolean mayHaveFooter) {
        TableFinder finder = new TableFinder(source.name(), table, mayHaveFooter);
        try (InputStream start = source.open()) {
            if (Source.startsWith(start, OLD_EXCEL)) {
                throw new InputException(
                        source.name(),
                        "this is an old .xls workbook, or one with a password",
                        "Save it as .xlsx or CSV");
            }
            if (Source.startsWith(start, ZIP)) {
                ExcelRows.read(source, options.sheet(), finder);
            } else if (CsvRows.read(source, finder) == ',') {
                table.markCommaSeparated();
            }
        } catch (IOException | UncheckedIOException e) {
            throw Source.unreadable(source.name(), e);
        }
        finder.finish();
    }
}
