/** What selection rules need to know of a series and its candidate models. It judges nothing itself. */
@NullMarked
package dev.vigia.forecast.selection;

import org.jspecify.annotations.NullMarked;
