/** Models by name, as the command line and the decision tables write them. */
@NullMarked
@PublicApi
package dev.vigia.forecast.spec;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
