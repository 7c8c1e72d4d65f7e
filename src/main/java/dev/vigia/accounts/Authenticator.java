package dev.vigia.accounts;

import dev.vigia.DeclinedException;
import dev.vigia.service.SystemEnvironment;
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
    private final SystemEnvironment machine;

    public Authenticator(Store store, SystemEnvironment machine) {
        this.store = store;
        this.machine = machine;
    }

    public String signIn(String typedName, String password, String address) {
        Account account = verified(AccountManager.usualName(typedName), password, address);
        return store.write(transaction -> {
            if (!transaction.accounts().find(account.name()).equals(Optional.of(account))) {
                throw new DeclinedException("wrong-password");
            }
            transaction.events().add(machine.now(), account.name(), "signed-in", address);
            return Secrets.issue(transaction, Credential.Kind.SESSION, account.name(), "", machine.now());
        });
    }

    private Account verified(String name, String password, String address) {
        Optional<Account> account = store.write(transaction -> {
            Throttle.admit(transaction.accounts(), name, address, machine.now());
            return transaction.accounts().find(name).filter(found -> !found.disabled());
        });
        if (!Passwords.matches(password, account.map(Account::passwordHash).orElse(""))) {
            // An unknown name is not logged: it may be a password typed in the wrong box.
            store.change(transaction -> transaction
                    .events()
                    .add(machine.now(), account.map(Account::name).orElse(""), "sign-in-failed", address));
            throw new DeclinedException("wrong-password");
        }
        store.change(transaction -> Throttle.succeeded(transaction.accounts(), name, address));
        return account.orElseThrow();
    }

    public void signOut(Account account, String session) {
        store.change(transaction -> {
            transaction.accounts().revoke(account.name(), Secrets.digest(session));
            transaction.events().add(machine.now(), account.name(), "signed-out", "");
        });
    }

    /** Whose live session or token this is. */
    public Optional<Account> holder(String secret, Credential.Kind kind) {
        Instant now = machine.now();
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
                .orElseThrow(() -> new DeclinedException("dead-link"))
                .name();
        String hash = Passwords.hash(password, name);
        return store.write(transaction -> {
            require(transaction, invitation, Credential.Kind.INVITATION);
            return enter(transaction, name, hash);
        });
    }

    /** The secret of a link that makes the first administrator; empty once there is any account. */
    public Optional<String> foundingLink() {
        return store.write(transaction -> transaction.accounts().list().isEmpty()
                ? Optional.of(Secrets.issue(transaction, Credential.Kind.FOUNDING, "", "", machine.now()))
                : Optional.empty());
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
            transaction.accounts().revokeAll("", Credential.Kind.FOUNDING);
            transaction.accounts().save(first);
            transaction.events().add(machine.now(), first.name(), "account-saved", AccountManager.summary(first));
            return enter(transaction, first.name(), hash);
        });
    }

    private Credential requireFounding(Transaction transaction, String link) {
        if (!transaction.accounts().list().isEmpty()) {
            throw new DeclinedException("dead-link");
        }
        return require(transaction, link, Credential.Kind.FOUNDING);
    }

    private Credential require(Transaction transaction, String link, Credential.Kind kind) {
        return transaction
                .accounts()
                .credential(Secrets.digest(link), kind, machine.now())
                .orElseThrow(() -> new DeclinedException("dead-link"));
    }

    private String enter(Transaction transaction, String name, String hash) {
        AccountManager.replacePassword(transaction, name, hash);
        transaction.events().add(machine.now(), name, "password-set", name);
        return Secrets.issue(transaction, Credential.Kind.SESSION, name, "", machine.now());
    }
}
