/** Estimates each recent day's final count from the part reported so far. Pure: no files and no clock. */
@NullMarked
@PublicApi
package dev.vigia.mortality.nowcast;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
