package dev.vigia.store;

import dev.vigia.Message;
import dev.vigia.Names;
import dev.vigia.rules.service.SignOff;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The way of one bulletin to its readers. Notes on page one are inputs of a run, so one bulletin can have three run ids.
 *
 * @param basis the id of the run without any notes, which is the same whenever the same bulletin is made again
 * @param draft the run that waited for sign-off
 * @param run the run that went out, or the draft if none did
 * @param delivery the digest of the checked inputs that it was made from
 * @param corrects the run that it replaces; empty if it is the first for its date
 * @param reason why it replaces that run; empty if nobody gave a reason
 */
public record Dispatch(
        long id,
        String report,
        LocalDate asOf,
        State state,
        String basis,
        String draft,
        String run,
        long dueRun,
        String delivery,
        String corrects,
        String reason,
        Instant madeAt) {
    /** Where the bulletin stands. */
    public enum State {
        /** Nobody asked to send it, and readers do not see it: it would need sign-off, or its input was undone. */
        PREVIEW,
        WAITING,
        REJECTED,
        /** It waited until its time ran out, or until a newer bulletin for its date took its place. */
        LAPSED,
        SENT,
        WITHDRAWN,
        CORRECTED;

        /** Returns whether readers have received the bulletin. */
        public boolean wentOut() {
            return this == SENT || this == WITHDRAWN || this == CORRECTED;
        }
    }

    /**
     * The terms on which it waits. A later change of the rules does not alter them.
     *
     * @param rule the row that holds it; empty if it waits because the same bulletin was withdrawn or rejected before
     * @param signers roles and account names, between bars; empty for any approver
     * @param deadline when {@code ifUnsigned} applies; null if there is no limit, or it has been applied
     */
    public record Hold(
            long dispatch,
            String rule,
            String signers,
            @Nullable Instant deadline,
            SignOff.IfUnsigned ifUnsigned) {
        /** A role includes those above it. A reader never signs, because readers do not see a bulletin that waits. */
        public boolean maySign(Account account) {
            return !account.disabled()
                    && account.is(Account.Role.EDITOR)
                    && names().stream()
                            .anyMatch(name -> roleOf(name)
                                    .map(account::is)
                                    .orElseGet(() -> name.equalsIgnoreCase(account.name())));
        }

        /** Returns whether only the people that are named may sign, and nobody by their role. */
        public boolean namesPeopleOnly() {
            return names().stream().noneMatch(name -> roleOf(name).isPresent());
        }

        public List<String> names() {
            List<String> names = Arrays.stream(signers.split("[|,;]", -1))
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
            return names.isEmpty() ? List.of(Names.of(Account.Role.APPROVER)) : names;
        }

        private static Optional<Account.Role> roleOf(String name) {
            return Arrays.stream(Account.Role.values())
                    .filter(role -> role.name().equalsIgnoreCase(name))
                    .findFirst();
        }
    }

    /** One change of its state. The actor is empty if the service made the change. */
    public record Step(long id, long dispatch, State state, Instant madeAt, String actor, Message comment) {}

    /** Returns the same bulletin with another run and another due run. */
    public Dispatch as(String otherRun, long otherDueRun) {
        return new Dispatch(
                id, report, asOf, state, basis, draft, otherRun, otherDueRun, delivery, corrects, reason, madeAt);
    }
}
