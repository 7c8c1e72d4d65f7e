/** The estimates of an as-of date and what the rules make of them, before any count is suppressed. */
@NullMarked
package dev.vigia.bulletin.mortality.estimate;

import org.jspecify.annotations.NullMarked;
