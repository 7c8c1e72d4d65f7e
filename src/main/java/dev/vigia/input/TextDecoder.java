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
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Opens text in UTF-8, UTF-16 or, when it is neither, a legacy code page. */
final class TextDecoder {
    private static final int SAMPLE_BYTES = 512;

    record Encoding(Charset charset, boolean guessed) {}

    private TextDecoder() {}

    /** Opens a file of settings or a template. No option can name its code page, so the last resort is Windows-1252. */
    static Reader open(Source source) throws IOException {
        return open(source, find(source, null).map(Encoding::charset).orElse(CodePages.WESTERN));
    }

    static Reader open(Source source, Charset charset) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /**
     * Returns the encoding of a file of data.
     *
     * @param legacy the code page to use if the text is not Unicode, or null to recognise it
     * @throws InputException if the file is not text, is past a limit, or has a code page that cannot be recognised
     */
    static Encoding encodingOf(Source source, @Nullable Charset legacy) throws IOException {
        return find(source, legacy)
                .orElseThrow(() -> InputException.of("error.unknown-encoding").at(source.name()));
    }

    private static Optional<Encoding> find(Source source, @Nullable Charset legacy) throws IOException {
        try (InputStream stream = source.open()) {
            stream.mark(SAMPLE_BYTES);
            byte[] sample = stream.readNBytes(SAMPLE_BYTES);
            stream.reset();
            Optional<Charset> wide = wideUnicode(stream, sample);
            if (wide.isPresent()) {
                requireSmall(source, new InputStreamReader(stream, StandardCharsets.ISO_8859_1));
                return Optional.of(new Encoding(wide.get(), false));
            }
            if (Source.startsWith(stream, '%', 'P', 'D', 'F')) {
                throw InputException.of("error.pdf-for-table").at(source.name());
            }
            if (IntStream.range(0, sample.length).anyMatch(i -> sample[i] == 0)) {
                throw InputException.of("error.binary-for-table").at(source.name());
            }
            requireSmall(source, new InputStreamReader(stream, UTF_8.newDecoder()));
            return Optional.of(new Encoding(UTF_8, false));
        } catch (CharacterCodingException notUtf8) {
            return legacy == null ? recognised(source) : Optional.of(stated(source, legacy));
        }
    }

    private static Optional<Charset> wideUnicode(InputStream stream, byte[] sample) throws IOException {
        if (Source.startsWith(stream, 0xff, 0xfe, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (Source.startsWith(stream, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (Source.startsWith(stream, 0xff, 0xfe) || mostlyZero(sample, 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return Source.startsWith(stream, 0xfe, 0xff) || mostlyZero(sample, 0)
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static Encoding stated(Source source, Charset charset) throws IOException {
        if (!decodes(source, charset)) {
            throw InputException.of("error.wrong-encoding", charset.name()).at(source.name());
        }
        return new Encoding(charset, false);
    }

    private static Optional<Encoding> recognised(Source source) throws IOException {
        try (Reader bytes = new InputStreamReader(source.open(), StandardCharsets.ISO_8859_1)) {
            requireSmall(source, bytes);
        }
        requireNotMostlyUtf8(source);
        try (InputStream bytes = source.open()) {
            Optional<Charset> found = CodePages.recognise(bytes);
            // Two characters that cannot be decoded would become the same one, and their labels with them.
            return found.isPresent() && (found.get().equals(CodePages.WESTERN) || decodes(source, found.get()))
                    ? Optional.of(new Encoding(found.get(), true))
                    : Optional.empty();
        }
    }

    private static boolean decodes(Source source, Charset charset) throws IOException {
        try (Reader text = new InputStreamReader(source.open(), charset.newDecoder())) {
            requireSmall(source, text);
            return true;
        } catch (CharacterCodingException e) {
            return false;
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
            throw InputException.of("error.damaged-utf8").at(source.name());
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
