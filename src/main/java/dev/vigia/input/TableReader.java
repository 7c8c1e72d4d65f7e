package dev.vigia.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one way into a table, whatever its encoding, separator or surrounding titles and notes. */
public final class TableReader {
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|xlsx|xls|ods)(\\.gz)?");

    private TableReader() {}

    public static Table read(Path file) {
        return read(Source.of(file), ReadOptions.AUTOMATIC);
    }

    /** Reads a table of data: the rows that {@code --where} keeps, with one row for each period. */
    public static Table read(Source source, ReadOptions options) {
        TableBuilder builder = new TableBuilder(source.name(), options, true);
        log(append(source, builder, true), builder);
        RowFilter filter = new RowFilter(options);
        Table asSaved = filter.apply(builder.build());
        Table split = filter.apply(PackedLabels.split(asSaved));
        return chosen(PeriodsAcross.unfold(split), filter);
    }

    /** Reads a table of rules, where a half-filled last row is a mistake to report and not a note to pass over. */
    public static Table readWhole(Source source) {
        TableBuilder builder = new TableBuilder(source.name(), ReadOptions.AUTOMATIC, true);
        append(source, builder, false);
        return builder.build();
    }

    /** Reads several files as one table, matched by column name, so that dates and numbers are decided from all of them. */
    public static Table readAll(String name, List<Source> files, ReadOptions options) {
        TableBuilder builder = new TableBuilder(name, options, false);
        files.forEach(file -> log(append(file, builder, true), builder));
        builder.log().detail("reading.folder", files.size());
        return chosen(builder.build(), new RowFilter(options));
    }

    private static Table chosen(Table table, RowFilter filter) {
        Table kept = filter.apply(table);
        filter.requireAllApplied(kept);
        kept.columns(ReadOption.IGNORE).forEach(column -> kept.log().use(column, Reading.Role.IGNORED));
        return kept;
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

    private static FileFormat append(Source source, TableBuilder table, boolean isData) {
        TableFinder finder = new TableFinder(source.name(), table, isData);
        FileFormat format = FileRows.read(
                source,
                table.options().get(ReadOption.SHEET).orElse(null),
                table.options().get(ReadOption.ENCODING).orElse(null),
                finder);
        if (format.commaSeparated()) {
            table.markCommaSeparated();
        }
        finder.finish();
        return format;
    }

    private static void log(FileFormat format, TableBuilder table) {
        ReadingLog log = table.log();
        if (format.otherSheets() > 0 && table.isOneFile()) {
            log.assume(ReadOption.SHEET, "reading.sheet", format.sheet());
        }
        if (!format.isWorkbook() && table.options().has(ReadOption.SHEET)) {
            log.warn("reading.option-unused", ReadOption.SHEET.name());
        }
        if (format.encodingGuessed()) {
            log.assume("reading.encoding", format.encoding());
        }
    }
}
