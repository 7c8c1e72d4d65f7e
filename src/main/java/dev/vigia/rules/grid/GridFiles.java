package dev.vigia.rules.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.vigia.input.Typed;
import dev.vigia.rules.CellValues;
import dev.vigia.rules.Field;
import dev.vigia.rules.RuleHeading;
import dev.vigia.rules.TableKind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Saves a grid as CSV or Excel. No text in either is run as a formula. */
public final class GridFiles {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,15})?%?");
    private static final int NARROWEST = 12;
    private static final int WIDEST = 60;

    private GridFiles() {}

    /** With the byte-order mark by which Excel knows UTF-8. */
    public static byte[] csv(Grid grid) {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            Stream.concat(Stream.of(grid.headings()), grid.rows().stream())
                    .forEach(row -> out.writeRecord(row.stream()
                            .map(cell -> NUMBER.matcher(cell).matches() ? cell : CellValues.guarded(cell))
                            .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    /** Numbers and dates are saved as such, so the workbook opens the same under any regional setting. */
    public static byte[] excel(TableKind kind, Grid grid) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Vigia", "1.0")) {
            Worksheet sheet = workbook.newWorksheet(kind.name());
            for (int column = 0; column < grid.headings().size(); column++) {
                String heading = grid.headings().get(column);
                Field.Type type = Grid.heading(kind, heading).orElse(null) instanceof RuleHeading.Test test
                        ? test.field().type()
                        : Field.Type.TEXT;
                int width = Math.max(NARROWEST, heading.length());
                sheet.value(0, column, heading);
                sheet.style(0, column).bold().set();
                for (int row = 0; row < grid.rows().size(); row++) {
                    String cell = grid.rows().get(row).get(column);
                    width = Math.max(width, cell.length());
                    if (!cell.isEmpty()) {
                        put(sheet, row + 1, column, type, cell);
                    }
                }
                sheet.width(column, Math.min(WIDEST, width + 2));
            }
            sheet.freezePane(1, 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void put(Worksheet sheet, int row, int column, Field.Type type, String cell) {
        if (type == Field.Type.NUMBER && NUMBER.matcher(cell).matches() && !Typed.isAmbiguous(cell)) {
            boolean isPercentage = cell.endsWith("%");
            sheet.value(row, column, new BigDecimal(cell.replace("%", "")).movePointLeft(isPercentage ? 2 : 0));
            sheet.style(row, column)
                    .format(!isPercentage ? "General" : cell.contains(".") ? "0.0#%" : "0%")
                    .set();
        } else if (type == Field.Type.DATE && isDate(cell)) {
            sheet.value(row, column, LocalDate.parse(cell));
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else {
            // A cell of text is never a formula; only the reader's own marks need a guard.
            sheet.value(row, column, cell.startsWith("#") || cell.startsWith("'") ? CellValues.guarded(cell) : cell);
            sheet.style(row, column).format("@").set();
        }
    }

    /** Whether the cell is an ISO date that Excel can hold. */
    public static boolean isDate(String cell) {
        try {
            return LocalDate.parse(cell).getYear() > 1900;
        } catch (DateTimeParseException e) {
            return false;
        }
    }
}
