/** Deaths by day and by the day they became known. Pure: no files and no clock. */
@NullMarked
package dev.vigia.mortality;

import org.jspecify.annotations.NullMarked;
