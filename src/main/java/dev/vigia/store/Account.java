package dev.vigia.store;

/**
 * A person who may use the console.
 *
 * @param audiences what a reader is limited to, between bars
 * @param company the one company whose statements a reader may see; empty for anyone else
 * @param passwordHash empty until they have chosen a password
 */
public record Account(String name, Role role, String audiences, String company, String passwordHash, boolean disabled) {
    /** Each may do all that those before it may. */
    public enum Role {
        READER,
        EDITOR,
        APPROVER,
        ADMIN
    }

    public boolean is(Role least) {
        return role.compareTo(least) >= 0;
    }

    public Account withPassword(String hash) {
        return new Account(name, role, audiences, company, hash, disabled);
    }

    public Account withDisabled(boolean error) {
        return new Account(name, role, audiences, company, passwordHash, error);
    }

    @Override
    public String toString() {
        return name;
    }
}
