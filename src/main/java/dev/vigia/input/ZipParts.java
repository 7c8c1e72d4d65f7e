package dev.vigia.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.vigia.Message;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The parts of a zipped workbook. Each is checked against the limits on size before it is parsed. */
final class ZipParts implements Closeable {
    /** The XML parser holds a whole text in memory before its length can be checked. */
    private static final int LONGEST_TEXT_BYTES = 1 << 20;

    private final String file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private final Map<String, Long> checkedSizes = new HashMap<>();

    ZipParts(String file, SeekableByteChannel bytes) throws IOException {
        this.file = file;
        try {
            zip = ZipFile.builder().setSeekableByteChannel(bytes).get();
        } catch (IOException e) {
            throw new DamagedWorkbookException(e);
        }
        long declared = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            entries.put(key(entry.getName()), entry);
            declared += Math.max(0, entry.getSize());
        }
        if (declared > Limits.FILE_BYTES) {
            zip.close();
            throw Limits.tooLarge(file);
        }
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return entries.containsKey(key(name));
    }

    XmlCursor xml(String name) throws IOException {
        if (!checkedSizes.containsKey(name)) {
            scan(name, tags -> {});
        }
        return new XmlCursor(zip.getInputStream(entry(name)));
    }

    /**
     * Checks a part's true size and checksum, which is much faster than parsing it.
     *
     * @param pieces receives the part's bytes as Latin-1 text, in pieces that never split a tag
     */
    void scan(String name, Consumer<String> pieces) throws IOException {
        checkedSizes.remove(name);
        long others = checkedSizes.values().stream().mapToLong(Long::longValue).sum();
        long size = 0;
        byte[] buffer = new byte[1 << 16];
        String rest = "";
        CRC32 checksum = new CRC32();
        try (InputStream part = zip.getInputStream(entry(name))) {
            for (int length = read(part, buffer); length > 0; length = read(part, buffer)) {
                size += length;
                checksum.update(buffer, 0, length);
                if (others + size > Limits.FILE_BYTES) {
                    throw Limits.tooLarge(file);
                }
                String text = rest + new String(buffer, 0, length, ISO_8859_1);
                int lastTag = Math.max(0, text.lastIndexOf('<'));
                pieces.accept(text.substring(0, lastTag));
                rest = text.substring(lastTag);
                if (rest.length() > LONGEST_TEXT_BYTES) {
                    throw Limits.longCell(Message.verbatim(file));
                }
            }
        }
        // A damaged byte can turn one digit into another and leave the XML well formed.
        if (checksum.getValue() != entry(name).getCrc()) {
            throw new DamagedWorkbookException("The part " + name + " has the wrong checksum");
        }
        pieces.accept(rest);
        checkedSizes.put(name, size);
    }

    private static int read(InputStream part, byte[] buffer) throws DamagedWorkbookException {
        try {
            return part.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw new DamagedWorkbookException(e);
        }
    }

    private ZipArchiveEntry entry(String name) throws DamagedWorkbookException {
        ZipArchiveEntry entry = entries.get(key(name));
        if (entry == null) {
            throw new DamagedWorkbookException("The part " + name + " is missing");
        }
        return entry;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
