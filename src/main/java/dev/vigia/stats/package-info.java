/** Regression, distributions and tests. Pure: no files and no clock. */
@NullMarked
@PublicApi
package dev.vigia.stats;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
