package dev.vigia.accounts;

import dev.vigia.delivery.Readership;
import dev.vigia.rules.Audiences;
import dev.vigia.store.Account;
import dev.vigia.store.Run;
import dev.vigia.store.TrackedAlert;
import dev.vigia.store.Transaction;
import java.util.List;
import java.util.Optional;

/** What an account may see of runs and alerts: staff everything, a reader what their audiences are sent. */
public final class AccountVisibility {
    private final Optional<Readership> limit;

    public AccountVisibility(Account account) {
        limit = account.is(Account.Role.EDITOR)
                ? Optional.empty()
                : Optional.of(new Readership(Audiences.in(account.audiences()), account.company()));
    }

    public boolean isWhole() {
        return limit.isEmpty();
    }

    public boolean sees(TrackedAlert alert) {
        return limit.map(readership -> readership.sees(alert)).orElse(true);
    }

    public List<Run.Part> parts(Transaction transaction, Run run) {
        return transaction.runs().parts(run.id()).stream()
                .filter(part ->
                        limit.map(readership -> readership.sees(run, part)).orElse(true))
                .toList();
    }

    public List<Run.Output> outputs(Transaction transaction, Run run) {
        List<String> parts =
                parts(transaction, run).stream().map(Run.Part::name).toList();
        return transaction.runs().outputs(run.id()).stream()
                .filter(output -> isWhole() || parts.contains(output.part()))
                .toList();
    }
}
