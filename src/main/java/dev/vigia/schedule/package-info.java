/** When reports are due: schedules, the planner that queues each run, and the Quartz scheduler that starts it. */
@NullMarked
package dev.vigia.schedule;

import org.jspecify.annotations.NullMarked;
