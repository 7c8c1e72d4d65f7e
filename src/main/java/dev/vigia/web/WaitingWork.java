package dev.vigia.web;

import dev.vigia.service.Service;
import dev.vigia.store.Account;
import dev.vigia.store.InputDelivery;
import dev.vigia.store.Upload;
import dev.vigia.web.http.VisibleArchive;
import java.util.List;
import java.util.Set;

/** What waits for a member of staff: bulletins to sign, inputs that were stopped, and uploads on trial. */
public record WaitingWork(List<VisibleArchive.Seen> bulletins, List<InputDelivery> stopped, List<Upload> trials) {
    static WaitingWork of(Service service, Account account) {
        if (!account.is(Account.Role.EDITOR)) {
            return new WaitingWork(List.of(), List.of(), List.of());
        }
        Set<String> reports = service.activeConfiguration().snapshot().reports().keySet();
        return new WaitingWork(
                new VisibleArchive(service, account).waiting(),
                service.store()
                        .read(transaction -> reports.stream()
                                .flatMap(report -> transaction.inputDeliveries().stopped(report).stream())
                                .toList()),
                service.store()
                        .read(transaction -> transaction
                                .uploads()
                                .trialsBefore(service.system().now().plusSeconds(1))));
    }
}
