/** Models by name, as the command line and the decision tables write them. */
@NullMarked
package dev.vigia.forecast.spec;

import org.jspecify.annotations.NullMarked;
