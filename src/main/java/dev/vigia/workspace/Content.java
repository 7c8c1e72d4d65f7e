package dev.vigia.workspace;

import dev.vigia.Digests;
import dev.vigia.input.Source;
import java.io.ByteArrayInputStream;
import org.jspecify.annotations.Nullable;

/** A file's bytes, known by their digest. Two with the same digest are equal. */
public record Content(String digest, Source.Opener opener) {
    public static Content of(byte[] bytes) {
        return new Content(Digests.of(bytes), () -> new ByteArrayInputStream(bytes));
    }

    /** Reads the whole of {@code source} into memory. */
    public static Content copyOf(Source source) {
        return of(source.bytes());
    }

    public Source named(String name) {
        return new Source(name, opener);
    }

    public byte[] bytes() {
        return named(digest).bytes();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Content that && digest.equals(that.digest);
    }

    @Override
    public int hashCode() {
        return digest.hashCode();
    }
}
