/** Checks, tests and explains decision tables, for the staff who edit them. */
@NullMarked
package dev.vigia.rules.review;

import org.jspecify.annotations.NullMarked;
