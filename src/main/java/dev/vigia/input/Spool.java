package dev.vigia.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Keeps a stream that can be read only once: in memory if it is small, and otherwise in a file that has no name. */
final class Spool {
    private static final int MOST_IN_MEMORY = 16 << 20;

    private Spool() {}

    static Source of(String name, InputStream stream) throws IOException {
        byte[] chunk = stream.readNBytes(MOST_IN_MEMORY);
        if (chunk.length < MOST_IN_MEMORY) {
            return Source.ofBytes(name, chunk);
        }
        FileChannel file = inFile(name, chunk, stream);
        return new Source(name, () -> new Rereading(file));
    }

    /** Returns a copy that can be read in any order, as a workbook must be. The caller closes it. */
    static SeekableByteChannel seekable(String name, InputStream stream) throws IOException {
        byte[] chunk = stream.readNBytes(MOST_IN_MEMORY);
        return chunk.length < MOST_IN_MEMORY
                ? new SeekableInMemoryByteChannel(chunk)
                : inFile(name, chunk, stream).position(0);
    }

    private static FileChannel inFile(String name, byte[] chunk, InputStream stream) throws IOException {
        FileChannel file = FileChannel.open(
                Files.createTempFile("vigia-", ".input"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        for (int length = chunk.length; length > 0; length = stream.readNBytes(chunk, 0, chunk.length)) {
            if (file.size() + length > Limits.FILE_BYTES) {
                file.close();
                throw Limits.tooLarge(name);
            }
            Channels.newOutputStream(file).write(chunk, 0, length);
        }
        return file;
    }

    private static final class Rereading extends InputStream {
        private final FileChannel file;
        private long position;

        Rereading(FileChannel file) {
            this.file = file;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = file.read(ByteBuffer.wrap(bytes, offset, length), position);
            position += Math.max(0, read);
            return read;
        }
    }
}
