package dev.vigia.accounts;

import dev.vigia.DeclinedException;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Account;
import dev.vigia.store.Credential;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import java.util.Optional;

/**
 * The accounts of people who sign in through the provider. In place of a password's hash, such an account holds a mark
 * and the key of its owner's identity, so no account can be entered in both ways.
 */
public final class ProviderAccounts {
    /** By itself, it marks an account that an administrator has handed over and that nobody has claimed yet. */
    static final String MARK = "{OIDC}";

    private final Store store;
    private final SystemEnvironment system;

    ProviderAccounts(Store store, SystemEnvironment system) {
        this.store = store;
        this.system = system;
    }

    public static boolean includes(Account account) {
        return account.passwordHash().startsWith(MARK);
    }

    /** Makes or updates the person's account, and returns the secret of a new session. */
    String enter(ProviderIdentity identity, String address) {
        try {
            return store.write(transaction -> {
                Account account = updated(transaction, identity);
                transaction.events().add(system.now(), account.name(), "signed-in", address + ", OpenID Connect");
                return Secrets.issue(transaction, Credential.Kind.SESSION, account.name(), "", system.now());
            });
        } catch (DeclinedException refusal) {
            store.change(transaction -> {
                Optional<Account> own = linked(transaction, identity);
                own.ifPresent(account -> removeRights(transaction, account));
                String name = own.map(Account::name).or(identity::name).orElse("");
                transaction
                        .events()
                        .add(
                                system.now(),
                                "",
                                "sign-in-failed",
                                address + ", OpenID Connect, " + AccountManager.usualName(name));
            });
            throw refusal;
        }
    }

    private static Optional<Account> linked(Transaction transaction, ProviderIdentity identity) {
        String link = MARK + identity.key();
        return transaction.accounts().list().stream()
                .filter(account -> account.passwordHash().equals(link))
                .findFirst();
    }

    /** An account keeps its first name, since drafts, signatures and the audit log refer to it. */
    private Account updated(Transaction transaction, ProviderIdentity identity) {
        Optional<Account> own = linked(transaction, identity);
        String name = own.map(Account::name)
                .or(() -> identity.name().map(AccountManager::usualName).filter(AccountManager::isUsableName))
                .orElseThrow(() -> new DeclinedException("declined.provider-no-name"));
        Account wanted = identity.account(name).withPassword(MARK + identity.key());
        Optional<Account> old = transaction.accounts().find(name);
        if (own.isEmpty() && old.isPresent() && !old.get().passwordHash().equals(MARK)) {
            throw new DeclinedException("declined.provider-name-taken", name);
        }
        if (old.isPresent() && old.get().disabled()) {
            throw new DeclinedException("declined.provider-disabled");
        }
        if (!old.equals(Optional.of(wanted))) {
            save(transaction, wanted);
        }
        return wanted;
    }

    /** A person whose groups no longer give a role loses the old one at once, also in other browsers. */
    private void removeRights(Transaction transaction, Account account) {
        transaction.accounts().revokeAll(account.name(), Credential.Kind.SESSION);
        Account without = new Account(account.name(), Account.Role.READER, "", "", account.passwordHash(), false);
        if (!account.disabled() && !account.equals(without)) {
            save(transaction, without);
        }
    }

    private void save(Transaction transaction, Account account) {
        transaction.accounts().save(account);
        transaction.events().add(system.now(), "(OpenID Connect)", "account-saved", AccountManager.summary(account));
    }
}
