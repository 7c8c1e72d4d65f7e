package dev.vigia.service.definitions;

import dev.vigia.InputException;
import dev.vigia.Names;
import dev.vigia.net.Http;
import dev.vigia.net.Secret;
import dev.vigia.rules.Audiences;
import dev.vigia.store.Account;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The {@code sign-in} block of the service's settings: an OpenID Connect provider, and what its groups may do.
 *
 * @param label the provider's name on the sign-in page; empty for a general wording
 * @param scopes what is asked for besides {@code openid}
 * @param nameClaim the claim that names the account; empty for a verified mail address, or else the user name
 * @param groupsClaim the claim that lists a person's groups; dots lead into nested claims
 */
public record SignInSettings(
        URI issuer,
        String clientId,
        Secret clientSecret,
        String label,
        List<String> scopes,
        String nameClaim,
        String groupsClaim,
        Optional<Path> trustedCertificates,
        List<Group> groups) {
    public static final String KEY = "sign-in";

    private static final String SECRET_VARIABLE = "VIGIA_SIGN_IN_SECRET";

    /** What the members of one of the provider's groups may do. Only readers have audiences or a company. */
    public record Group(String name, Account.Role role, List<String> audiences, String company) {}

    /**
     * Returns the provider that the service's settings name, if they name one.
     *
     * @throws InputException if the block is incomplete or unsafe
     */
    public static Optional<SignInSettings> in(Settings service, Workspace workspace) {
        Settings block = service.section(KEY);
        if (block.keys().isEmpty()) {
            return Optional.empty();
        }
        if (block.keys().contains("client-secret")) {
            throw block.error("client-secret", "error.client-secret-in-settings", SECRET_VARIABLE);
        }
        block.allowing(
                "issuer",
                "client-id",
                "client-secret-file",
                "label",
                "scopes",
                "name-claim",
                "groups-claim",
                "trusted-certificates",
                "groups");
        Settings groups = block.section("groups");
        if (groups.keys().isEmpty()) {
            throw block.error("groups", "error.no-group-has-role");
        }
        List<String> scopes = block.list("scopes", text -> text);
        return Optional.of(new SignInSettings(
                block.required("issuer", SignInSettings::issuer),
                block.required("client-id", SignInSettings::clientId),
                new Secret(block.value("client-secret-file", workspace::resolve), SECRET_VARIABLE),
                block.text("label").orElse(""),
                scopes.isEmpty() ? List.of("profile", "email") : scopes,
                block.text("name-claim").orElse(""),
                block.text("groups-claim").orElse("groups"),
                block.value("trusted-certificates", workspace::resolve),
                groups.keys().stream().map(name -> group(groups, name)).toList()));
    }

    /** Whether an address of the provider is protected by TLS, or is on this machine as the issuer is. */
    public boolean isSafe(URI endpoint) {
        return isSafe(endpoint, issuer);
    }

    private static boolean isSafe(URI endpoint, URI issuer) {
        return endpoint.getHost() != null
                && ("https".equals(endpoint.getScheme())
                        || ("http".equals(endpoint.getScheme())
                                && Http.isLoopback(endpoint.getHost())
                                && Http.isLoopback(issuer.getHost())));
    }

    private static URI issuer(String text) {

        try {
            URI issuer = new URI(text);
            if (isSafe(issuer, issuer)
                    && issuer.getRawUserInfo() == null
                    && issuer.getRawQuery() == null
                    && !text.contains("/.well-known/")) {
                return issuer;
            }
        } catch (URISyntaxException e) {
            throw InputException.of("error.issuer-not-an-address");
        }
        throw InputException.of("error.unsafe-issuer");
    }

    private static String clientId(String text) {
        if (text.isEmpty()) {
            throw InputException.of("error.empty-client-id");
        }
        return text;
    }

    private static Group group(Settings groups, String name) {
        Group group;
        if (groups.isSection(name)) {
            Settings block = groups.section(name).allowing("role", "audiences", "company");
            group = new Group(
                    name,
                    block.choice("role", Account.Role.class).orElse(Account.Role.READER),
                    Audiences.in(String.join("|", block.list("audiences", text -> text))),
                    block.text("company").orElse(""));
        } else {
            group = new Group(
                    name, groups.required(name, text -> Names.choose(Account.Role.class, text, "role")), List.of(), "");
        }
        if (group.role == Account.Role.READER && group.audiences.isEmpty()) {
            throw groups.error(name, "error.readers-without-audience");
        }
        if (group.role != Account.Role.READER && !(group.audiences.isEmpty() && group.company.isEmpty())) {
            throw groups.error(name, "error.audience-for-staff");
        }
        if (group.company.isEmpty()
                ? group.audiences.contains(Audiences.COMPANY)
                : !group.audiences.equals(List.of(Audiences.COMPANY))) {
            throw groups.error(name, "error.company-with-other-audience");
        }
        return group;
    }
}
