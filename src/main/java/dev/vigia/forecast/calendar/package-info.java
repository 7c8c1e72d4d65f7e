/** The effects of holidays, working days and Easter, which are taken out before a forecast and put back after it. */
@NullMarked
@PublicApi
package dev.vigia.forecast.calendar;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
