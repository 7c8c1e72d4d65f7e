package dev.vigia.input;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.Message;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Bytes with a name for messages: a file, standard input or a bundled default. */
public record Source(String name, Opener opener) {
    /** Opens the bytes from the start, as often as asked. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    private static final int[] GZIP = {0x1f, 0x8b};

    public static Source of(Path file) {
        String name = file.toString();
        if (!Files.exists(file)) {
            throw InputException.of("error.no-such-file").at(name);
        }
        if (Files.isDirectory(file)) {
            throw InputException.of("error.folder-for-file").at(name);
        }
        try {
            if (!Files.isRegularFile(file)) {
                try (InputStream pipe = Files.newInputStream(file)) {
                    return ofStream(name, pipe);
                }
            }
            if (Files.size(file) > Limits.FILE_BYTES) {
                throw Limits.tooLarge(name);
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        return new Source(name, () -> Files.newInputStream(file));
    }

    public static Source ofBytes(String name, byte[] bytes) {
        return new Source(name, () -> new ByteArrayInputStream(bytes));
    }

    /** For a stream that can be read only once. */
    public static Source ofStream(String name, InputStream stream) {
        try {
            return Spool.of(name, stream);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The whole content as text, in whichever usual encoding it has. */
    public String text() {
        try (Reader reader = TextDecoder.open(this)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The bytes as they are, packed or not. */
    public byte[] bytes() {
        return start(Integer.MAX_VALUE);
    }

    /** At most that many of the first bytes. */
    public byte[] start(int most) {
        try (InputStream stream = opener.open()) {
            return stream.readNBytes(most);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public String digest() {
        try (InputStream stream = opener.open()) {
            return Digests.of(stream);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** Returns a digest that ignores the encoding and line endings of a text. A workbook is digested as it is. */
    public String textDigest() {
        try (InputStream start = open()) {
            return FileRows.isWorkbook(start)
                    ? digest()
                    : Digests.ofParts(text().lines().toArray());
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /** The content, unpacked if it is gzip. */
    InputStream open() throws IOException {
        InputStream stream = new BufferedInputStream(opener.open());
        return startsWith(stream, GZIP) ? new BufferedInputStream(new GZIPInputStream(stream)) : stream;
    }

    static boolean startsWith(InputStream markable, int... signature) throws IOException {
        markable.mark(signature.length);
        byte[] start = markable.readNBytes(signature.length);
        markable.reset();
        return start.length == signature.length
                && IntStream.range(0, start.length).allMatch(i -> Byte.toUnsignedInt(start[i]) == signature[i]);
    }

    static InputException unreadable(String name, Exception cause) {
        Message reason = cause instanceof AccessDeniedException
                ? Message.of("reason.permission-denied")
                : cause instanceof EOFException ? Message.of("reason.cut-short") : Message.about(cause);
        return InputException.of("error.unreadable-file", reason).at(name);
    }
}
