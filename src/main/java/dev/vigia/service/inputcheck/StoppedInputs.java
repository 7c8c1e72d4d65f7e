package dev.vigia.service.inputcheck;

import dev.vigia.DeclinedException;
import dev.vigia.schedule.Timing;
import dev.vigia.service.definitions.ServiceContext;
import dev.vigia.store.DueRun;
import dev.vigia.store.InputDelivery;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;

/** Lets a person accept a delivery that the input checks stopped. */
public record StoppedInputs(ServiceContext context) {
    /**
     * Accepts the delivery, and asks again for the run that it stopped. If the input has changed since, that run compares it
     * with what is accepted here.
     *
     * @param delivery the id of the delivery that the person saw
     * @throws DeclinedException if that is no longer the report's stopped delivery
     */
    public DueRun accept(String report, long delivery, String actor) {
        Timing timing = context.report(report).timing();
        return context.store().write(transaction -> {
            Instant now = context.now();
            InputDelivery stopped = transaction
                    .inputDeliveries()
                    .stopped(report)
                    .filter(last -> last.id() == delivery)
                    .orElseThrow(() -> new DeclinedException("declined.not-stopped"));
            Optional<DueRun> failed = Optional.ofNullable(stopped.dueRun()).flatMap(transaction.dueRuns()::find);
            // A run keeps its own day, however late its input is accepted.
            LocalDate asOf = failed.flatMap(due -> Optional.ofNullable(due.asOf())
                            .or(() -> Optional.of(timing.dayOf(due.dueAt())).filter(timing.dayOf(now)::isAfter)))
                    .orElse(null);
            DueRun again = transaction
                    .dueRuns()
                    .add(
                            report,
                            DueRun.Cause.CONSOLE,
                            now,
                            asOf,
                            failed.filter(DueRun::sends).isPresent());
            InputCheck.of(stopped, transaction.contents().set(stopped.files()))
                    .overriddenBy(actor)
                    .record(transaction, again.id(), now);
            return again;
        });
    }
}
