/** The results of the commands {@code nowcast}, {@code excess} and {@code evaluate}. */
@NullMarked
package dev.vigia.bulletin.mortality.analysis;

import org.jspecify.annotations.NullMarked;
