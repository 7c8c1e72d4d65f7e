/** The commands that look at a new file and start a workspace. */
@NullMarked
package dev.vigia.cli.setup;

import org.jspecify.annotations.NullMarked;
