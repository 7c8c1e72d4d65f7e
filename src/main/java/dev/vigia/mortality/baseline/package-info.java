/** The deaths to be expected on a day, and the limits above which there are too many. Pure: no files and no clock. */
@NullMarked
@PublicApi
package dev.vigia.mortality.baseline;

import dev.vigia.PublicApi;
import org.jspecify.annotations.NullMarked;
