/** The facts that the fuel-price rules see, and the order in which those rules are asked. */
@NullMarked
package dev.vigia.rules.prices;

import org.jspecify.annotations.NullMarked;
