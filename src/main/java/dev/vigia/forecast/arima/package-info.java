/** Seasonal ARIMA models with regressors, by exact likelihood. */
@NullMarked
@PublicApi
package dev.vigia.forecast.arima;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
