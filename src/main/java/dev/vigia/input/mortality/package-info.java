/** Recognises and reads the four shapes in which counts of deaths arrive. */
@NullMarked
package dev.vigia.input.mortality;

import org.jspecify.annotations.NullMarked;
