/** Decides which figures to withhold so that no small count can be read or worked out. Pure. */
@NullMarked
package dev.vigia.mortality.disclosure;

import org.jspecify.annotations.NullMarked;
