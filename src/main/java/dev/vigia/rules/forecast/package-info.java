/** The facts that the forecasting rules see, and the order in which those rules are asked. */
@NullMarked
package dev.vigia.rules.forecast;

import org.jspecify.annotations.NullMarked;
