package dev.vigia.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Digests;
import dev.vigia.input.Source;
import dev.vigia.workspace.Outputs;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What a web server said about the version of a copy, with which it can be asked whether anything is newer (RFC 9110,
 * 8.8). Either text may be empty.
 */
record Validators(String etag, String lastModified) {
    static final Validators NONE = new Validators("", "");

    static Validators of(HttpHeaders headers) {
        String modified = headers.firstValue("Last-Modified").orElse("");
        // A file that was sent in the second in which it changed could change again under the same date.
        boolean isSettled = !modified.equals(headers.firstValue("Date").orElse(""));
        return new Validators(headers.firstValue("ETag").orElse(""), isSettled ? modified : "");
    }

    /** Returns none if the copy or the origin's settings have changed since they were saved. */
    static Validators load(Path copy, Origin origin) {
        if (!Files.isRegularFile(copy) || !Files.isRegularFile(fileOf(copy))) {
            return NONE;
        }
        List<String> lines = Source.of(fileOf(copy)).text().lines().toList();
        return lines.size() == 3 && lines.get(2).equals(seal(Source.of(copy).digest(), origin))
                ? new Validators(lines.get(0), lines.get(1))
                : NONE;
    }

    void save(Path copy, String digest, Origin origin) {
        Outputs.write(
                fileOf(copy),
                String.join("\n", etag, lastModified, seal(digest, origin)).getBytes(UTF_8));
    }

    private static String seal(String digest, Origin origin) {
        return Digests.ofParts(digest, origin);
    }

    private static Path fileOf(Path copy) {
        return copy.resolveSibling("." + copy.getFileName() + ".version");
    }
}
