/** The commands that make runs, list them, and decide about their inputs and bulletins. */
@NullMarked
package dev.vigia.cli.runs;

import org.jspecify.annotations.NullMarked;
