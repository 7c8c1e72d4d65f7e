/** Exponential smoothing in its state-space forms, complex exponential smoothing and the Theta methods. */
@NullMarked
package dev.vigia.forecast.smoothing;

import org.jspecify.annotations.NullMarked;
