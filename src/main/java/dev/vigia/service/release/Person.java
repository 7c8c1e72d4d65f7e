package dev.vigia.service.release;

import dev.vigia.DeclinedException;
import dev.vigia.store.Account;
import dev.vigia.store.Dispatch;
import java.util.Optional;

/**
 * Who signs, withdraws or corrects a bulletin.
 *
 * @param name as the audit log has it
 * @param account empty for the operator at the command line, who has the database itself
 */
public record Person(String name, Optional<Account> account) {
    public static final Person AT_COMMAND_LINE = new Person("(command line)", Optional.empty());

    private static final int LONGEST_REMARK = 400;

    public static Person of(Account account) {
        return new Person(account.name(), Optional.of(account));
    }

    /** The operator stands for any role, but not for a person whom the rule names. */
    public boolean maySign(Dispatch.Hold hold) {
        return account.map(hold::maySign).orElseGet(() -> !hold.namesPeopleOnly());
    }

    void requireApprover() {
        if (account.filter(known -> known.disabled() || !known.is(Account.Role.APPROVER))
                .isPresent()) {
            throw new DeclinedException("declined.approvers-only");
        }
    }

    /**
     * Returns a comment on one line.
     *
     * @throws DeclinedException if it is too long for page one
     */
    static String comment(String typed) {
        String line = typed.replaceAll("[\\p{Cc}\\s]+", " ").strip();
        if (line.length() > LONGEST_REMARK) {
            throw new DeclinedException("declined.long-remark", LONGEST_REMARK);
        }
        return line;
    }

    /**
     * Returns a reason on one line.
     *
     * @throws DeclinedException if it is empty or too long
     */
    static String reason(String typed) {
        String line = comment(typed);
        if (line.isEmpty()) {
            throw new DeclinedException("declined.reason-needed");
        }
        return line;
    }
}
