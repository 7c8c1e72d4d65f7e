/** Exponential smoothing in its state-space forms, complex exponential smoothing and the Theta methods. */
@NullMarked
@PublicApi
package dev.vigia.forecast.smoothing;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
