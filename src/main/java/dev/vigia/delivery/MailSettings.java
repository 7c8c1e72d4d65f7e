package dev.vigia.delivery;

import dev.vigia.InputException;
import dev.vigia.net.Http;
import dev.vigia.net.Secret;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * The {@code mail} block of {@code config/service.yaml}.
 *
 * @param host empty to write each message as an .eml file
 * @param user empty if the server needs no sign-in
 * @param trusted a PEM file of the certificates to trust in place of the system's
 * @param ehloName the name that Vigia gives to the server; empty for this machine's own
 * @param oauth present if Vigia signs in with a token and not with the password
 */
public record MailSettings(
        String host,
        int port,
        Security security,
        String from,
        String user,
        Secret password,
        Optional<Path> trusted,
        String ehloName,
        Optional<OAuthSettings> oauth) {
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

    /**
     * Reads the block.
     *
     * @throws InputException if a key is unknown or wrong, or a secret is written in it
     */
    public static MailSettings of(Settings block, Workspace workspace) {
        if (block.keys().contains("password")) {
            throw block.error("password", "error.mail-password-in-settings");
        }
        block.allowing(
                "host",
                "port",
                "security",
                "from",
                "user",
                "password-file",
                "trusted-certificates",
                "ehlo-name",
                "oauth");
        String host = block.text("host").orElse("");
        Optional<Integer> port = block.whole("port", 1, 65_535);
        // RFC 8314 reserves port 465 for servers that speak TLS from the start.
        Security security = block.choice("security", Security.class)
                .orElse(port.equals(Optional.of(Security.TLS.usualPort)) ? Security.TLS : Security.STARTTLS);
        Function<String, String> sender = text -> Recipient.mailAddress(text).toString();
        String from = host.isEmpty()
                ? block.value("from", sender).orElse("Vigia <vigia@localhost>")
                : block.required("from", sender);
        Optional<OAuthSettings> oauth = block.keys().contains("oauth")
                ? Optional.of(OAuthSettings.of(block.section("oauth"), workspace))
                : Optional.empty();
        String user = block.text("user")
                .orElse(oauth.isPresent() ? Recipient.mailAddress(from).getAddress() : "");
        if (security == Security.NONE && !user.isEmpty() && !Http.isLoopback(host)) {
            throw block.error("security", "error.mail-password-unprotected");
        }
        return new MailSettings(
                host,
                port.orElse(security.usualPort),
                security,
                from,
                user,
                new Secret(block.value("password-file", workspace::resolve), "VIGIA_MAIL_PASSWORD"),
                block.value("trusted-certificates", workspace::resolve),
                block.value("ehlo-name", MailSettings::ehloName).orElse(""),
                oauth);
    }

    private static String ehloName(String text) {
        if (!text.matches("[A-Za-z0-9][A-Za-z0-9.-]{0,252}|\\[[\\w.:]+]")) {
            throw InputException.of("error.not-a-host", text);
        }
        return text;
    }

    /** Returns the secret with which Vigia signs in. */
    Secret secret() {
        return oauth.map(OAuthSettings::clientSecret).orElse(password);
    }
}
