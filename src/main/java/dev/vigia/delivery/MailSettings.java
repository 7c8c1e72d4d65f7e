package dev.vigia.delivery;

import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * The {@code mail} block of {@code config/service.yaml}.
 *
 * @param host empty to write each message as an .eml file
 * @param trusted a PEM file of the certificates to trust in place of the system's
 */
public record MailSettings(
        String host, int port, Security security, String from, String user, Secret password, Optional<Path> trusted) {
    /** How the connection is protected. The server's certificate and name are always checked. */
    public enum Security {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }
    }

    public static MailSettings of(Settings block, Workspace workspace) {
        if (block.keys().contains("password")) {
            throw block.problem(
                    "password",
                    "a password must not be kept here",
                    "Put it in a file named by password-file, or in VIGIA_MAIL_PASSWORD");
        }
        block.allowing("host", "port", "security", "from", "user", "password-file", "trusted-certificates");
        String host = block.text("host").orElse("");
        Security security = block.choice("security", Security.class).orElse(Security.STARTTLS);
        String user = block.text("user").orElse("");
        if (security == Security.NONE && !user.isEmpty() && !host.matches("localhost|127(\\.\\d+){3}|::1")) {
            throw block.problem("security", "the password would cross the network unprotected", "Use starttls or tls");
        }
        Function<String, String> sender = text -> Recipient.mailAddress(text).toString();
        return new MailSettings(
                host,
                block.whole("port", 1, 65_535).orElse(security.usualPort),
                security,
                host.isEmpty()
                        ? block.value("from", sender).orElse("Vigia <vigia@localhost>")
                        : block.required("from", sender),
                user,
                new Secret(block.value("password-file", workspace::resolve), "VIGIA_MAIL_PASSWORD"),
                block.value("trusted-certificates", workspace::resolve));
    }
}
