/** The commands that check, test, explain and convert rules. */
@NullMarked
package dev.vigia.cli.rules;

import org.jspecify.annotations.NullMarked;
