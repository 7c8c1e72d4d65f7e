/**
 * What every forecasting model takes and gives. Pure: no files and no clock.
 *
 * <pre>{@code
 * Prediction nextYear = Models.parse("log(sarima(0,1,1)(0,1,1))").fit(History.of(passengers, 12)).predict(12);
 * }</pre>
 */
@NullMarked
@PublicApi
package dev.vigia.forecast;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
