/** The deaths to be expected on a day, and the limits above which there are too many. Pure: no files and no clock. */
@NullMarked
package dev.vigia.mortality.baseline;

import org.jspecify.annotations.NullMarked;
