package dev.vigia.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vigia.Digests;
import java.security.MessageDigest;

/**
 * One visit to the provider. Its state, nonce and PKCE verifier all follow from one secret that only the browser
 * holds, so any node can finish what another began, and a visitor who never returns leaves nothing behind.
 */
public record SignInAttempt(String secret) {
    public static SignInAttempt fresh() {
        return new SignInAttempt(Secrets.fresh());
    }

    String state() {
        return Digests.ofParts("state", secret);
    }

    String nonce() {
        return Digests.ofParts("nonce", secret);
    }

    String verifier() {
        return Digests.ofParts("verifier", secret);
    }

    boolean hasState(String returned) {
        return !secret.isEmpty() && MessageDigest.isEqual(returned.getBytes(UTF_8), state().getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "a sign-in attempt";
    }
}
