package dev.vigia.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vigia.Cli;
import dev.vigia.Daemon;
import dev.vigia.Digests;
import dev.vigia.workspace.Outputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each input is refused by a real process whose heap could not hold it. */
@Tag("slow")
class LimitsTest {
    @TempDir
    Path folder;

    private static void repeat(OutputStream out, String text, long times) throws IOException {
        byte[] block = text.repeat(100_000).getBytes(UTF_8);
        for (long written = 0; written < times; written += 100_000) {
            out.write(block);
        }
    }

    private Path packed(String start, String text, long times) {
        return Outputs.write(folder.resolve("large.csv.gz"), file -> {
            GZIPOutputStream out = new GZIPOutputStream(file);
            out.write(start.getBytes(UTF_8));
            repeat(out, text, times);
            out.finish();
        });
    }

    private static String refusal(Object file, ProcessBuilder.Redirect input) throws Exception {
        Process process = new ProcessBuilder(Daemon.command(List.of("-Xmx256m"), "forecast", file, "--horizon", 3))
                .redirectInput(input)
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), "", said).refusal();
    }

    private static String refusal(Path file) throws Exception {
        return refusal(file, ProcessBuilder.Redirect.PIPE);
    }

    @Test
    void tooManyRows() throws Exception {
        assertThat(refusal(packed("date,value\n", "2020-01-01,5\n", 21_000_000)))
                .contains("more than 20,000,000 rows");
    }

    @Test
    void tooManyColumns() throws Exception {
        assertThat(refusal(packed("date", ",a", 100_000_000))).contains("row 1", "over 5,000 columns");
    }

    @Test
    void aCellWithoutEnd() throws Exception {
        assertThat(refusal(packed("date,value\n2020-01-01,", "x", 300_000_000))).contains("row 2", "10,000 characters");
    }

    @Test
    void aFileOrAStreamOverAGigabyte() throws Exception {
        Path file = folder.resolve("sparse.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertThat(refusal(file)).contains("1 GB");
        assertThat(refusal("-", ProcessBuilder.Redirect.from(file.toFile()))).contains("1 GB");
    }

    @ParameterizedTest
    @CsvSource({
        "xl/s.xml, <c/>, 270000000, 1 GB",
        "xl/s.xml, x, 30000000, '10,000 characters'",
        "xl/s.xml, <row></row>, 21000000, '20,000,000 rows'",
        "xl/s.xml, <mergeCell ref='A1:A2'/>, 1100000, '1,000,000 merged cells'",
        "content.xml, x, 30000000, '10,000 characters'"
    })
    void aWorkbookThatUnpacksToTooMuch(String part, String text, long times, String cause) throws Exception {
        Map<String, String> parts = new HashMap<>(part.startsWith("xl") ? WorkbookTest.xlsxParts("", "") : Map.of());
        parts.remove(part);
        assertThat(refusal(Outputs.write(folder.resolve("large.xlsx"), file -> {
                    ZipOutputStream out = new ZipOutputStream(file);
                    out.setLevel(1);
                    for (Map.Entry<String, String> other : parts.entrySet()) {
                        out.putNextEntry(new ZipEntry(other.getKey()));
                        out.write(other.getValue().getBytes(UTF_8));
                    }
                    out.putNextEntry(new ZipEntry(part));
                    repeat(out, text, times);
                    out.finish();
                })))
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "2000000000, 2, 1, '20,000,000 rows'",
        "2, 2000000000, 1, '5,000 columns'",
        "1000000, 1000, 1, 1 GB",
        "2, 2, 2000000000, '10,000 characters'"
    })
    void anOdsThatRepeatsTooMuch(int rows, int columns, int spaces, String cause) throws Exception {
        byte[] file = WorkbookTest.ods("<table-row number-rows-repeated='" + rows
                + "'><table-cell number-columns-repeated='" + columns + "'><p>a<s c='" + spaces
                + "'/>b</p></table-cell></table-row>");
        assertThat(refusal(Files.write(folder.resolve("large.ods"), file))).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0221", "2201"})
    void aMistypedYear(String year) throws Exception {
        assertThat(refusal(Files.writeString(
                        folder.resolve("typo.csv"), "date,value\n2021-01-01,1\n2021-01-02,2\n" + year + "-01-03,3\n")))
                .contains("row 4", "1750 to 2199");
    }

    @Test
    void aStreamTooLargeForMemoryIsReadAgainWhole() {
        byte[] bytes = new byte[17 << 20];
        new Random(1).nextBytes(bytes);
        Source source = Source.ofStream("standard input", new ByteArrayInputStream(bytes));
        assertThat(List.of(source.digest(), source.digest())).containsOnly(Digests.of(bytes));
    }
}
