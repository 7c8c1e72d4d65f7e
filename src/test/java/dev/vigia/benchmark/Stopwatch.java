package dev.vigia.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times whole processes, as a user would see them. */
final class Stopwatch {
    /** Wall-clock and processor seconds. */
    record Times(double wall, double cpu) {}

    private static final Pattern CHILDREN = Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*$");

    private Stopwatch() {}

    /** Runs {@code ./vigia} with the given heap. */
    static Times vigia(String heap, Object... arguments) throws IOException, InterruptedException {
        return process(Stream.concat(
                        Stream.of("env", "VIGIA_OPTS=-Xmx" + heap, "./vigia"),
                        Arrays.stream(arguments).map(String::valueOf))
                .toList());
    }

    /** The shell's {@code times} gives the processor time of its finished children. */
    static Times process(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of("sh", "-c", "\"$@\" >/dev/null && times", "sh"), command.stream())
                                .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Matcher used = CHILDREN.matcher(new String(process.getInputStream().readAllBytes(), UTF_8));
        if (process.waitFor() != 0 || !used.find()) {
            throw new IllegalStateException("failed: " + command);
        }
        double cpu = IntStream.of(1, 3)
                .mapToDouble(
                        group -> 60 * Double.parseDouble(used.group(group)) + Double.parseDouble(used.group(group + 1)))
                .sum();
        return new Times((System.nanoTime() - start) / 1e9, cpu);
    }

    @FormatMethod
    static void say(String format, Object... figures) {
        System.out.println(String.format(Locale.ROOT, format, figures));
    }
}
