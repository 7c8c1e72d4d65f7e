/** Decision tables as cells of text: to edit, compare, merge and save. */
@NullMarked
package dev.vigia.rules.grid;

import org.jspecify.annotations.NullMarked;
