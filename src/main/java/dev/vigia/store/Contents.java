package dev.vigia.store;

import dev.vigia.Digests;
import dev.vigia.InputException;
import dev.vigia.workspace.Content;
import dev.vigia.workspace.FileSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.security.DigestInputStream;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Files, each stored once for its content, in compressed chunks so that none need fit in memory. */
public final class Contents {
    /** One file of a set. */
    public record Member(String id, String path, String content) {}

    private static final int CHUNK_BYTES = 1 << 20;

    private final Store store;
    private final Sql sql;

    Contents(Store store, Sql sql) {
        this.store = store;
        this.sql = sql;
    }

    /** Returns its digest. */
    public String put(Content content) {
        if (sql.count("SELECT COUNT(*) FROM contents WHERE digest = ?", content.digest()) > 0) {
            return content.digest();
        }
        sql.execute("INSERT INTO contents VALUES (?, 0)", content.digest());
        long size = 0;
        try (DigestInputStream bytes = new DigestInputStream(content.opener().open(), Digests.sha256())) {
            for (byte[] chunk = bytes.readNBytes(CHUNK_BYTES);
                    chunk.length > 0;
                    chunk = bytes.readNBytes(CHUNK_BYTES)) {
                sql.execute(
                        "INSERT INTO content_chunks VALUES (?, ?, ?)",
                        content.digest(),
                        size / CHUNK_BYTES,
                        deflated(chunk));
                size += chunk.length;
            }
            if (!HexFormat.of().formatHex(bytes.getMessageDigest().digest()).equals(content.digest())) {
                throw InputException.of("error.changed-while-archived");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sql.execute("UPDATE contents SET size = ? WHERE digest = ?", size, content.digest());
        return content.digest();
    }

    private static byte[] deflated(byte[] chunk) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, CHUNK_BYTES >> 4)) {
            out.write(chunk);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    /** Read from the database as it is used, which may be after this transaction. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    public Content get(String digest) {
        return new Content(
                digest,
                () -> new SequenceInputStream(new Enumeration<InputStream>() {
                    private final long size = store.read(transaction -> transaction
                                    .sql()
                                    .one(Long.class, "SELECT size FROM contents WHERE digest = ?", digest))
                            .orElseThrow(() -> missing(digest));
                    private long next;

                    @Override
                    public boolean hasMoreElements() {
                        return next * CHUNK_BYTES < size;
                    }

                    @Override
                    public InputStream nextElement() {
                        long place = next++;
                        return new InflaterInputStream(new ByteArrayInputStream(store.read(transaction -> transaction
                                        .sql()
                                        .one(
                                                byte[].class,
                                                "SELECT deflated FROM content_chunks WHERE digest = ? AND place = ?",
                                                digest,
                                                place))
                                .orElseThrow(() -> missing(digest))));
                    }
                }));
    }

    private InputException missing(String digest) {
        return InputException.of("error.content-lost", digest)
                .at(store.location().toString());
    }

    /** Returns the set's digest. */
    public String put(FileSet files) {
        if (sql.count("SELECT COUNT(*) FROM file_sets WHERE id = ?", files.digest()) == 0) {
            files.files()
                    .forEach(
                            (path, content) -> sql.insert("file_sets", new Member(files.digest(), path, put(content))));
        }
        return files.digest();
    }

    /** Empty for a digest that is not known. */
    public FileSet set(String digest) {
        return new FileSet(sql.list(Member.class, "SELECT * FROM file_sets WHERE id = ?", digest).stream()
                .collect(Collectors.toMap(Member::path, member -> get(member.content))));
    }
}
