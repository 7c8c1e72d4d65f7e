package dev.vigia.accounts;

import dev.vigia.DeclinedException;
import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.rules.Audiences;
import dev.vigia.rules.RuleNames;
import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.Account;
import dev.vigia.store.Credential;
import dev.vigia.store.Store;
import dev.vigia.store.Transaction;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Makes and changes accounts, in the name of {@code actor}, and notes each change in the audit log. */
public record AccountManager(Store store, SystemEnvironment system, String actor) {
    private static final int LONGEST_NAME = 80;

    static String usualName(String typed) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return name.substring(0, Math.min(name.length(), LONGEST_NAME + 1));
    }

    static boolean isUsableName(String name) {
        return name.length() <= LONGEST_NAME && name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]*");
    }

    /** Returns an account with no password yet. Staff see everything, so only a reader has audiences. */
    public static Account describe(String typedName, Account.Role role, String audiences, String company) {
        String name = usualName(typedName);
        if (!isUsableName(name)) {
            throw new DeclinedException("declined.bad-name", LONGEST_NAME);
        }
        List<String> named = Audiences.in(audiences);
        if (role != Account.Role.READER && !(named.isEmpty() && company.isBlank())) {
            throw new DeclinedException("declined.staff-see-all");
        }
        if (role == Account.Role.READER && named.isEmpty()) {
            throw new DeclinedException("declined.reader-needs-audience");
        }
        if (company.isBlank() ? named.contains(Audiences.COMPANY) : !named.equals(List.of(Audiences.COMPANY))) {
            throw new DeclinedException("declined.company-audience");
        }
        return new Account(name, role, String.join(" | ", named), company.strip(), "", false);
    }

    static Message summary(Account account) {
        return Message.joined(
                ", ",
                List.of(
                        account.name(),
                        RuleNames.ofValue(Names.of(account.role())),
                        Audiences.in(account.audiences()).stream()
                                .map(RuleNames::ofValue)
                                .toList(),
                        account.company(),
                        account.disabled() ? Message.of("note.account-disabled") : Message.NONE));
    }

    /** Adds an account. Without a password, it cannot be used until someone is invited to it. */
    public void add(Account account, Optional<String> password) {
        String hash =
                password.map(given -> Passwords.hash(given, account.name())).orElse("");
        store.change(transaction -> {
            if (transaction.accounts().find(account.name()).isPresent()) {
                throw new DeclinedException("declined.name-taken", account.name());
            }
            save(transaction, account.withPassword(hash));
        });
    }

    public Account named(String name) {
        return store.read(transaction -> existing(transaction, name));
    }

    /** Gives the account of that name this role, audiences and company, and enables or disables it. */
    public void change(Account wanted) {
        store.change(transaction -> {
            Account old = existing(transaction, wanted.name());
            save(transaction, wanted.withPassword(old.passwordHash()));
            if (old.is(Account.Role.ADMIN)
                    && transaction.accounts().list().stream()
                            .noneMatch(each -> each.is(Account.Role.ADMIN) && !each.disabled())) {
                throw new DeclinedException("declined.last-admin");
            }
            if (wanted.disabled()) {
                revokeCredentials(transaction, old);
            }
        });
    }

    private void save(Transaction transaction, Account account) {
        transaction.accounts().save(account);
        transaction.events().add(system.now(), actor, "account-saved", summary(account));
    }

    /** Returns the secret of a link at which to choose a password. Earlier links stop working. */
    public String invite(String name) {
        return store.write(transaction -> {
            Account account = existing(transaction, name);
            transaction.accounts().revokeAll(account.name(), Credential.Kind.INVITATION);
            transaction.events().add(system.now(), actor, "invited", account.name());
            return Secrets.issue(transaction, Credential.Kind.INVITATION, account.name(), "", system.now());
        });
    }

    public void setPassword(String name, String password) {
        String hash = Passwords.hash(password, name);
        store.change(transaction -> {
            replacePassword(transaction, name, hash);
            transaction.events().add(system.now(), actor, "password-set", name);
        });
    }

    static void replacePassword(Transaction transaction, String name, String hash) {
        Account account =
                transaction.accounts().save(existing(transaction, name).withPassword(hash));
        transaction.accounts().revokeAll(account.name(), Credential.Kind.SESSION);
        transaction.accounts().revokeAll(account.name(), Credential.Kind.INVITATION);
        Throttle.forgive(transaction.accounts(), account.name());
    }

    /**
     * Takes away the account's password, sessions and tokens. The next person who signs in through the provider under
     * this name gets the account.
     */
    public void handOverToProvider(String name) {
        store.change(transaction -> {
            Account account = existing(transaction, name);
            if (account.name().equals(actor)) {
                throw new DeclinedException("declined.provider-own-account");
            }
            transaction.accounts().save(account.withPassword(ProviderAccounts.MARK));
            revokeCredentials(transaction, account);
            transaction.events().add(system.now(), actor, "account-handed-over", account.name());
        });
    }

    private static void revokeCredentials(Transaction transaction, Account account) {
        Arrays.stream(Credential.Kind.values())
                .forEach(kind -> transaction.accounts().revokeAll(account.name(), kind));
    }

    /** Returns a token for the API, which may do what the account may. */
    public String newToken(String name, String label) {
        return store.write(transaction -> {
            Account account = existing(transaction, name);
            if (ProviderAccounts.includes(account)) {
                throw new DeclinedException("declined.provider-no-tokens");
            }
            transaction.events().add(system.now(), actor, "token-made", account.name() + ": " + label);
            return Secrets.issue(transaction, Credential.Kind.TOKEN, account.name(), label, system.now());
        });
    }

    public void revokeToken(String name, String digest) {
        store.change(transaction -> transaction.accounts().tokens(name).stream()
                .filter(token -> token.digest().equals(digest))
                .forEach(token -> {
                    transaction.accounts().revoke(name, digest);
                    transaction.events().add(system.now(), actor, "token-revoked", name + ": " + token.label());
                }));
    }

    private static Account existing(Transaction transaction, String name) {
        return transaction
                .accounts()
                .find(usualName(name))
                .orElseThrow(() -> new DeclinedException("declined.no-account", name));
    }
}
