package dev.vigia.accounts;

import dev.vigia.DeclinedException;
import dev.vigia.InputException;
import dev.vigia.service.definitions.SignInSettings;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Store;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Signs people in through the organisation's OpenID Connect provider, which is first contacted when somebody tries. */
public final class ProviderSignIn {
    /** What the provider sent the browser back with. A part that is absent is empty. */
    public record Answer(String state, String code, String error) {
        @Override
        public String toString() {
            return "a provider's answer";
        }
    }

    private record Discovered(SignInSettings settings, OpenIdProvider provider, Instant until) {}

    private static final Logger LOG = LoggerFactory.getLogger(ProviderSignIn.class);
    private static final Duration BETWEEN_DISCOVERIES = Duration.ofMinutes(10);

    private final SystemEnvironment system;
    private final ProviderAccounts accounts;
    private volatile @Nullable Discovered discovered;

    public ProviderSignIn(Store store, SystemEnvironment system) {
        this.system = system;
        accounts = new ProviderAccounts(store, system);
    }

    /**
     * Returns the provider's page to which the browser must go.
     *
     * @throws DeclinedException if the provider cannot be used; the cause is in the log
     */
    public URI start(SignInSettings settings, SignInAttempt attempt, URI callback) {
        return logged(() -> provider(settings).signInPage(attempt, callback));
    }

    /**
     * Returns the secret of a new session.
     *
     * @param address the visitor's, for the audit log
     * @throws DeclinedException if the answer is not for this attempt, proves nothing, or gives the person no role
     */
    public String finish(SignInSettings settings, SignInAttempt attempt, Answer answer, URI callback, String address) {
        if (!attempt.hasState(answer.state)) {
            throw new DeclinedException("declined.provider-stale");
        }
        if (answer.code.isBlank()) {
            LOG.info("The provider turned a sign-in down: {}", OpenIdProvider.errorCode(answer.error));
            throw new DeclinedException(
                    answer.error.equals("access_denied") ? "declined.provider-refused" : "declined.provider-failed");
        }
        ProviderIdentity identity = logged(() -> provider(settings).identify(answer.code, attempt, callback));
        if (!identity.hasGroupsClaim()
                || identity.name()
                        .map(AccountManager::usualName)
                        .filter(AccountManager::isUsableName)
                        .isEmpty()) {
            LOG.warn(
                    "The provider gave no groups or no usable name. Its claims were {}. Check scopes, groups-claim and name-claim.",
                    identity.claims().keySet());
        }
        return accounts.enter(identity, address);
    }

    private OpenIdProvider provider(SignInSettings settings) {
        Discovered known = discovered;
        if (known == null || !known.settings.equals(settings) || system.now().isAfter(known.until)) {
            known = new Discovered(
                    settings, new OpenIdProvider(settings, system), system.now().plus(BETWEEN_DISCOVERIES));
            discovered = known;
        }
        return known.provider;
    }

    /** The cause names the service's files and addresses, which a visitor who has not signed in must not see. */
    private static <T> T logged(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException problem) {
            LOG.warn("A sign-in failed: {}", problem.text());
            throw new DeclinedException("declined.provider-failed");
        }
    }
}
