/** Reads indicators: one series or thousands, long or wide, dated or numbered. */
@NullMarked
package dev.vigia.input.forecast;

import org.jspecify.annotations.NullMarked;
