/** Estimates each recent day's final count from the part reported so far. Pure: no files and no clock. */
@NullMarked
package dev.vigia.mortality.nowcast;

import org.jspecify.annotations.NullMarked;
