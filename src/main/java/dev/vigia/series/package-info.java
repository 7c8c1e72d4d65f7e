/** Time series, their frequencies and the working-day calendar. Pure: no files and no clock. */
@NullMarked
@PublicApi
package dev.vigia.series;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
