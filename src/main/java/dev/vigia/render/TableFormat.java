package dev.vigia.render;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The forms in which a {@link ResultTable} is written out. */
public enum TableFormat {
    /** Aligned for reading in a terminal. */
    TABLE,
    CSV,
    /** A list of objects, one for each row. */
    JSON;

    private static final Pattern FORMULA = Pattern.compile("(?s)[=+\\-@\\t\\r].*");

    public String write(ResultTable table) {
        return switch (this) {
            case TABLE -> aligned(table);
            case CSV -> csv(table, true);
            case JSON -> json(out -> writeRows(table, out));
        };
    }

    /** One JSON object: the columns of the single row of {@code summary}, then each table under its name. */
    public static String jsonDocument(ResultTable summary, List<ResultTable> tables) {
        return json(out -> {
            out.writeStartObject();
            writeCells(summary, 0, out);
            for (ResultTable table : tables) {
                out.writeFieldName(table.name());
                writeRows(table, out);
            }
            out.writeEndObject();
        });
    }

    private static String aligned(ResultTable table) {
        List<List<String>> lines = new ArrayList<>(List.of(headings(table)));
        IntStream.range(0, table.rows().size())
                .forEach(row -> lines.add(IntStream.range(0, table.headings().size())
                        .mapToObj(column -> padDecimals(table, row, column).replaceAll("\\p{Cntrl}", " "))
                        .toList()));
        int[] widths = IntStream.range(0, table.headings().size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return lines.stream()
                .map(line -> IntStream.range(0, widths.length)
                                .mapToObj(column -> {
                                    String padding = " "
                                            .repeat(widths[column]
                                                    - line.get(column).length());
                                    return table.isNumeric(column)
                                            ? padding + line.get(column)
                                            : line.get(column) + padding;
                                })
                                .collect(Collectors.joining("  "))
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }

    /** For reading: shares keep their trailing zeros, and numbers of any size are cut to about five digits. */
    private static String padDecimals(ResultTable table, int row, int column) {
        String plain = table.plain(row, column);
        int decimals = table.headings().get(column).decimals();
        if (plain.isEmpty() || (decimals >= 0 && decimals <= 2)) {
            return plain;
        }
        BigDecimal number = new BigDecimal(plain);
        return number.setScale(
                        decimals > 0 ? decimals : 2 + Texts.decimalsFor(Math.abs(number.doubleValue())),
                        RoundingMode.HALF_UP)
                .toPlainString();
    }

    private static List<String> headings(ResultTable table) {
        return table.headings().stream().map(ResultTable.Heading::name).toList();
    }

    /** The rows as CSV, with the header or without it, for a result that is written in parts. */
    public static String csv(ResultTable table, boolean withHeader) {
        StringWriter text = new StringWriter();
        try (CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            if (withHeader) {
                out.writeRecord(headings(table));
            }
            for (int i = 0; i < table.rows().size(); i++) {
                int row = i;
                out.writeRecord(IntStream.range(0, table.headings().size())
                        .mapToObj(column -> {
                            String plain = table.plain(row, column);
                            // A spreadsheet would run text that starts like a formula.
                            return table.rows().get(row).get(column) instanceof String
                                            && FORMULA.matcher(plain).matches()
                                    ? "'" + plain
                                    : plain;
                        })
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    @FunctionalInterface
    private interface JsonContent {
        void writeTo(JsonGenerator out) throws IOException;
    }

    private static String json(JsonContent content) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private static void writeRows(ResultTable table, JsonGenerator out) throws IOException {
        out.writeStartArray();
        for (int row = 0; row < table.rows().size(); row++) {
            out.writeStartObject();
            writeCells(table, row, out);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static void writeCells(ResultTable table, int row, JsonGenerator out) throws IOException {
        for (int column = 0; column < table.headings().size(); column++) {
            Object cell = table.rows().get(row).get(column);
            String plain = table.plain(row, column);
            out.writeFieldName(table.headings().get(column).name());
            if (plain.isEmpty()) {
                out.writeNull();
            } else if (cell instanceof Boolean flag) {
                out.writeBoolean(flag);
            } else if (cell instanceof Number) {
                out.writeNumber(plain);
            } else {
                out.writeString(plain);
            }
        }
    }
}
