/** Reads price structures, shipments and settlements. */
@NullMarked
package dev.vigia.input.prices;

import org.jspecify.annotations.NullMarked;
