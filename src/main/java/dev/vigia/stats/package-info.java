/** Regression, distributions and tests. Pure: no files and no clock. */
@NullMarked
package dev.vigia.stats;

import org.jspecify.annotations.NullMarked;
