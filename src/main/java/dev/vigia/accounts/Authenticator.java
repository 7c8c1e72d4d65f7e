package dev.vigia.accounts;

import dev.vigia.DeclinedException;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Account;
import dev.vigia.store.Credential;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Lets people in and out. A method that lets someone in returns the secret of their new session. */
public final class Authenticator {
    private static final Duration IDLE = Duration.ofHours(2);
    private static final Duration BETWEEN_TOUCHES = Duration.ofMinutes(5);

    private final Store store;
    private final SystemEnvironment system;

    public Authenticator(Store store, SystemEnvironment system) {
        this.store = store;
        this.system = system;
    }

    public String signIn(String typedName, String password, String address) {
        Account account = verified(AccountManager.usualName(typedName), password, address);
        return store.write(transaction -> {
            if (!transaction.accounts().find(account.name()).equals(Optional.of(account))) {
                throw new DeclinedException("declined.wrong-password");
            }
            transaction.events().add(system.now(), account.name(), "signed-in", address);
            return Secrets.issue(transaction, Credential.Kind.SESSION, account.name(), "", system.now());
        });
    }

    private Account verified(String name, String password, String address) {
        Optional<Account> account = store.write(transaction -> {
            Throttle.admit(transaction.accounts(), name, address, system.now());
            return transaction.accounts().find(name).filter(found -> !found.disabled());
        });
        String hash = account.filter(found -> !ProviderAccounts.includes(found))
                .map(Account::passwordHash)
                .orElse("");
        if (!Passwords.matches(password, hash)) {
            // An unknown name is not logged: it may be a password typed in the wrong box.
            store.change(transaction -> transaction
                    .events()
                    .add(system.now(), account.map(Account::name).orElse(""), "sign-in-failed", address));
            throw new DeclinedException("declined.wrong-password");
        }
        store.change(transaction -> Throttle.succeeded(transaction.accounts(), name, address));
        return account.orElseThrow();
    }

    public void signOut(Account account, String session) {
        store.change(transaction -> {
            transaction.accounts().revoke(account.name(), Secrets.digest(session));
            transaction.events().add(system.now(), account.name(), "signed-out", "");
        });
    }

    /** Returns the account that a live session, token or invitation belongs to. */
    public Optional<Account> holder(String secret, Credential.Kind kind) {
        Instant now = system.now();
        Optional<Credential> credential = store.read(
                        transaction -> transaction.accounts().credential(Secrets.digest(secret), kind, now))
                .filter(found -> kind != Credential.Kind.SESSION
                        || now.isBefore(found.usedAt().plus(IDLE)));
        credential
                .filter(found -> now.isAfter(found.usedAt().plus(BETWEEN_TOUCHES)))
                .ifPresent(found ->
                        store.change(transaction -> transaction.accounts().touch(found, now)));
        return credential
                .flatMap(found ->
                        store.read(transaction -> transaction.accounts().find(found.account())))
                .filter(account -> !account.disabled());
    }

    /** Ends every other session of the account. */
    public String changePassword(Account account, String current, String next, String address) {
        verified(account.name(), current, address);
        String hash = Passwords.hash(next, account.name());
        return store.write(transaction -> enter(transaction, account.name(), hash));
    }

    public String accept(String invitation, String password) {
        String name = holder(invitation, Credential.Kind.INVITATION)
                .orElseThrow(() -> new DeclinedException("declined.dead-link"))
                .name();
        String hash = Passwords.hash(password, name);
        return store.write(transaction -> {
            require(transaction, invitation, Credential.Kind.INVITATION);
            return enter(transaction, name, hash);
        });
    }

    /** Returns the secret of a link that makes the first administrator, if none has been made. */
    public Optional<String> firstAdminSecret() {
        return store.write(transaction -> needsFounding(transaction)
                ? Optional.of(Secrets.issue(transaction, Credential.Kind.FOUNDING, "", "", system.now()))
                : Optional.empty());
    }

    /** A reader who comes through the provider first must not leave the service without an administrator. */
    private static boolean needsFounding(Transaction transaction) {
        return transaction.accounts().list().stream()
                .allMatch(account -> ProviderAccounts.includes(account) && !account.is(Account.Role.ADMIN));
    }

    public void checkFounding(String link) {
        store.read(transaction -> requireFounding(transaction, link));
    }

    public String found(String link, String typedName, String password) {
        checkFounding(link);
        Account first = AccountManager.describe(typedName, Account.Role.ADMIN, "", "");
        String hash = Passwords.hash(password, first.name());
        return store.write(transaction -> {
            requireFounding(transaction, link);
            if (transaction.accounts().find(first.name()).isPresent()) {
                throw new DeclinedException("declined.name-taken", first.name());
            }
            transaction.accounts().revokeAll("", Credential.Kind.FOUNDING);
            transaction.accounts().save(first);
            transaction.events().add(system.now(), first.name(), "account-saved", AccountManager.summary(first));
            return enter(transaction, first.name(), hash);
        });
    }

    private Credential requireFounding(Transaction transaction, String link) {
        if (!needsFounding(transaction)) {
            throw new DeclinedException("declined.dead-link");
        }
        return require(transaction, link, Credential.Kind.FOUNDING);
    }

    private Credential require(Transaction transaction, String link, Credential.Kind kind) {
        return transaction
                .accounts()
                .credential(Secrets.digest(link), kind, system.now())
                .orElseThrow(() -> new DeclinedException("declined.dead-link"));
    }

    private String enter(Transaction transaction, String name, String hash) {
        AccountManager.replacePassword(transaction, name, hash);
        transaction.events().add(system.now(), name, "password-set", name);
        return Secrets.issue(transaction, Credential.Kind.SESSION, name, "", system.now());
    }
}
