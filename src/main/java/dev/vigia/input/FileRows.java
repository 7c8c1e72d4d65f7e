package dev.vigia.input;

import dev.vigia.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns a file of any supported format into rows of text. The content tells the format, whatever the name says. */
final class FileRows {
    private static final int[] ZIP = {'P', 'K', 3, 4};
    private static final int[] COMPOUND_DOCUMENT = {0xd0, 0xcf, 0x11, 0xe0};

    private FileRows() {}

    /**
     * Hands over each row in order.
     *
     * @param sheet the sheet of a workbook to read, or null for the only one that holds data
     * @param encoding the code page of a text that is neither UTF-8 nor UTF-16, or null to recognise it
     * @throws InputException if the file cannot be read
     */
    static FileFormat read(Source source, @Nullable String sheet, @Nullable Charset encoding, Consumer<RawRow> rows) {
        String file = source.name();
        try (InputStream start = source.open()) {
            if (isWorkbook(start)) {
                boolean isZip = Source.startsWith(start, ZIP);
                try (SeekableByteChannel bytes = Spool.seekable(file, start)) {
                    return isZip
                            ? ZippedWorkbook.read(file, bytes, sheet, rows)
                            : XlsFile.read(file, bytes, sheet, rows);
                }
            }
            if (isEarlyExcel(start)) {
                throw tooOld(file);
            }
            return CsvRows.read(source, encoding, rows);
        } catch (DamagedWorkbookException e) {
            throw InputException.of("error.damaged-workbook").at(file);
        } catch (IOException | UncheckedIOException e) {
            throw Source.unreadable(file, e);
        }
    }

    static boolean isWorkbook(InputStream markable) throws IOException {
        return Source.startsWith(markable, ZIP) || Source.startsWith(markable, COMPOUND_DOCUMENT);
    }

    /** Excel 2 to 4 wrote their records with nothing around them, and some exporters still do. */
    private static boolean isEarlyExcel(InputStream markable) throws IOException {
        return Source.startsWith(markable, 9, 0, 4, 0)
                || Source.startsWith(markable, 9, 2, 6, 0)
                || Source.startsWith(markable, 9, 4, 6, 0)
                || Source.startsWith(markable, 9, 8);
    }

    static InputException hasPassword(String file) {
        return InputException.of("error.workbook-has-password").at(file);
    }

    static InputException tooOld(String file) {
        return InputException.of("error.workbook-too-old").at(file);
    }
}
