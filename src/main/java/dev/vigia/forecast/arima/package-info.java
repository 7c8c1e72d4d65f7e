/** Seasonal ARIMA models with regressors, by exact likelihood. */
@NullMarked
package dev.vigia.forecast.arima;

import org.jspecify.annotations.NullMarked;
