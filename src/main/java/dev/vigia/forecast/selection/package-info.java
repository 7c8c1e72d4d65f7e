/** What selection rules need to know of a series and its candidate models. It judges nothing itself. */
@NullMarked
@PublicApi
package dev.vigia.forecast.selection;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
