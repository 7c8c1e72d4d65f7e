package dev.vigia.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import dev.vigia.Names;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook, with stored values in place of formulas and formatting. */
final class ExcelRows {
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_FORMAT = Pattern.compile("[dy]|mmm", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_TEXT_BYTES = 1 << 20;
    /** ECMA-376, 18.8.30. Formats 18 to 21 are times of day, which are not dates. */
    private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17, 22);

    private ExcelRows() {}

    static void read(Source source, @Nullable String sheetName, Consumer<RawRow> rows) throws IOException {
        requireSmall(source);
        try (InputStream bytes = source.open();
                ReadableWorkbook workbook = new ReadableWorkbook(bytes, new ReadingOptions(true, true))) {
            LocalDate firstDay = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
            try (Stream<Row> sheet = choose(workbook, sheetName, source.name()).openStream()) {
                sheet.forEach(row -> rows.accept(RawRow.of(
                        source.name(),
                        row.getRowNum(),
                        row.stream().map(cell -> text(cell, firstDay)).toList())));
            }
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException damaged) {
            // The library reports a damaged or foreign archive through many kinds of exception.
            throw new InputException(
                    source.name(),
                    "this is not a readable .xlsx workbook",
                    "Open it and save it again as .xlsx or CSV");
        }
    }

    private static void requireSmall(Source source) throws IOException {
        try (ZipArchiveInputStream archive = new ZipArchiveInputStream(source.open(), UTF_8.name(), true, true)) {
            byte[] buffer = new byte[1 << 16];
            long unpacked = 0;
            for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                long sinceTag = 0;
                for (int length = archive.read(buffer); length > 0; length = archive.read(buffer)) {
                    unpacked += length;
                    if (unpacked > Limits.FILE_BYTES) {
                        throw Limits.tooLarge(source.name());
                    }
                    // The parser would hold a whole cell before its length could be checked.
                    sinceTag = new String(buffer, 0, length, StandardCharsets.ISO_8859_1).contains("<")
                            ? 0
                            : sinceTag + length;
                    if (sinceTag > LONGEST_TEXT_BYTES && entry.getName().endsWith(".xml")) {
                        throw Limits.longCell(source.name());
                    }
                }
            }
        }
    }

    private static Sheet choose(ReadableWorkbook workbook, @Nullable String name, String file) throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        if (name != null) {
            return sheets.stream()
                    .filter(sheet -> Names.fold(sheet.getName()).equals(Names.fold(name)))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            file,
                            "there is no sheet \"" + name + "\"",
                            Names.suggest(
                                    name, sheets.stream().map(Sheet::getName).toList())));
        }
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = sheet.openStream()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && rows.filter(row -> row.getPhysicalCellCount() > 1)
                                        .limit(2)
                                        .count()
                                == 2) {
                    tables.add(sheet);
                }
            }
        }
        if (tables.size() > 1) {
            throw new InputException(
                    file,
                    "several sheets hold tables: "
                            + tables.stream().map(Sheet::getName).collect(Collectors.joining(", ")),
                    "Choose one with the sheet option");
        }
        return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }

    private static String text(@Nullable Cell cell, LocalDate firstDay) {
        if (cell == null || cell.getValue() == null) {
            return cell == null || cell.getRawValue() == null ? "" : cell.getRawValue();
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getValue().toString();
        }
        if (isDate(cell)) {
            return firstDay.plusDays(number.longValue()).toString();
        }
        // Excel keeps fifteen digits; the rest is binary noise.
        String plain = number.round(new MathContext(15)).stripTrailingZeros().toPlainString();
        return NumberText.isAmbiguous(plain) ? plain + "0" : plain;
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && BUILT_IN_DATES.contains(id))
                || (format != null
                        && DATE_FORMAT
                                .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                                .find());
    }
}
