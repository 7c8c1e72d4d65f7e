package dev.vigia.web.runs;

import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.Dispatch;
import dev.vigia.store.Dispatches;
import dev.vigia.store.InputDelivery;
import dev.vigia.web.http.VisibleArchive;
import java.util.List;
import java.util.Optional;

/**
 * The way of a run to its readers, as its page and the API show it.
 *
 * @param hold the terms on which it waits; empty unless it does
 * @param steps for a reader, only those since it went out
 * @param correctedBy the run that replaced it; empty if none did
 * @param findings what the input checks said of its inputs; for staff only
 */
public record ReleaseView(
        Dispatch dispatch,
        Optional<Dispatch.Hold> hold,
        boolean maySign,
        List<Dispatch.Step> steps,
        String correctedBy,
        Optional<InputDelivery> findings) {
    /** Returns nothing for a run that nobody asked to send. */
    public static Optional<ReleaseView> of(Service service, VisibleArchive.Seen seen, Account account) {
        boolean isStaff = account.is(Account.Role.EDITOR);
        return seen.dispatch()
                .map(dispatch -> service.store().read(transaction -> {
                    Dispatches dispatches = transaction.dispatches();
                    Optional<Dispatch.Hold> hold = dispatches
                            .hold(dispatch)
                            .filter(terms -> seen.state().equals("waiting"));
                    // The signer's comment is not for a company, and staff's deliberations are for no reader.
                    List<Dispatch.Step> steps = dispatches.steps(dispatch).stream()
                            .filter(step -> isStaff || (step.state().wentOut() && step.state() != Dispatch.State.SENT))
                            .toList();
                    return new ReleaseView(
                            dispatch,
                            hold,
                            hold.filter(terms -> terms.maySign(account)).isPresent(),
                            steps,
                            dispatches.correctionOf(dispatch).map(Dispatch::run).orElse(""),
                            transaction
                                    .inputDeliveries()
                                    .of(dispatch.report(), dispatch.delivery())
                                    .filter(delivery ->
                                            isStaff && !delivery.findings().isEmpty()));
                }));
    }
}
