/** Benchmarks, moving averages, trend and cycle regressions, and the transformations that wrap any model. */
@NullMarked
package dev.vigia.forecast.simple;

import org.jspecify.annotations.NullMarked;
