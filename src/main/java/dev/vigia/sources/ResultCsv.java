package dev.vigia.sources;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes the rows of a query as CSV, in forms that leave the reader nothing to guess. */
final class ResultCsv {
    private static final DateTimeFormatter DATE_AND_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** With this many decimals, a number such as 1.250 could be taken for thousands. */
    private static final int AMBIGUOUS_DECIMALS = 3;

    private ResultCsv() {}

    /** Returns the number of rows, without the headings. */
    static long write(ResultSet rows, Writer file) throws SQLException, IOException, FetchException {
        ResultSetMetaData columns = rows.getMetaData();
        String[] cells = new String[columns.getColumnCount()];
        long count = 0;
        try (CsvWriter csv = CsvWriter.builder().build(file)) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = columns.getColumnLabel(i + 1);
            }
            csv.writeRecord(cells);
            for (; rows.next(); count++) {
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = text(rows, i + 1);
                }
                csv.writeRecord(cells);
            }
        }
        return count;
    }

    private static String text(ResultSet rows, int column) throws SQLException, FetchException {
        Object value = rows.getObject(column);
        if (value == null) {
            return "";
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? number(new BigDecimal(number.toString()))
                    : number.toString();
        }
        if (value instanceof Timestamp time) {
            return time(time.toLocalDateTime());
        }
        if (value instanceof LocalDateTime time) {
            return time(time);
        }
        if (value instanceof OffsetDateTime time) {
            return time(time.toLocalDateTime());
        }
        if (value instanceof byte[] || value instanceof Blob) {
            throw FetchException.lasting(
                    "error.binary-column", rows.getMetaData().getColumnLabel(column));
        }
        return value instanceof Clob text ? text.getSubString(1, (int) text.length()) : value.toString();
    }

    private static String number(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        return (shortest.scale() == AMBIGUOUS_DECIMALS ? shortest.setScale(AMBIGUOUS_DECIMALS + 1) : shortest)
                .toPlainString();
    }

    private static String time(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : DATE_AND_TIME.format(time);
    }
}
