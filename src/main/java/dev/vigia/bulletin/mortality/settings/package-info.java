/** A mortality report's settings, and the inputs that they name. */
@NullMarked
package dev.vigia.bulletin.mortality.settings;

import org.jspecify.annotations.NullMarked;
