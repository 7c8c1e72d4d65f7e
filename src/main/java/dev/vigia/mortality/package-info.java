/** Deaths by day and by the day they became known. Pure: no files and no clock. */
@NullMarked
@PublicApi
package dev.vigia.mortality;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
