/** Finds from a table's numbers what its rows mean: which columns tell them apart, and which rows add up others. */
@NullMarked
package dev.vigia.input.layout;

import org.jspecify.annotations.NullMarked;
