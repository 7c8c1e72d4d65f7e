/** What each way of setting the pump price would cost. Pure; these are simulations, so money is floating point. */
@NullMarked
package dev.vigia.prices.policy;

import org.jspecify.annotations.NullMarked;
