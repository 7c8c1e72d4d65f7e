/** The database: the archive of runs, the queue of due runs, alerts, the outbox and accounts. */
@NullMarked
package dev.vigia.store;

import org.jspecify.annotations.NullMarked;
