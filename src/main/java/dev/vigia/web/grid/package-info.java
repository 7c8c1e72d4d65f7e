/** The grid in which a table is shown and edited. */
@NullMarked
package dev.vigia.web.grid;

import org.jspecify.annotations.NullMarked;
