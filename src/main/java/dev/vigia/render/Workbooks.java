package dev.vigia.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;

/** Writes tables as an Excel workbook, with numbers and dates as such. Text stays text, whatever it starts with. */
public final class Workbooks {
    private static final int COLUMN_WIDTH = 19;

    private Workbooks() {}

    /** A sheet for each table, named by the message "sheet.NAME"; the first has {@code notes} above its table. */
    public static byte[] write(List<String> notes, List<ResultTable> tables, Texts texts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Vigia", "1.0")) {
            for (int i = 0; i < tables.size(); i++) {
                fill(workbook, i == 0 ? notes : List.of(), tables.get(i), texts);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Workbook workbook, List<String> notes, ResultTable table, Texts texts) {
        org.dhatim.fastexcel.Worksheet sheet = workbook.newWorksheet(texts.say("sheet." + table.name()));
        IntStream.range(0, notes.size()).forEach(row -> sheet.value(row, 0, notes.get(row)));
        int header = notes.isEmpty() ? 0 : notes.size() + 1;
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column).name();
            sheet.value(header, column, texts.find("column." + heading).orElse(heading));
            sheet.style(header, column).bold().wrapText(true).set();
            sheet.width(column, COLUMN_WIDTH);
            for (int row = 0; row < table.rows().size(); row++) {
                Object cell = table.rows().get(row).get(column);
                String plain = table.plain(row, column);
                if (cell instanceof LocalDate date) {
                    sheet.value(header + 1 + row, column, date);
                    sheet.style(header + 1 + row, column).format("yyyy-mm-dd").set();
                } else if (cell instanceof Number && !plain.isEmpty()) {
                    sheet.value(header + 1 + row, column, new BigDecimal(plain));
                    sheet.style(header + 1 + row, column).format("#,##0.00####").set();
                } else if (!plain.isEmpty()) {
                    sheet.value(header + 1 + row, column, plain);
                }
            }
        }
        sheet.freezePane(0, header + 1);
    }
}
