package dev.vigia.delivery;

import dev.vigia.InputException;
import dev.vigia.net.Http;
import dev.vigia.net.Secret;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;

/** The {@code oauth} block of the mail settings: how to get a token with client credentials (RFC 6749, 4.4). */
public record OAuthSettings(URI tokenUrl, String clientId, Secret clientSecret, String scope) {
    private static final String VARIABLE = "VIGIA_MAIL_CLIENT_SECRET";
    private static final String MICROSOFT_SCOPE = "https://outlook.office365.com/.default";

    static OAuthSettings of(Settings block, Workspace workspace) {
        if (block.keys().contains("client-secret")) {
            throw block.error("client-secret", "error.client-secret-in-settings", VARIABLE);
        }
        block.allowing("tenant", "token-url", "client-id", "client-secret-file", "scope");
        Optional<URI> microsoft = block.value("tenant", OAuthSettings::microsoft);
        Optional<URI> other = block.value("token-url", OAuthSettings::tokenUrl);
        if (microsoft.isPresent() == other.isPresent()) {
            throw block.error("tenant", "error.tenant-or-token-url");
        }
        return new OAuthSettings(
                microsoft.or(() -> other).orElseThrow(),
                block.required("client-id", id -> id),
                new Secret(block.value("client-secret-file", workspace::resolve), VARIABLE),
                block.text("scope").orElse(MICROSOFT_SCOPE));
    }

    private static URI microsoft(String tenant) {
        if (!tenant.matches("[A-Za-z0-9][A-Za-z0-9.-]*")) {
            throw InputException.of("error.not-a-tenant", tenant);
        }
        return URI.create("https://login.microsoftonline.com/" + tenant + "/oauth2/v2.0/token");
    }

    private static URI tokenUrl(String text) {
        try {
            URI url = new URI(text);
            String host = url.getHost();
            if (host != null && (text.startsWith("https:") || (text.startsWith("http:") && Http.isLoopback(host)))) {
                return url;
            }
            throw new URISyntaxException(text, "not https");
        } catch (URISyntaxException e) {
            throw InputException.of("error.token-url-not-https");
        }
    }
}
