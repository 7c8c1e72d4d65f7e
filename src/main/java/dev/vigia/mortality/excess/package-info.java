/** Counts set against their baseline, and the deaths in excess. Pure: no files and no clock. */
@NullMarked
package dev.vigia.mortality.excess;

import org.jspecify.annotations.NullMarked;
