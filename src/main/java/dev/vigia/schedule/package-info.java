/** When reports are due: schedules, the ledger's planner, and the Quartz scheduler that starts each run. */
@NullMarked
package dev.vigia.schedule;

import org.jspecify.annotations.NullMarked;
