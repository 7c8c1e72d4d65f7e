/** Time series, their frequencies and the working-day calendar. Pure: no files and no clock. */
@NullMarked
package dev.vigia.series;

import org.jspecify.annotations.NullMarked;
