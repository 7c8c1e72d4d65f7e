/** Reduces an input to its values by period, and measures how two deliveries of it differ. */
@NullMarked
package dev.vigia.bulletin.profile;

import org.jspecify.annotations.NullMarked;
