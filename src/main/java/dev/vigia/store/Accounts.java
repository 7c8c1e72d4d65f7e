package dev.vigia.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Accounts, their credentials, and recent failures to sign in. */
public final class Accounts {
    /** {@code origin} is a name that was tried, or an address that tried one. */
    public record Attempts(String origin, int failures, Instant lastAt) {}

    private final Sql sql;

    Accounts(Sql sql) {
        this.sql = sql;
    }

    public List<Account> list() {
        return sql.list(Account.class, "SELECT * FROM accounts ORDER BY name");
    }

    public Optional<Account> find(String name) {
        return sql.one(Account.class, "SELECT * FROM accounts WHERE name = ?", name);
    }

    public Account save(Account account) {
        return find(account.name()).isPresent() ? sql.update("accounts", account) : sql.insert("accounts", account);
    }

    public void add(Credential credential) {
        sql.execute("DELETE FROM credentials WHERE expires_at < ?", credential.usedAt());
        sql.insert("credentials", credential);
    }

    public Optional<Credential> credential(String digest, Credential.Kind kind, Instant now) {
        return sql.one(
                Credential.class,
                "SELECT * FROM credentials WHERE digest = ? AND kind = ? AND expires_at > ?",
                digest,
                kind,
                now);
    }

    public List<Credential> tokens(String account) {
        return sql.list(
                Credential.class,
                "SELECT * FROM credentials WHERE account = ? AND kind = 'TOKEN' ORDER BY expires_at",
                account);
    }

    public void touch(Credential credential, Instant now) {
        sql.execute("UPDATE credentials SET used_at = ? WHERE digest = ?", now, credential.digest());
    }

    public void revoke(String account, String digest) {
        sql.execute("DELETE FROM credentials WHERE account = ? AND digest = ?", account, digest);
    }

    public void revokeAll(String account, Credential.Kind kind) {
        sql.execute("DELETE FROM credentials WHERE account = ? AND kind = ?", account, kind);
    }

    public Optional<Attempts> attempts(String origin) {
        return sql.one(Attempts.class, "SELECT * FROM sign_in_attempts WHERE origin = ?", origin);
    }

    public void save(Attempts attempts) {
        forgetAttempts(attempts.origin);
        sql.insert("sign_in_attempts", attempts);
    }

    public void forgetAttempts(String origin) {
        sql.execute("DELETE FROM sign_in_attempts WHERE origin = ?", origin);
    }

    public void forgetAttemptsBefore(Instant time) {
        sql.execute("DELETE FROM sign_in_attempts WHERE last_at < ?", time);
    }
}
