package dev.vigia;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** GreenMail on a port of its own, which keeps what it received when it goes away and returns. */
public final class MailServer implements AutoCloseable {
    private final int port = Needs.freePort();
    private final List<Mail> earlier = new ArrayList<>();
    private GreenMail server;

    public MailServer() throws IOException {
        start();
    }

    /** The block of {@code config/service.yaml} that leads here. */
    public String settings() {
        return "mail: {host: 127.0.0.1, port: " + port + ", security: none, from: vigia@example.org}\n";
    }

    public void start() {
        ServerSetup snapshot = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        snapshot.setServerStartupTimeout(Daemon.PATIENCE.toMillis());
        server = new GreenMail(snapshot);
        server.start();
    }

    public void stop() {
        earlier.addAll(current());
        server.stop();
        server = null;
    }

    private List<Mail> current() {
        return server == null
                ? List.of()
                : Arrays.stream(server.getReceivedMessages()).map(Mail::of).toList();
    }

    public List<Mail> to(String address) {
        return Stream.concat(earlier.stream(), current().stream())
                .filter(mail -> mail.to().equals(address))
                .toList();
    }

    @Override
    public void close() {
        if (server != null) {
            stop();
        }
    }
}
