/** Benchmarks, moving averages, trend and cycle regressions, and the transformations that wrap any model. */
@NullMarked
@PublicApi
package dev.vigia.forecast.simple;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
