package dev.vigia.sources;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipFile;

/** Tells a downloaded table from an error page or a damaged file, which servers also send with "200 OK". */
final class Downloads {
    private static final int LOOKED_AT = 1 << 18;
    private static final String ZIP = "PK\3\4";
    private static final String GZIP = "\u001f\u008b";
    private static final String OLD_EXCEL = "\u00d0\u00cf\u0011\u00e0";
    private static final Pattern MARKUP = Pattern.compile("(?i)\\A\\s*<[a-z!?]|</?(html|body)\\b|<br ?/?>");
    private static final Pattern JSON = Pattern.compile("\\A\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{\"\\]])");

    private Downloads() {}

    /** {@code hasKnownEnd} says whether the server declared where the download ends. */
    static void requireData(Path file, String mediaType, boolean hasKnownEnd) throws FetchException, IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(LOOKED_AT), ISO_8859_1);
        }
        if (start.startsWith(ZIP)) {
            requireWholeZip(file);
        } else if (start.startsWith(GZIP)) {
            String unpacked = unpackedStart(file);
            if (!unpacked.startsWith(ZIP) && !unpacked.startsWith(OLD_EXCEL)) {
                requireTable(unpacked, mediaType);
            }
        } else if (!start.startsWith(OLD_EXCEL)) {
            requireTable(start, mediaType);
            if (!hasKnownEnd && !end(file).matches("(?s).*[\\r\\n]\0?")) {
                throw FetchException.passing("error.download-ends-mid-line");
            }
        }
    }

    private static void requireTable(String start, String mediaType) throws FetchException {
        // Without its byte-order mark and zero bytes, UTF-16 can be judged like any other text.
        String text = start.replace("\0", "").replaceFirst("^[\u00ef\u00bb\u00bf\u00fe\u00ff]{2,3}", "");
        List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
        // Some servers call everything HTML, so that type only counts against a text that has no columns.
        boolean hasColumns =
                lines.stream().filter(line -> line.matches("(?s).*[,;|\t].*")).count() > 1;
        if (MARKUP.matcher(lines.isEmpty() ? "" : lines.get(0)).find()
                || text.toLowerCase(Locale.ROOT).contains("<html")
                || (mediaType.toLowerCase(Locale.ROOT).contains("html") && !hasColumns)) {
            throw FetchException.lasting("error.downloaded-web-page");
        }
        if (JSON.matcher(text).find()) {
            throw FetchException.lasting("error.downloaded-json");
        }
        if (lines.stream().skip(1).noneMatch(line -> line.chars().anyMatch(Character::isDigit))) {
            throw FetchException.lasting("error.downloaded-no-rows");
        }
    }

    /** A zip file lists its content at its end. */
    private static void requireWholeZip(Path file) throws FetchException {
        try {
            new ZipFile(file.toFile(), ISO_8859_1).close();
        } catch (IOException e) {
            throw FetchException.passing("error.downloaded-workbook-damaged");
        }
    }

    /** Reads to the end, where gzip keeps its checksum. */
    private static String unpackedStart(Path file) throws FetchException {
        try (InputStream in = new GZIPInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            String start = new String(in.readNBytes(LOOKED_AT), ISO_8859_1);
            in.transferTo(OutputStream.nullOutputStream());
            return start;
        } catch (IOException e) {
            throw FetchException.passing("error.downloaded-gzip-damaged");
        }
    }

    private static String end(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - 2));
            return new String(in.readAllBytes(), ISO_8859_1);
        }
    }
}
