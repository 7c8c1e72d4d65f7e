/** Counts set against their baseline, and the deaths in excess. Pure: no files and no clock. */
@NullMarked
@PublicApi
package dev.vigia.mortality.excess;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
