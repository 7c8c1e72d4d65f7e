/** What each way of setting the pump price would cost. Pure; these are simulations, so money is floating point. */
@NullMarked
@PublicApi
package dev.vigia.prices.policy;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
