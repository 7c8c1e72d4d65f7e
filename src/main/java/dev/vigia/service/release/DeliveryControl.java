package dev.vigia.service.release;

import dev.vigia.service.definitions.SystemEnvironment;
import dev.vigia.store.OutboxMessage;
import dev.vigia.store.Store;
import dev.vigia.store.Subscriptions;
import java.time.Instant;
import java.util.function.Predicate;

/** What a person can do about delivery. Each change is noted in the audit log under the name of {@code actor}. */
public record DeliveryControl(Store store, SystemEnvironment system, String actor) {
    /** Makes the chosen messages due at once, among those that were refused or are failing, and returns how many. */
    public int sendAgain(Predicate<OutboxMessage> chosen) {
        return store.write(transaction -> {
            Instant now = system.now();
            int count = 0;
            for (OutboxMessage message : transaction.outbox().undelivered()) {
                if (chosen.test(message)) {
                    transaction.outbox().sendAgain(message, now);
                    transaction
                            .events()
                            .add(now, actor, "sent-again", message.shownAddress() + ": " + message.subject());
                    count++;
                }
            }
            return count;
        });
    }

    /** Stops or resumes a report for a mail address. It does nothing if that is already so. */
    public void setStopped(String address, String report, boolean stopped) {
        store.change(transaction -> {
            Subscriptions subscriptions = transaction.outbox().subscriptions();
            Subscriptions.Subscription subscription = subscriptions.of(address, report);
            if (subscription.isStopped() != stopped) {
                subscriptions.save(subscription, stopped ? system.now() : null);
                transaction
                        .events()
                        .add(system.now(), actor, stopped ? "unsubscribed" : "resubscribed", address + ": " + report);
            }
        });
    }
}
