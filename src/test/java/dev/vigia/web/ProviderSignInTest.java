package dev.vigia.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vigia.InputException;
import dev.vigia.Sandbox;
import dev.vigia.SimulatedClock;
import dev.vigia.input.Source;
import dev.vigia.service.definitions.SignInSettings;
import dev.vigia.store.Account;
import dev.vigia.workspace.Settings;
import dev.vigia.workspace.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProviderSignInTest {
    private static final String SETTINGS = """
            sign-in:
              issuer: ISSUER
              client-id: vigia
              client-secret-file: secret.txt
              groups:
                admins: admin
                editors: editor
                cabinet: {role: reader, audiences: [ministry]}
                analysts: {audiences: analysts}
                importer: {audiences: company, company: Importer}
            """;
    private static final String FAILED = "sign-in did not work";

    @TempDir
    Path folder;

    private LocalProvider provider;
    private Sandbox sandbox;
    private Served served;

    /** A browser with its own cookies. */
    private final class Browser {
        private final HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .build();

        HttpResponse<String> get(String url) {
            return http.sendAsync(
                            HttpRequest.newBuilder(URI.create(served.url("/")).resolve(url))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .join();
        }

        String redirect(String url) {
            return get(url).headers().firstValue("Location").orElseThrow();
        }

        /** Goes to the provider, and returns the address at which it sends the browser back. */
        String callback(String next) {
            return redirect(redirect("/sign-in/provider?next=" + next));
        }

        HttpResponse<String> signIn() {
            return get(callback("/"));
        }

        boolean isSignedIn() {
            return get("/account").statusCode() == 200;
        }
    }

    @BeforeEach
    void serve() throws IOException {
        provider = new LocalProvider();
        sandbox = Sandbox.small(folder, "");
        sandbox.write("secret.txt", LocalProvider.SECRET + "\n");
        sandbox.write("config/service.yaml", SETTINGS.replace("ISSUER", provider.issuer()));
        served = Served.start(sandbox, new SimulatedClock("2025-01-01T09:00:00Z").system());
    }

    @AfterEach
    void stop() {
        served.close();
        provider.close();
    }

    private static Map<String, Object> person(String subject, String name, String... groups) {
        return new HashMap<>(Map.of("sub", subject, "preferred_username", name, "groups", List.of(groups)));
    }

    private Browser signedIn(Map<String, Object> claims) {
        provider.claims = claims;
        Browser browser = new Browser();
        assertThat(browser.signIn().statusCode()).isEqualTo(303);
        assertThat(browser.isSignedIn()).isTrue();
        return browser;
    }

    private void assertRefused(Map<String, Object> claims, String reason) {
        provider.claims = claims;
        Browser browser = new Browser();
        assertThat(browser.signIn().body()).contains(reason);
        assertThat(browser.isSignedIn()).isFalse();
    }

    private Account account(String name) {
        return served.accountManager().named(name);
    }

    @Test
    void aPersonComesBackToThePageThatTheyWantedWithTheirHighestRole() {
        provider.claims = person("1", "Analyst", "cabinet", "editors", "unknown");
        Browser browser = new Browser();
        assertThat(browser.get(browser.redirect("/rules")).body())
                .contains(served.url("/sign-in/provider?next=%2Frules"));
        assertThat(browser.redirect(browser.callback("/rules"))).endsWith("/rules");
        assertThat(browser.get("/rules").statusCode()).isEqualTo(200);
        assertThat(browser.get("/accounts").statusCode()).isEqualTo(403);
        assertThat(account("analyst").role()).isEqualTo(Account.Role.EDITOR);
        assertThat(browser.redirect(browser.callback("//elsewhere.invalid"))).doesNotContain("elsewhere");
    }

    @Test
    void aReaderHasTheAudiencesOfAllTheirGroupsButOnlyOneCompany() {
        signedIn(person("1", "reader", "cabinet", "analysts"));
        assertThat(account("reader").audiences()).isEqualTo("ministry | analysts");
        signedIn(person("2", "clerk", "importer"));
        assertThat(account("clerk").company()).isEqualTo("Importer");
        assertRefused(person("3", "both", "importer", "cabinet"), "reports together with other reports");
        assertThat(served.console().firstAdminLink()).isPresent();
    }

    @Test
    void rightsFollowTheGroupsAndTheAccountFollowsThePerson() {
        Browser first = signedIn(person("1", "old-name", "admins"));
        signedIn(person("1", "new-name", "editors"));
        assertThat(first.get("/accounts").statusCode()).isEqualTo(403);
        assertRefused(person("2", "old-name", "admins"), "already another account");
        assertThat(first.isSignedIn()).isTrue();
        assertRefused(person("1", "new-name"), "in no group");
        assertThat(first.isSignedIn()).isFalse();
        assertThat(account("old-name").role()).isEqualTo(Account.Role.READER);
    }

    @Test
    void aLocalAccountIsTheProvidersOnlyAfterAnAdministratorHandsItOver() {
        served.add("admin", Account.Role.ADMIN, "", "");
        served.add("editor", Account.Role.EDITOR, "", "");
        assertRefused(person("1", "EDITOR", "editors"), "already another account");
        Visitor withPassword = Visitor.signedIn(served, "editor").withToken("editor");

        Visitor admin = Visitor.signedIn(served, "admin");
        assertThat(admin.post("/accounts/handover", "account", "admin").statusCode())
                .isEqualTo(422);
        assertThat(admin.post("/accounts/handover", "account", "editor").statusCode())
                .isEqualTo(303);
        Browser throughProvider = signedIn(person("1", "editor", "editors"));
        assertThat(withPassword.get("/api/runs").statusCode()).isEqualTo(401);
        assertThat(withPassword
                        .post("/sign-in", "name", "editor", "password", Served.PASSWORD)
                        .statusCode())
                .isEqualTo(422);
        assertThatThrownBy(() -> served.accountManager().newToken("editor", ""))
                .hasMessageContaining("cannot have tokens");

        admin.post("/accounts/change", "account", "editor", "disabled", "yes");
        assertThat(throughProvider.isSignedIn()).isFalse();
        assertRefused(person("1", "editor", "editors"), "disabled");
    }

    @Test
    void aMailAddressIsTheNameOnlyIfItIsVerified() {
        for (boolean verified : List.of(false, true)) {
            Map<String, Object> claims = person("subject-" + verified, "user", "editors");
            claims.putAll(Map.of("email", "user@example.org", "email_verified", verified));
            assertThat(signedIn(claims).get("/account").body().contains("user@example.org"))
                    .isEqualTo(verified);
        }
    }

    @Test
    void groupsCanComeFromThePersonsDetailsIfThoseAreTheSamePersons() {
        provider.userInfo = person("2", "user", "editors");
        assertRefused(Map.of("sub", "1"), FAILED);
        signedIn(Map.of("sub", "2"));
        assertThat(account("user").role()).isEqualTo(Account.Role.EDITOR);
    }

    @Test
    void anIdTokenThatProvesNothingLetsNobodyIn() {
        Map.<String, Object>of("iss", provider.issuer() + "/other", "aud", "other", "nonce", "other", "exp", 1_000_000)
                .forEach((claim, value) -> {
                    Map<String, Object> claims = person("1", "user", "admins");
                    claims.put(claim, value);
                    assertRefused(claims, FAILED);
                });
        provider.signingKeys = LocalProvider.newKeys();
        assertRefused(person("1", "user", "admins"), FAILED);
        provider.signingKeys = LocalProvider.KEYS;
        provider.signs = false;
        assertRefused(person("1", "user", "admins"), FAILED);
        provider.signs = true;
        signedIn(person("1", "user", "admins"));
    }

    @Test
    void anAnswerWorksOnceAndOnlyInTheBrowserThatAskedForIt() {
        provider.claims = person("1", "user", "admins");
        Browser asker = new Browser();
        String answer = asker.callback("/");
        Browser other = new Browser();
        assertThat(other.get(answer).body()).contains("started in another browser");
        other.callback("/");
        assertThat(other.get(answer).body()).contains("started in another browser");
        String ownState = other.callback("/").replaceFirst(".*&", "");
        assertThat(other.get(asker.callback("/").replaceFirst("state=.*", ownState))
                        .body())
                .contains(FAILED);
        assertThat(other.isSignedIn()).isFalse();

        String second = asker.callback("/");
        assertThat(asker.get(second).statusCode()).isEqualTo(303);
        assertThat(asker.get(second).body()).contains("expired");
        assertThat(asker.get(asker.callback("/").replaceFirst("code=[^&]*", "error=access_denied"))
                        .body())
                .contains("cancelled");
    }

    @Test
    void theLogNamesAWrongSecretAndDoesNotShowIt() {
        sandbox.write("secret.txt", "an-outdated-secret");
        PrintStream usual = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            assertRefused(person("1", "user", "admins"), FAILED);
        } finally {
            System.setErr(usual);
        }
        assertThat(log.toString(UTF_8))
                .contains("invalid_client")
                .doesNotContain("an-outdated-secret", LocalProvider.SECRET);
    }

    @Test
    void passwordsWorkWhileTheProviderCannotBeUsed() {
        served.add("admin", Account.Role.ADMIN, "", "");
        provider.configuration = Map.of("issuer", provider.issuer() + "/other");
        assertThat(new Browser().get("/sign-in/provider").body()).contains(FAILED, "name=\"password\"");
        Visitor.signedIn(served, "admin").page("/accounts");
    }

    @Test
    @Tag("slow")
    void aRealBrowserGoesToTheProviderAndBack(@TempDir Path profile) throws IOException {
        served.add("local-editor", Account.Role.EDITOR, "", "");
        try (Chromium browser = new Chromium(profile)) {
            for (String language : List.of("en", "pt")) {
                provider.claims = person("2", "outsider");
                browser.open(served.url("/sign-in?next=/accounts&lang=" + language));
                browser.press("a.button");
                browser.inspect("provider-refusal-" + language);

                provider.claims = person("1", "administrator", "admins");
                browser.open(served.url("/accounts"));
                browser.press("a.button");
                assertThat(browser.url()).isEqualTo(served.url("/accounts"));
                for (String summary :
                        List.of("main > details:nth-of-type(1)", "main > details:nth-of-type(2)", "details details")) {
                    browser.find(summary + " > summary").click();
                }
                browser.inspect("provider-accounts-" + language);
                browser.open(served.url("/account"));
                browser.inspect("provider-account-" + language);
                browser.press("form[action='/sign-out'] button");
            }
        }
    }

    @Test
    void unsafeOrIncompleteSettingsAreRefusedWithTheirLine() {
        String good = SETTINGS.replace("ISSUER", "https://login.invalid");
        Map.of(
                        good.replace("https:", "http:"), "line 2: the issuer must be an https address",
                        good.replace("client-secret-file", "client-secret"), "line 4: a secret must not be kept here",
                        good.replace("admins: admin", "admins: reader"), "line 6: readers need an audience",
                        good.replace("role: reader", "role: editor"), "line 8: only readers are limited",
                        good.replace(", company: Importer", ""), "line 10: a company goes with")
                .forEach((text, message) -> assertThatThrownBy(() -> SignInSettings.in(
                                Settings.read(Source.ofBytes("service.yaml", text.getBytes(UTF_8))),
                                Workspace.at(folder)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }
}
