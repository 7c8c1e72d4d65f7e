package dev.vigia.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Opens text in UTF-8, UTF-16 or, when it is neither, Windows-1252. */
final class TextDecoder {
    private static final int SAMPLE_BYTES = 512;

    private TextDecoder() {}

    static Reader open(Source source) throws IOException {
        Charset charset = charsetOf(source);
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static Charset charsetOf(Source source) throws IOException {
        try (InputStream stream = source.open()) {
            stream.mark(SAMPLE_BYTES);
            byte[] sample = stream.readNBytes(SAMPLE_BYTES);
            stream.reset();
            if (Source.startsWith(stream, 0xff, 0xfe) || mostlyZero(sample, 1)) {
                requireSmall(source, new InputStreamReader(stream, StandardCharsets.ISO_8859_1));
                return StandardCharsets.UTF_16LE;
            }
            if (Source.startsWith(stream, 0xfe, 0xff) || mostlyZero(sample, 0)) {
                requireSmall(source, new InputStreamReader(stream, StandardCharsets.ISO_8859_1));
                return StandardCharsets.UTF_16BE;
            }
            if (IntStream.range(0, sample.length).anyMatch(i -> sample[i] == 0)
                    || Source.startsWith(stream, '%', 'P', 'D', 'F')) {
                throw new InputException(
                        source.name(), "this is neither text nor an .xlsx workbook", "Save it as CSV or .xlsx");
            }
            requireSmall(source, new InputStreamReader(stream, UTF_8.newDecoder()));
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            try (Reader bytes = new InputStreamReader(source.open(), StandardCharsets.ISO_8859_1)) {
                requireSmall(source, bytes);
            }
            requireNotMostlyUtf8(source);
            return Charset.forName("windows-1252");
        }
    }

    /** One damaged byte must not turn every accent of a UTF-8 file into two wrong letters. */
    private static void requireNotMostlyUtf8(Source source) throws IOException {
        long balance = 0;
        try (Reader reader = new InputStreamReader(source.open(), UTF_8)) {
            char[] buffer = new char[1 << 14];
            for (int length = reader.read(buffer); length > 0; length = reader.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    balance += buffer[i] == '\uFFFD' ? -1 : buffer[i] > '\u007F' ? 1 : 0;
                }
            }
        }
        if (balance > 0) {
            throw new InputException(
                    source.name(),
                    "it is UTF-8 with some damaged or foreign bytes",
                    "Open it, correct the odd characters, and save it as UTF-8");
        }
    }

    private static boolean mostlyZero(byte[] sample, int parity) {
        long zeros = IntStream.range(0, sample.length / 2)
                .filter(i -> sample[2 * i + parity] == 0 && sample[2 * i + 1 - parity] != 0)
                .count();
        return zeros > sample.length / 4;
    }

    /** Reads to the end, which checks the encoding, and refuses what is past a limit before any memory is spent on it. */
    private static void requireSmall(Source source, Reader reader) throws IOException {
        char[] buffer = new char[1 << 16];
        long read = 0;
        long feeds = 0;
        long returns = 0;
        for (int length = reader.read(buffer); length > 0; length = reader.read(buffer)) {
            read += length;
            for (int i = 0; i < length; i++) {
                feeds += buffer[i] == '\n' ? 1 : 0;
                returns += buffer[i] == '\r' ? 1 : 0;
            }
            if (Math.max(feeds, returns) > Limits.ROWS + 1L) {
                throw Limits.tooLong(source.name());
            }
            if (read > Limits.FILE_BYTES) {
                throw Limits.tooLarge(source.name());
            }
        }
    }
}
