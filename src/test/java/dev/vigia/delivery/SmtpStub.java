package dev.vigia.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Needs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A mail server that offers STARTTLS or speaks TLS, and refuses whom it is told to: GreenMail does neither on request. */
final class SmtpStub implements AutoCloseable {
    final Map<String, String> refusals = new ConcurrentHashMap<>();
    final List<String> accepted = new CopyOnWriteArrayList<>();
    final List<String> signIns = new CopyOnWriteArrayList<>();
    final List<String> greetings = new CopyOnWriteArrayList<>();
    final Path certificate;
    volatile String signInReply = "235 welcome";
    volatile String dataReply = "250 queued";
    volatile Duration dataDelay = Duration.ZERO;

    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final SSLContext tls = SSLContext.getInstance("TLS");
    private final String security;

    /** {@code names} are those that its certificate is for, such as "ip:127.0.0.1". */
    SmtpStub(Path folder, String security, String names) throws Exception {
        this.security = security;
        certificate = folder.resolve("certificate.pem");
        if (!security.equals("none")) {
            makeKeys(folder.resolve("keys.p12"), names);
        }
        Thread thread = new Thread(this::serve);
        thread.setDaemon(true);
        thread.start();
    }

    private void makeKeys(Path keys, String names) throws Exception {
        Path keytool = Needs.jdkTool("keytool");
        Needs.run(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=test",
                "-ext",
                "san=" + names,
                "-keystore",
                keys,
                "-storepass",
                "testing");
        Needs.run(keytool, "-exportcert", "-rfc", "-file", certificate, "-keystore", keys, "-storepass", "testing");
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), "testing".toCharArray()), "testing".toCharArray());
        tls.init(managers.getKeyManagers(), null, null);
    }

    int port() {
        return listener.getLocalPort();
    }

    private void serve() {
        while (!listener.isClosed()) {
            try (Socket plain = listener.accept()) {
                Socket socket = security.equals("tls") ? secured(plain) : plain;
                say(socket, "220 ready");
                converse(socket, security.equals("starttls"));
            } catch (IOException hungUp) {
                // A client that distrusts the certificate leaves without a word.
            }
        }
    }

    private Socket secured(Socket plain) throws IOException {
        return tls.getSocketFactory().createSocket(plain, null, true);
    }

    private void converse(Socket socket, boolean offersTls) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        String recipient = "";
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            switch (line.split(" ", -1)[0]) {
                case "EHLO" -> {
                    greetings.add(line);
                    say(socket, "250-test\r\n" + (offersTls ? "250-STARTTLS\r\n" : "") + "250 AUTH PLAIN XOAUTH2");
                }
                case "STARTTLS" -> {
                    say(socket, "220 go on");
                    converse(secured(socket), false);
                    return;
                }
                case "AUTH" -> {
                    signIns.add(new String(Base64.getDecoder().decode(line.split(" ", -1)[2]), UTF_8));
                    say(socket, signInReply);
                }
                case "RCPT" -> {
                    recipient = line.replaceAll(".*<|>.*", "");
                    say(socket, refusals.getOrDefault(recipient, "250 ok"));
                }
                case "DATA" -> {
                    say(socket, "354 go on");
                    if (lines.lines().anyMatch("."::equals) && dataReply.startsWith("250")) {
                        accepted.add(recipient);
                    }
                    LockSupport.parkNanos(dataDelay.toNanos());
                    say(socket, dataReply);
                }
                case "QUIT" -> say(socket, "221 bye");
                default -> say(socket, "250 ok");
            }
        }
    }

    private static void say(Socket socket, String reply) throws IOException {
        socket.getOutputStream().write((reply + "\r\n").getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
