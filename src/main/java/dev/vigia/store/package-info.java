/** The database: the archive of runs, the ledger of due runs, alerts, the outbox and accounts. */
@NullMarked
package dev.vigia.store;

import org.jspecify.annotations.NullMarked;
