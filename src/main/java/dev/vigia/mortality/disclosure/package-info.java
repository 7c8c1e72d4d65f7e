/** Decides which figures to withhold so that no small count can be read or worked out. Pure. */
@NullMarked
@PublicApi
package dev.vigia.mortality.disclosure;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
