package dev.vigia.render;

import dev.vigia.workspace.Workspace;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** A plain report of sections, each a text, charts and tables: what the analysis commands give with {@code --pdf}. */
public record Worksheet(List<Section> sections) {
    /** One titled part. */
    public record Section(String title, String text, List<Chart> charts, List<Panel> panels, List<Printed> tables) {
        public Section(String title, String text, List<Chart> charts, List<Printed> tables) {
            this(title, text, charts, List.of(), tables);
        }
    }

    /** A small chart; they are set two to a row. */
    public record Panel(String caption, Chart chart) {}

    /** A table in the reader's language. */
    public record Printed(List<String> headings, List<Boolean> numeric, List<List<String>> rows) {
        /** Headings come from the messages "column.NAME", and so do cells of text that have a message "value.TEXT". */
        public static Printed of(ResultTable table, Texts texts) {
            int columns = table.headings().size();
            int[] decimals = IntStream.range(0, columns)
                    .map(column -> decimalsInUse(table, column))
                    .toArray();
            return new Printed(
                    table.headings().stream()
                            .map(heading ->
                                    texts.find("column." + heading.name()).orElse(heading.name()))
                            .toList(),
                    IntStream.range(0, columns).mapToObj(table::isNumeric).toList(),
                    table.rows().stream()
                            .map(row -> IntStream.range(0, columns)
                                    .mapToObj(column -> cell(row.get(column), decimals[column], texts))
                                    .toList())
                            .toList());
        }

        private static int decimalsInUse(ResultTable table, int column) {
            if (table.headings().get(column).decimals() == ResultTable.ALL_DIGITS) {
                return Texts.decimalsFor(table.typicalSize());
            }
            if (table.headings().get(column).decimals() > 2) {
                return table.headings().get(column).decimals();
            }
            return !table.isNumeric(column)
                    ? 0
                    : IntStream.range(0, table.rows().size())
                            .mapToObj(row -> table.plain(row, column))
                            .mapToInt(plain -> plain.contains(".") ? plain.length() - plain.indexOf('.') - 1 : 0)
                            .max()
                            .orElse(0);
        }

        private static String cell(Object value, int decimals, Texts texts) {
            if (value instanceof Number number && !(value instanceof Long)) {
                return texts.number(number, decimals);
            }
            return value instanceof LocalDate date
                    ? texts.date(date, "medium")
                    : texts.find("value." + value).orElse(value.toString());
        }
    }

    public byte[] toPdf(Workspace workspace, Cover cover, Texts texts) {
        return new PdfRenderer(workspace).render("worksheet.ftlx", cover, this, texts);
    }
}
