package dev.vigia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.vigia.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A real {@code vigia serve} process. */
public final class Daemon implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Process process;
    private final StringWriter log = new StringWriter();
    private final Thread listener = new Thread(this::listen);

    private Daemon(Process process) {
        this.process = process;
        listener.setDaemon(true);
        listener.start();
    }

    /** The command line in a process of its own, with further options for Java. */
    public static List<String> command(List<String> options, Object... arguments) {
        return Stream.of(
                        Stream.of(Needs.jdkTool("java").toString(), "-XX:+UseSerialGC"),
                        options.stream(),
                        Stream.of("-cp", System.getProperty("java.class.path"), Main.class.getName()),
                        Arrays.stream(arguments).map(String::valueOf))
                .flatMap(part -> part)
                .toList();
    }

    public static Daemon launch(Sandbox sandbox) throws IOException {
        return launch(sandbox, "-XX:TieredStopAtLevel=1");
    }

    public static Daemon launch(Sandbox sandbox, String... options) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command(List.of(options), "serve", "--port", 0, "--workspace", sandbox.root()));
        builder.environment().keySet().removeIf(name -> name.startsWith("VIGIA_"));
        return new Daemon(builder.redirectErrorStream(true).start());
    }

    private void listen() {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                log.append(line).append('\n');
            }
        } catch (IOException killed) {
            log.append(killed.getMessage());
        }
    }

    private String awaitLine(String regex) {
        Pattern pattern = Pattern.compile(regex, Pattern.MULTILINE);
        await().atMost(PATIENCE).until(() -> pattern.matcher(log()).find() || !listener.isAlive());
        Matcher line = pattern.matcher(log());
        assertThat(line.find()).as(log()).isTrue();
        return line.group(1);
    }

    /** Waits until it serves. */
    public String url() {
        return awaitLine("^(http://\\S+)$");
    }

    public String node() {
        return awaitLine("serving as node (\\w+)");
    }

    public HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url() + path)).build(), HttpResponse.BodyHandlers.ofString());
    }

    public String log() {
        return log.toString();
    }

    public long pid() {
        return process.pid();
    }

    public int awaitExit() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as(log())
                .isTrue();
        listener.join();
        return process.exitValue();
    }

    /** SIGTERM. */
    public void stop() throws InterruptedException {
        process.toHandle().destroy();
        awaitExit();
    }

    /** SIGKILL. */
    public void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
